import { fromOperatorFile } from "../generator/operator/file.js";
import type { Certified } from "../generator/operator/types.js";
import { readJson, within } from "./files.js";

/** Reads an operator file, and certifies it afresh. */
export function readOperator(path: string): Certified {
  const json = readJson(path);
  return within(path, () => fromOperatorFile(json));
}
