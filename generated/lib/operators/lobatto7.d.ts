import type { CompiledOperator } from "../runtime/types.js";
export declare const lobatto7: CompiledOperator<"element">;
