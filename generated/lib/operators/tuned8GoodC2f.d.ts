import type { CompiledOperator } from "../runtime/types.js";
export declare const tuned8GoodC2f: CompiledOperator<"interpolation">;
