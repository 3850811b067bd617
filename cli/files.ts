/** The one place where the commands read and write users' files. */
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../generator/errors.js";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a file stands where a folder is needed",
  EACCES: "permission is denied",
};

/** Turns a refusal by the file system into a plain message. */
export function onDisk<T>(verb: "read" | "write", path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { syscall, code = "", message } = error as NodeJS.ErrnoException;
    throw syscall ? new InputError(`Cannot ${verb} ${path}: ${REASONS[code] ?? message}. Check the path.`) : error;
  }
}

/** UTF-8, or UTF-16 if a byte-order mark says so. */
export function readText(path: string): string {
  const bytes = onDisk("read", path, () => readFileSync(path));
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

export function readJson(path: string): unknown {
  const text = readText(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path} is not valid JSON: ${(error as Error).message.replace(/\s+/g, " ")}.`);
  }
}

/** Puts `context` before the message of an error of ours. */
export function within<T>(context: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Error && "code" in error) error.message = `${context}: ${error.message}`;
    throw error;
  }
}

export function requireVacant(path: string, force: boolean | undefined): void {
  if (!force && existsSync(path)) throw new InputError(`${path} exists already. Choose another place, or use --force.`);
}

export function makeFolder(path: string): void {
  onDisk("write", path, () => mkdirSync(path, { recursive: true }));
}

/** A reader sees the old file or the new one, never a part. */
export function writeAtomically(path: string, contents: string | Uint8Array): void {
  makeFolder(dirname(path));
  const draft = `${path}.${process.pid}.tmp`;
  onDisk("write", path, () => {
    writeFileSync(draft, contents);
    renameSync(draft, path);
  });
}
