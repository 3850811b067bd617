/** A file cannot be read or written as asked. The message names the place, the cause and the mend. */
export class FileError extends Error {
  override readonly name = "FileError";
  readonly code = "BAD_INPUT";
}

/** Puts `context` before the message of an error of ours. */
export function within<T>(context: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw located(context, error);
  }
}

export function located(context: string, error: unknown): unknown {
  if (error instanceof Error && "code" in error) error.message = `${context}: ${error.message}`;
  return error;
}

/** A piece of a user's file, made fit for a one-line message. */
export const quoted = (text: string): string =>
  `"${text.slice(0, 40).replace(/\p{C}/gu, " ")}${text.length > 40 ? "…" : ""}"`;
