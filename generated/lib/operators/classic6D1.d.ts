import type { CompiledOperator } from "../runtime/types.js";
export declare const classic6D1: CompiledOperator<"d1">;
