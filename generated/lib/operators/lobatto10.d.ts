import type { CompiledOperator } from "../runtime/types.js";
export declare const lobatto10: CompiledOperator<"element">;
