import type { CompiledOperator } from "../runtime/types.js";
export declare const lobatto3: CompiledOperator<"element">;
