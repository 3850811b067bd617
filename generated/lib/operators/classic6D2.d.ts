import type { CompiledOperator } from "../runtime/types.js";
export declare const classic6D2: CompiledOperator<"d2">;
