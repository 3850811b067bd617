import type { CompiledOperator } from "../runtime/types.js";
export declare const classic2GoodF2c: CompiledOperator<"interpolation">;
