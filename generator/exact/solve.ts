/**
 * The one exact linear solver. Conditions become sparse integer rows and are eliminated one at a time without
 * fractions; each row is divided by the gcd of its entries, which keeps them as small as the answer allows.
 * The pivot is always the earliest unknown, so the last unknowns of the list are the ones that stay free.
 */
import { Form } from "./form.js";
import { commonDenominator, gcd, type Rational, rational, scaledInteger, ZERO } from "./rational.js";

/** The requirement `form = 0`, with the words that name it if it fails. */
export interface Condition {
  readonly form: Form;
  readonly label: string;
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

export function solve(unknowns: readonly string[], conditions: readonly Condition[]): Solutions | Contradiction {
  const pivots = new Map<number, Row>();
  const columns = new Map(unknowns.map((name, column) => [name, column]));
  for (const condition of conditions) {
    let row = toRow(condition.form, columns);
    for (let pivot = pivots.get(leading(row)); pivot; pivot = pivots.get(leading(row))) {
      row = eliminate(row, pivot, leading(row));
    }
    if (leading(row) < unknowns.length) pivots.set(leading(row), row);
    else if (row.size > 0) {
      const residual = substituteBack(unknowns, pivots).reduce(condition.form).constant;
      return { contradicted: condition, residual };
    }
  }
  return substituteBack(unknowns, pivots);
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

function leading(row: Row): number {
  return Math.min(...row.keys());
}

/** The smallest integer combination of two rows that is zero in `column`. */
function eliminate(row: Row, pivot: Row, column: number): Row {
  const [target, lead] = [row.get(column) ?? 0n, pivot.get(column) ?? 0n];
  const shared = gcd(target, lead);
  const [rowFactor, pivotFactor] = [lead / shared, target / shared];
  const result: Row = new Map();
  for (const [at, value] of row) result.set(at, value * rowFactor);
  for (const [at, value] of pivot) {
    const difference = (result.get(at) ?? 0n) - value * pivotFactor;
    if (difference === 0n) result.delete(at);
    else result.set(at, difference);
  }
  let content = 0n;
  for (const value of result.values()) if (content !== 1n) content = gcd(value, content);
  if (content > 1n) for (const [at, value] of result) result.set(at, value / content);
  return result;
}

function substituteBack(unknowns: readonly string[], pivots: ReadonlyMap<number, Row>): Solutions {
  const reduced = new Map<number, Row>();
  const values = new Map<string, Form>();
  for (const [column, original] of [...pivots].sort(([a], [b]) => b - a)) {
    let row = original;
    for (const at of original.keys()) {
      const later = reduced.get(at);
      if (later) row = eliminate(row, later, at);
    }
    reduced.set(column, row);
    const lead = row.get(column) ?? 1n;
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
