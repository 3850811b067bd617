import type { CompiledOperator } from "../runtime/types.js";
export declare const tuned6Glue: CompiledOperator<"glue">;
