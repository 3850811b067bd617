/**
 * The one exact linear solver. Conditions become sparse integer rows and enter a Gauss–Jordan elimination one at a
 * time, without fractions; each row is divided by the gcd of its entries, which keeps them as small as the answer
 * allows. The pivot is always the earliest unknown, so the last unknowns of the list are the ones that stay free.
 */
import { Form } from "./form.js";
import { commonDenominator, gcd, type Rational, rational, scaledInteger, ZERO } from "./rational.js";

/** The requirement `form = 0`, with the words that name it if it fails. */
export interface Condition {
  readonly form: Form;
  readonly label: string;
  /** Conditions that share a part, such as those on one row, share their unknowns. */
  readonly part?: string;
}

/** Every solution: the free unknowns take any values, and the others follow. */
export interface Solutions {
  readonly free: readonly string[];
  /** Rewrites a form in terms of the free unknowns. */
  readonly reduce: (form: Form) => Form;
}

/** The proof that there is none: given the conditions before it, this one reads `residual = 0`. */
export interface Contradiction {
  readonly contradicted: Condition;
  readonly residual: Rational;
}

/** Nonzero entries by column. The constant stands in the column after the last unknown. */
type Row = Map<number, bigint>;

export type OnProgress = (done: number, total: number) => void;

export function solve(
  unknowns: readonly string[],
  conditions: readonly Condition[],
  onProgress?: OnProgress,
): Solutions | Contradiction {
  const pivots = new Map<number, Row>();
  const columns = new Map(unknowns.map((name, column) => [name, column]));
  for (const [done, condition] of conditions.entries()) {
    onProgress?.(done, conditions.length);
    const row = eliminate(toRow(condition.form, columns), pivots);
    if (row.size === 0) continue;
    const column = Math.min(...row.keys());
    if (column === unknowns.length) {
      return { contradicted: condition, residual: solutionsOf(unknowns, pivots).reduce(condition.form).constant };
    }
    const newest = new Map([[column, row]]);
    for (const [at, other] of pivots) if (other.has(column)) pivots.set(at, eliminate(other, newest));
    pivots.set(column, row);
  }
  return solutionsOf(unknowns, pivots);
}

function toRow(form: Form, columns: ReadonlyMap<string, number>): Row {
  const scale = commonDenominator([form.constant, ...form.terms.values()]);
  const row: Row = new Map();
  for (const [name, coefficient] of form.terms) {
    const column = columns.get(name);
    if (column === undefined) throw new Error(`A condition uses the undeclared unknown ${name}.`);
    row.set(column, scaledInteger(coefficient, scale));
  }
  if (form.constant.n !== 0n) row.set(columns.size, scaledInteger(form.constant, scale));
  return row;
}

/** The smallest integer combination of a row with the pivot rows that is zero in all their columns. */
function eliminate(row: Row, pivots: ReadonlyMap<number, Row>): Row {
  const steps = [...row].flatMap(([column, value]) => {
    const pivot = pivots.get(column);
    return pivot ? [{ pivot, multiple: rational(value, pivot.get(column)) }] : [];
  });
  const scale = commonDenominator(steps.map(({ multiple }) => multiple));
  const result: Row = new Map();
  for (const [at, value] of row) result.set(at, value * scale);
  for (const { pivot, multiple } of steps) {
    const factor = scaledInteger(multiple, scale);
    for (const [at, value] of pivot) result.set(at, (result.get(at) ?? 0n) - value * factor);
  }
  let content = 0n;
  for (const [at, value] of result) {
    if (value === 0n) result.delete(at);
    else if (content !== 1n) content = gcd(value, content);
  }
  if (content > 1n) for (const [at, value] of result) result.set(at, value / content);
  return result;
}

function solutionsOf(unknowns: readonly string[], pivots: ReadonlyMap<number, Row>): Solutions {
  const values = new Map<string, Form>();
  for (const [column, row] of pivots) {
    const lead = row.get(column);
    const terms = [...row]
      .filter(([at]) => at > column && at < unknowns.length)
      .sort(([a], [b]) => a - b)
      .map(([at, value]): [string, Rational] => [unknowns[at], rational(-value, lead)]);
    const constant = row.get(unknowns.length);
    values.set(unknowns[column], new Form(constant ? rational(-constant, lead) : ZERO, new Map(terms)));
  }
  return {
    free: unknowns.filter((name) => !values.has(name)),
    reduce: (form) => form.substitute((name) => values.get(name) ?? Form.unknown(name)),
  };
}
