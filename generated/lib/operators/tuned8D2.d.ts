import type { CompiledOperator } from "../runtime/types.js";
export declare const tuned8D2: CompiledOperator<"d2">;
