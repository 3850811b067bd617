import type { CompiledOperator } from "../runtime/types.js";
export declare const classic8D2var: CompiledOperator<"d2var">;
