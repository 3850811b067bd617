import type { CompiledOperator } from "../runtime/types.js";
export declare const tuned8Glue: CompiledOperator<"glue">;
