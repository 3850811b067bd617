import type { CompiledOperator } from "../runtime/types.js";
export declare const classic2D2var: CompiledOperator<"d2var">;
