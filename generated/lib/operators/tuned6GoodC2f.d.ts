import type { CompiledOperator } from "../runtime/types.js";
export declare const tuned6GoodC2f: CompiledOperator<"interpolation">;
