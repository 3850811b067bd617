import type { CompiledOperator } from "../runtime/types.js";
export declare const classic2Traditional: CompiledOperator<"interpolation">;
