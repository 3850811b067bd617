/** Cursors over the records of a mesh file, which know their place in it. */
import { bytesOf } from "../bytes.js";
import { FileError, quoted } from "../errors.js";
import { parseNumber } from "../text.js";

export interface Records {
  readonly isAtEnd: boolean;
  /** The next line of text. `what` says what is due, should the file end. */
  line(what: string): string;
  /** Reads one record, all of whose numbers `read` must take. */
  record<T>(what: string, read: () => T): T;
  integer(): number;
  /** A count or a tag, which a binary file stores as size_t. */
  size(): number;
  real(): number;
  fail(problem: string): never;
}

const CUT_OFF = "It seems cut off: copy or export it again.";

export const repeat = <T>(count: number, read: (at: number) => T): T[] => {
  // The count comes from the file, so nothing is allocated before it is read.
  const list: T[] = [];
  while (list.length < count) list.push(read(list.length));
  return list;
};

export interface Line {
  readonly number: number;
  readonly text: string;
}

/** The lines that are not blank, trimmed. */
export const linesOf = (text: string): Line[] =>
  text.split("\n").flatMap((line, at) => (/\S/.test(line) ? [{ number: at + 1, text: line.trim() }] : []));

/** Blanks or semicolons part the words, and then a comma within one is a decimal comma. Or else commas part them. */
function wordsOf(text: string): string[] {
  const words = text.split(/,?[\s;][\s;,]*|,$/).filter(Boolean);
  return words.length === 1 ? words[0].split(",") : words;
}

export class TextRecords implements Records {
  private next = 0;
  private words: string[] = [];
  private what = "";

  constructor(
    private readonly lines: readonly Line[],
    private readonly split = wordsOf,
  ) {}

  get isAtEnd(): boolean {
    return this.next === this.lines.length;
  }

  /** The next line, which stays unread. */
  peek(): string {
    return this.lines[this.next]?.text ?? "";
  }

  peekWords(): string[] {
    return this.split(this.peek());
  }

  /** The words of this record that are still unread. */
  get remaining(): number {
    return this.words.length;
  }

  line(what: string): string {
    if (this.isAtEnd) this.fail(`the file ends before ${what}. ${CUT_OFF}`);
    return this.lines[this.next++].text;
  }

  record<T>(what: string, read: () => T): T {
    this.what = what;
    this.words = [];
    this.continue();
    const result = read();
    if (this.remaining > 0)
      this.fail(`${quoted(this.word())} is too much for ${what}. Check the line, and any count above it.`);
    return result;
  }

  /** Adds the next line to this record. */
  continue(): void {
    this.words = [...this.split(this.line(this.what)).reverse(), ...this.words];
  }

  word(): string {
    return this.words.pop() ?? this.fail(`the line is too short for ${this.what}. ${this.mend}`);
  }

  real(): number {
    return this.number("a number", Number.isFinite);
  }

  integer(): number {
    return this.number("a whole number", Number.isSafeInteger);
  }

  size(): number {
    return this.number("a whole number from 0 up", (value) => Number.isSafeInteger(value) && value >= 0);
  }

  get lastLine(): string {
    return this.lines[this.next - 1].text;
  }

  /** The number of the line last read. */
  get place(): number {
    return this.lines[this.next - 1]?.number ?? 1;
  }

  fail(problem: string, line = this.place): never {
    throw new FileError(`line ${line}: ${problem}`);
  }

  private get mend(): string {
    return this.isAtEnd ? `The file ends there. ${CUT_OFF}` : "Check the line, and any count above it.";
  }

  private number(kind: string, fits: (value: number) => boolean): number {
    const word = this.word();
    const value = parseNumber(word);
    return fits(value) ? value : this.fail(`${quoted(word)} stands where ${this.what} needs ${kind}. ${this.mend}`);
  }
}

/** Lines of text, with runs of binary numbers between them. */
export class BinaryRecords implements Records {
  isLittleEndian = true;
  sizeBytes = 8;
  private offset = 0;
  private what = "";
  private readonly view: DataView;
  private readonly bytes: Buffer;

  constructor(bytes: Uint8Array) {
    this.bytes = bytesOf(bytes);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get isAtEnd(): boolean {
    return !/\S/.test(this.bytes.toString("latin1", this.offset, this.offset + 64));
  }

  line(what: string): string {
    this.what = what;
    for (;;) {
      const end = this.bytes.indexOf("\n", this.offset);
      const length = Math.max(1, (end < 0 ? this.bytes.length : end + 1) - this.offset);
      const text = this.bytes.toString("utf8", this.take(length), this.offset).trim();
      if (text) return text;
    }
  }

  record<T>(what: string, read: () => T): T {
    this.what = what;
    return read();
  }

  integer(): number {
    return this.view.getInt32(this.take(4), this.isLittleEndian);
  }

  size(): number {
    if (this.sizeBytes === 4) return this.view.getUint32(this.take(4), this.isLittleEndian);
    return Number(this.view.getBigUint64(this.take(8), this.isLittleEndian));
  }

  real(): number {
    const value = this.view.getFloat64(this.take(8), this.isLittleEndian);
    return Number.isFinite(value) ? value : this.fail(`${this.what} has ${value} for a number. Export the mesh again.`);
  }

  fail(problem: string): never {
    throw new FileError(`byte ${this.offset}: ${problem}`);
  }

  private take(length: number): number {
    if (this.offset + length > this.bytes.length) this.fail(`the file ends within ${this.what}. ${CUT_OFF}`);
    this.offset += length;
    return this.offset - length;
  }
}
