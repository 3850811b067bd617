import type { CompiledOperator } from "../runtime/types.js";
export declare const tuned8GoodF2c: CompiledOperator<"interpolation">;
