import type { CompiledOperator } from "../runtime/types.js";
export declare const tuned6Traditional: CompiledOperator<"interpolation">;
