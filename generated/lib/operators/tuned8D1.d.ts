import type { CompiledOperator } from "../runtime/types.js";
export declare const tuned8D1: CompiledOperator<"d1">;
