import type { CompiledOperator } from "../runtime/types.js";
export declare const classic8Traditional: CompiledOperator<"interpolation">;
