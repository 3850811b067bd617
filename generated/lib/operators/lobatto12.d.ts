import type { CompiledOperator } from "../runtime/types.js";
export declare const lobatto12: CompiledOperator<"element">;
