import type { CompiledOperator } from "../runtime/types.js";
export declare const classic6GoodC2f: CompiledOperator<"interpolation">;
