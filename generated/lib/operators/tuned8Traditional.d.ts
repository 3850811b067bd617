import type { CompiledOperator } from "../runtime/types.js";
export declare const tuned8Traditional: CompiledOperator<"interpolation">;
