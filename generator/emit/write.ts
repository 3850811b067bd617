import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { InputError } from "../errors.js";

/** Lists what the last emit wrote, with checksums, so that the next one can tell those files from the user's. */
const MANIFEST = "byparts.sha256";

const checksum = (text: string | Buffer): string => createHash("sha256").update(text).digest("hex");

/**
 * Writes an emitted package into a folder. It replaces what an earlier emit left there, and nothing else.
 * @throws InputError, before it writes anything, if it would overwrite another file and `force` is not set.
 */
export function writePackage(files: ReadonlyMap<string, string>, folder: string, { force = false } = {}): void {
  const earlier = readManifest(folder);
  const onDisk = (path: string): string | undefined =>
    existsSync(join(folder, path)) ? checksum(readFileSync(join(folder, path))) : undefined;
  const foreign = [...files].find(
    ([path, text]) => ![undefined, earlier.get(path), checksum(text)].includes(onDisk(path)),
  );
  if (foreign && !force) {
    throw new InputError(
      `${join(folder, foreign[0])} exists, and byparts did not write it that way. Choose another folder, or use --force.`,
    );
  }
  for (const [path, sum] of earlier) if (!files.has(path) && onDisk(path) === sum) rmSync(join(folder, path));
  for (const [path, text] of withManifest(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** The files as they stand on disk after `writePackage`. */
export function withManifest(files: ReadonlyMap<string, string>): Map<string, string> {
  const lines = [...files.keys()].sort().map((path) => `${checksum(files.get(path) ?? "")}  ${path}\n`);
  return new Map([...files, [MANIFEST, lines.join("")]]);
}

function readManifest(folder: string): Map<string, string> {
  const text = existsSync(join(folder, MANIFEST)) ? readFileSync(join(folder, MANIFEST), "utf8") : "";
  const entries = [...text.matchAll(/^(\w+) {2}(.+)$/gm)].map(([, sum, path]): [string, string] => [path, sum]);
  return new Map(entries.filter(([path]) => !isAbsolute(path) && !path.includes("..")));
}
