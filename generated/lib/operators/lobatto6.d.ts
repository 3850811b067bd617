import type { CompiledOperator } from "../runtime/types.js";
export declare const lobatto6: CompiledOperator<"element">;
