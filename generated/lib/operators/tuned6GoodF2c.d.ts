import type { CompiledOperator } from "../runtime/types.js";
export declare const tuned6GoodF2c: CompiledOperator<"interpolation">;
