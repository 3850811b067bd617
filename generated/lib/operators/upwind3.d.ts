import type { CompiledOperator } from "../runtime/types.js";
export declare const upwind3: CompiledOperator<"upwind">;
