import { InputError, NoOperatorError } from "../errors.js";
import { Form } from "../exact/form.js";
import { formatRational, type Rational, toDouble } from "../exact/rational.js";
import { type Condition, type OnProgress, type Solutions, solve } from "../exact/solve.js";
import { entryName, type Pins, parseEntry, parsePins } from "./pins.js";

export type Table = readonly Form[] | readonly (readonly Form[])[];

/** What a family states about itself. */
export interface Definition<T> {
  /** A noun phrase for messages, such as "order-6 first derivative with a closure of 6 rows". */
  readonly title: string;
  /** The vectors and matrices that hold the unknowns. Those met last stay free; any entry can be pinned. */
  readonly tables: Readonly<Record<string, Table>>;
  readonly conditions: readonly Condition[];
  /** The leading truncation errors, which a search keeps small. */
  readonly errors?: readonly Form[];
  /** What to change if the conditions contradict each other. */
  readonly mend: string;
  /** Reads a member off the values of the unknowns. */
  build(value: (form: Form) => Rational): T;
}

/** All the operators of one shape that meet its order conditions: an affine set with named free parameters. */
export class Family<T> {
  private constructor(
    private readonly definition: Definition<T>,
    private readonly solutions: Solutions,
    /** The pins that have narrowed it so far. */
    readonly pins: Readonly<Record<string, Rational>>,
    /** All that its members satisfy, pins included, in the original unknowns. */
    readonly conditions: readonly Condition[],
  ) {}

  /** @throws NoOperatorError with the contradicted condition, if the family is empty. */
  static solve<T>(definition: Definition<T>, onProgress?: OnProgress): Family<T> {
    const result = solve(unknownsOf(definition), definition.conditions, onProgress);
    if ("free" in result) return new Family(definition, result, {}, definition.conditions);
    throw new NoOperatorError(
      `There is no ${definition.title}: ${result.contradicted.label} contradicts the other order conditions. ${definition.mend}`,
    );
  }

  get title(): string {
    return this.definition.title;
  }

  /** The names of the free parameters. */
  get parameters(): readonly string[] {
    return this.solutions.free;
  }

  /** The names of all its unknowns, free or not. */
  get unknowns(): string[] {
    return unknownsOf(this.definition);
  }

  /** The leading truncation errors, in terms of the free parameters. */
  get errors(): Form[] {
    return (this.definition.errors ?? []).map(this.solutions.reduce);
  }

  /** The names of its vectors and matrices, such as `Q` and `H`. */
  get symbols(): string[] {
    return Object.keys(this.definition.tables);
  }

  /** One of its matrices, or a vector as a single row, in terms of the free parameters. */
  table(symbol: string): Form[][] {
    if (!this.symbols.includes(symbol)) {
      throw new InputError(`The ${this.title} has no table ${symbol}, only ${this.symbols.join(", ")}.`);
    }
    const table = this.definition.tables[symbol];
    return (isVector(table) ? [table] : table).map((row) => row.map(this.solutions.reduce));
  }

  /** An entry such as `Q[0,1]`, in terms of the free parameters. */
  entry(name: string): Form {
    return this.reduce(this.stated(name));
  }

  /** A form in its unknowns, in terms of the free parameters. */
  reduce(form: Form): Form {
    return this.solutions.reduce(form);
  }

  private stated(name: string): Form {
    const { symbol, indices } = parseEntry(name);
    const found = indices.reduce<Table | Form | undefined>(
      (part, index) => (part instanceof Form ? undefined : part?.[index]),
      this.symbols.includes(symbol) ? this.definition.tables[symbol] : undefined,
    );
    if (found instanceof Form) return found;
    throw new InputError(`The ${this.title} has no entry ${name}. ${this.freedom()}`);
  }

  /**
   * The members that have these entries.
   * @throws NoOperatorError if there is none.
   */
  pin(pins: Pins): Family<T> {
    const values = parsePins(pins).map(({ symbol, indices, value }) => [entryName(symbol, indices), value] as const);
    return this.narrowed(this.pinning(pins), Object.fromEntries(values), (at, residual) => {
      const [name, value] = values[at];
      const cause = this.entry(name).isConstant ? "order conditions" : "order conditions and the other pins";
      const forced = value.add(residual);
      return (
        `The pin ${name}=${formatRational(value)} is contradictory: the ${cause} fix ${name} = ${formatRational(forced)} ` +
        `(${toDouble(forced).toPrecision(6)}). Drop that pin. ${this.freedom()}`
      );
    });
  }

  /** Pins as conditions. */
  pinning(pins: Pins): Condition[] {
    return parsePins(pins).map(({ symbol, indices, value }) => {
      const label = entryName(symbol, indices);
      return { label, form: this.stated(label).minus(Form.of(value)) };
    });
  }

  /**
   * The members that meet further conditions.
   * @throws NoOperatorError if there is none.
   */
  where(conditions: readonly Condition[]): Family<T> {
    return this.narrowed(
      conditions,
      {},
      (at) => `There is no ${this.title} with ${conditions[at].label}. ${this.definition.mend}`,
    );
  }

  /** The members that meet those of these conditions which its pins, and the conditions before them, allow. */
  prefer(conditions: readonly Condition[]): Family<T> {
    const reduced = conditions.map(({ form, label }) => ({ label, form: this.reduce(form) }));
    const result = solve(this.parameters, reduced);
    if ("free" in result) return this.where(conditions);
    return this.prefer(conditions.toSpliced(reduced.indexOf(result.contradicted), 1));
  }

  private narrowed(
    conditions: readonly Condition[],
    pins: Readonly<Record<string, Rational>>,
    explain: (contradicted: number, residual: Rational) => string,
  ): Family<T> {
    if (conditions.length === 0) return this;
    const reduced = conditions.map((condition) => ({ ...condition, form: this.reduce(condition.form) }));
    const result = solve(this.parameters, reduced);
    if ("contradicted" in result)
      throw new NoOperatorError(explain(reduced.indexOf(result.contradicted), result.residual));
    const solutions = { free: result.free, reduce: (form: Form) => result.reduce(this.reduce(form)) };
    return new Family(this.definition, solutions, { ...this.pins, ...pins }, [...this.conditions, ...conditions]);
  }

  /** The one member that is left once every parameter is pinned. It is not certified yet. */
  member(): T {
    if (this.parameters.length > 0) throw new InputError(`Pin every free parameter first. ${this.freedom()}`);
    return this.definition.build((form) => this.solutions.reduce(form).constant);
  }

  private freedom(): string {
    const { parameters } = this;
    if (parameters.length === 0) return "It has no free parameter; a wider closure has some.";
    const shown = parameters.length > 12 ? [...parameters.slice(0, 12), "…"] : parameters;
    return `Free parameters: ${shown.join(", ")}.`;
  }
}

const isVector = (table: Table): table is readonly Form[] => table[0] instanceof Form;

function unknownsOf({ tables }: Definition<unknown>): string[] {
  const forms = Object.values(tables).flat(2);
  return [...new Set(forms.flatMap((form) => [...form.terms.keys()]))];
}
