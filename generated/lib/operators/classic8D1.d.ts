import type { CompiledOperator } from "../runtime/types.js";
export declare const classic8D1: CompiledOperator<"d1">;
