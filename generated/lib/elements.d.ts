import type { CompiledOperator } from "./runtime/types.js";
/** Every element operator in this package, by its name. */
export declare const elements: Readonly<Record<string, CompiledOperator<"element">>>;
