import type { CompiledOperator } from "../runtime/types.js";
export declare const lobatto8: CompiledOperator<"element">;
