import type { CompiledOperator } from "../runtime/types.js";
export declare const lobatto4: CompiledOperator<"element">;
