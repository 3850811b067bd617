/** The one place where users' files are read and written. */
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { FileError } from "./errors.js";
import { decodeText } from "./text.js";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a file stands where a folder is needed",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

/** Turns a refusal by the file system into a plain message. */
export function onDisk<T>(verb: "read" | "write", path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { syscall, code = "", message } = error as NodeJS.ErrnoException;
    throw syscall ? new FileError(`Cannot ${verb} ${path}: ${REASONS[code] ?? message}. Check the path.`) : error;
  }
}

export const readBytes = (path: string): Buffer => onDisk("read", path, () => readFileSync(path));

export const readText = (path: string): string => decodeText(readBytes(path));

export function readJson(path: string): unknown {
  const text = readText(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new FileError(`${path} is not valid JSON: ${(error as Error).message.replace(/\s+/g, " ")}.`);
  }
}

export function requireVacant(path: string, force: boolean | undefined): void {
  if (!force && existsSync(path)) throw new FileError(`${path} exists already. Choose another place, or use --force.`);
}

export function makeFolder(path: string): void {
  onDisk("write", path, () => mkdirSync(path, { recursive: true }));
}

/** A reader sees the old file or the new one, never a part. */
export function writeAtomically(path: string, contents: string | Uint8Array): void {
  makeFolder(dirname(path));
  const draft = `${path}.${process.pid}.tmp`;
  onDisk("write", path, () => {
    try {
      writeFileSync(draft, contents, { flush: true });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** The file that this one is a draft of, if it is one. */
export const draftOf = (path: string): string | undefined => /^(.*)\.\d+\.tmp$/s.exec(path)?.[1];

export function removeFile(path: string): void {
  if (existsSync(path)) onDisk("write", path, () => rmSync(path));
}

export function removeIfEmpty(folder: string): void {
  onDisk("write", folder, () => existsSync(folder) && readdirSync(folder).length === 0 && rmdirSync(folder));
}
