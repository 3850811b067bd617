import type { CompiledOperator } from "../runtime/types.js";
export declare const tuned6D1: CompiledOperator<"d1">;
