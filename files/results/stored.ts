/** The JSON files that a run leaves for a later one, which may be of a later release. */
import type { z } from "zod";
import { readText, writeAtomically } from "../disk.js";
import { FileError } from "../errors.js";

const FORMAT = 1;

export const START_AGAIN = "Start the run again, with --force.";

export function writeJson(path: string, document: object): void {
  writeAtomically(path, `${JSON.stringify(document, null, 2)}\n`);
}

export const writeStored = (path: string, document: object): void => writeJson(path, { format: FORMAT, ...document });

export function readStored<T>(path: string, schema: z.ZodType<T>): T {
  const document = parsed(readText(path));
  if (Number(document?.format) > FORMAT)
    throw new FileError(
      `${path} has format ${document?.format}, and this version of byparts reads ${FORMAT}. Upgrade it.`,
    );
  const { data } = schema.safeParse(document);
  if (data) return data;
  throw new FileError(`${path} is damaged. ${START_AGAIN}`);
}

function parsed(text: string): { readonly format?: unknown } | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
