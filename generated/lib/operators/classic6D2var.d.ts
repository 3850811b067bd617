import type { CompiledOperator } from "../runtime/types.js";
export declare const classic6D2var: CompiledOperator<"d2var">;
