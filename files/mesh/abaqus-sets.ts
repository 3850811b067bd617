import { quoted } from "../errors.js";
import type { TextRecords } from "./records.js";

interface NamedSet {
  readonly name: string;
  readonly members: Set<number>;
}

/** The sets of nodes, or of elements, of an Abaqus file. Their names are alike in any letter case. */
export class NamedSets {
  private readonly sets = new Map<string, NamedSet>();

  constructor(
    private readonly file: TextRecords,
    private readonly kind: "node" | "element",
    private readonly defined: ReadonlyMap<number, unknown>,
  ) {}

  all(): Iterable<NamedSet> {
    return this.sets.values();
  }

  has(name: string): boolean {
    return this.sets.has(name.toUpperCase());
  }

  add(name: string, ids: readonly number[]): void {
    const set = this.sets.get(name.toUpperCase()) ?? { name, members: new Set() };
    this.sets.set(name.toUpperCase(), set);
    for (const id of ids) set.members.add(id);
  }

  /** A number, or the name of a set. Either may follow the name of an instance and a dot. */
  readMembers(): number[] {
    const word = this.file.word();
    const local = word.slice(word.indexOf(".") + 1);
    if (/^\d+$/.test(local)) return [Number(local)];
    const set = this.sets.get(word.toUpperCase()) ?? this.sets.get(local.toUpperCase());
    return set
      ? [...set.members]
      : this.file.fail(`there is no ${this.kind} set ${quoted(word)} above this line. Check the name.`);
  }

  readList(): number[] {
    const lists: number[][] = [];
    while (this.file.remaining > 0) lists.push(this.readMembers());
    return lists.flat();
  }

  /** The first, the last and the step. */
  readRange(): number[] {
    const { file } = this;
    const [first, last, step] = [file.size(), file.size(), (file.remaining > 0 && file.size()) || 1];
    return [...this.defined.keys()].filter((id) => id >= first && id <= last && (id - first) % step === 0);
  }
}
