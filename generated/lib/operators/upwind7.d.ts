import type { CompiledOperator } from "../runtime/types.js";
export declare const upwind7: CompiledOperator<"upwind">;
