import type { CompiledOperator } from "../runtime/types.js";
export declare const classic6Glue: CompiledOperator<"glue">;
