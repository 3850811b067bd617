import type { CompiledOperator } from "../runtime/types.js";
export declare const lobatto11: CompiledOperator<"element">;
