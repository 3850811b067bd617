import type { CompiledOperator } from "../runtime/types.js";
export declare const classic8GoodC2f: CompiledOperator<"interpolation">;
