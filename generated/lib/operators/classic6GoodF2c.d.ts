import type { CompiledOperator } from "../runtime/types.js";
export declare const classic6GoodF2c: CompiledOperator<"interpolation">;
