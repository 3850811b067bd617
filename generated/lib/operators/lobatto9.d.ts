import type { CompiledOperator } from "../runtime/types.js";
export declare const lobatto9: CompiledOperator<"element">;
