import type { CompiledOperator } from "../runtime/types.js";
export declare const classic2Glue: CompiledOperator<"glue">;
