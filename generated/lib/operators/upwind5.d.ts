import type { CompiledOperator } from "../runtime/types.js";
export declare const upwind5: CompiledOperator<"upwind">;
