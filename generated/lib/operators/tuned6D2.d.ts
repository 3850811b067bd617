import type { CompiledOperator } from "../runtime/types.js";
export declare const tuned6D2: CompiledOperator<"d2">;
