import type { CompiledOperator } from "../runtime/types.js";
export declare const lobatto2: CompiledOperator<"element">;
