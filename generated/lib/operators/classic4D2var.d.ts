import type { CompiledOperator } from "../runtime/types.js";
export declare const classic4D2var: CompiledOperator<"d2var">;
