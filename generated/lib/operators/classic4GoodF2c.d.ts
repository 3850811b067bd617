import type { CompiledOperator } from "../runtime/types.js";
export declare const classic4GoodF2c: CompiledOperator<"interpolation">;
