import type { CompiledOperator } from "../runtime/types.js";
export declare const classic4GoodC2f: CompiledOperator<"interpolation">;
