import type { CompiledOperator } from "../runtime/types.js";
export declare const classic8Glue: CompiledOperator<"glue">;
