import type { CompiledOperator } from "../runtime/types.js";
export declare const classic4Traditional: CompiledOperator<"interpolation">;
