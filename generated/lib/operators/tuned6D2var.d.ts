import type { CompiledOperator } from "../runtime/types.js";
export declare const tuned6D2var: CompiledOperator<"d2var">;
