import type { CompiledOperator } from "../runtime/types.js";
export declare const upwind9: CompiledOperator<"upwind">;
