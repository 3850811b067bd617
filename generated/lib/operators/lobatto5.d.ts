import type { CompiledOperator } from "../runtime/types.js";
export declare const lobatto5: CompiledOperator<"element">;
