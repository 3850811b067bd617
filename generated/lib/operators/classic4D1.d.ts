import type { CompiledOperator } from "../runtime/types.js";
export declare const classic4D1: CompiledOperator<"d1">;
