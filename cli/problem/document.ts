import { createHash } from "node:crypto";
import { dirname, isAbsolute, join } from "node:path";
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type YAMLError } from "yaml";
import { readBytes, readText } from "../../files/disk.js";
import { within } from "../../files/errors.js";
import { InputError } from "../../generator/errors.js";

const MENDS: Partial<Record<YAMLError["code"], string>> = {
  DUPLICATE_KEY: "Remove one of the two.",
  TAB_AS_INDENT: "Indent with spaces.",
};

/** The text of a problem file: what it holds, on which lines, and which other files it names. */
export class ProblemDocument {
  readonly contents: unknown;
  /** By dotted keys in lower case, such as `blocks.left.points`. */
  private readonly lines = new Map<string, number>();
  private readonly named = new Set<string>();

  constructor(readonly path: string) {
    // Text that was copied from a page has spaces that YAML does not take for such.
    const text = readText(path).replaceAll("\u00a0", " ");
    this.contents = within(path, () => this.parse(text));
  }

  /** Runs `work`, whose errors then name the file, the line and the key. */
  at<T>(key: string, work: () => T): T {
    const parts = key.toLowerCase().split(".");
    const line = parts.map((_, at) => this.lines.get(parts.slice(0, at + 1).join("."))).findLast(Boolean);
    return within([this.path, line && `line ${line}`, key].filter(Boolean).join(": "), work);
  }

  refuse(key: string, problem: string): never {
    return this.at(key, () => {
      throw new InputError(problem);
    });
  }

  /** The path of a file that the problem names, relative to itself. */
  file(name: string): string {
    const path = isAbsolute(name) ? name : join(dirname(this.path), name.replaceAll("\\", "/"));
    this.named.add(path);
    return path;
  }

  /** Changes with the contents, and with those of the named files, but not with comments or layout. */
  identity(): string {
    const digests = [...this.named].map((path) => createHash("sha256").update(readBytes(path)).digest("hex"));
    return JSON.stringify([this.contents, digests.sort()]);
  }

  private parse(text: string): unknown {
    const lineCounter = new LineCounter();
    try {
      const document = parseDocument(text, { merge: true, logLevel: "error", lineCounter });
      if (document.errors.length > 0) throw document.errors[0];
      this.noteLines(document.contents, "", lineCounter);
      return document.toJS();
    } catch (error) {
      const { code, message } = error as YAMLError;
      const mend = MENDS[code] ?? "Inside { } or [ ], quote a formula that has a comma.";
      throw new InputError(`this is not valid YAML: ${message.split(/:?\n/)[0]}. ${mend}`);
    }
  }

  private noteLines(node: unknown, prefix: string, counter: LineCounter): void {
    const note = (name: unknown, start: unknown, value: unknown): void => {
      const key = `${prefix}${name}`.toLowerCase();
      if (isNode(start) && start.range) this.lines.set(key, counter.linePos(start.range[0]).line);
      this.noteLines(value, `${key}.`, counter);
    };
    if (isSeq(node)) for (const [at, item] of node.items.entries()) note(at, item, item);
    if (isMap(node)) for (const { key, value } of node.items) note(isScalar(key) ? key.value : "", key, value);
  }
}
