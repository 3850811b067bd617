import type { CompiledOperator } from "../runtime/types.js";
export declare const classic8GoodF2c: CompiledOperator<"interpolation">;
