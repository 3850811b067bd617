import type { CompiledOperator } from "../runtime/types.js";
export declare const classic2D1: CompiledOperator<"d1">;
