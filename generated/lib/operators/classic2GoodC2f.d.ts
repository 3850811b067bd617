import type { CompiledOperator } from "../runtime/types.js";
export declare const classic2GoodC2f: CompiledOperator<"interpolation">;
