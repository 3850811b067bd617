import type { CompiledOperator } from "../runtime/types.js";
export declare const classic4Glue: CompiledOperator<"glue">;
