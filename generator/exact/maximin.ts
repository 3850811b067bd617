/**
 * The exact linear programme "make the smallest of these forms as large as possible", by the simplex method on an
 * integer dictionary (Edmonds's fraction-free pivoting). Its optimum proves whether all the forms can be positive.
 */
import { range } from "../arrays.js";
import { Form } from "./form.js";
import { commonDenominator, type Rational, rational, scaledInteger, ZERO } from "./rational.js";

export interface Optimum {
  readonly least: Rational;
  /** Values of the unknowns that reach it. */
  readonly at: ReadonlyMap<string, Rational>;
}

/** The largest value, up to `cap`, that all the forms can reach together. Their unknowns take any sign. */
export function maximin(forms: readonly Form[], cap: Rational): Optimum {
  const bounds = [...forms, Form.of(cap)];
  const names = [...new Set(forms.flatMap((form) => [...form.terms.keys()]))];
  const start = bounds.map((form) => form.constant).reduce((a, b) => (a.lt(b) ? a : b));
  const room = bounds.map((form) => form.constant.sub(start));
  const unit = commonDenominator(room);

  // Variables are numbered: the unknowns, the gain over `start`, then a nonnegative slack for each bound.
  const gain = names.length;
  const isSlack = (variable: number): boolean => variable > gain;
  const columns = range(gain + 1);
  const basic = bounds.map((_, at) => gain + 1 + at);
  const rows = bounds.map((form, at) => {
    const slopes = [...names.map((name) => form.terms.get(name) ?? ZERO), rational(-1)];
    const scale = commonDenominator(slopes);
    return [...slopes.map((slope) => scaledInteger(slope, scale)), scaledInteger(room[at], scale * unit)];
  });
  const objective = [...columns.map((variable) => (variable === gain ? 1n : 0n)), 0n];
  const constant = gain + 1;

  let divisor = 1n;
  let isStalled = false;
  for (;;) {
    // The steepest variable enters; after a step without gain, Bland's rule keeps the method from cycling.
    const [column] = range(constant)
      .filter((at) => (isSlack(columns[at]) ? objective[at] > 0n : objective[at] !== 0n))
      .sort((a, b) =>
        isStalled || !isSlack(Math.min(columns[a], columns[b]))
          ? columns[a] - columns[b]
          : compare(objective[b], objective[a]),
      );
    if (column === undefined) break;
    const rate = (at: number): bigint => (objective[column] > 0n ? -rows[at][column] : rows[at][column]);
    const [row] = range(rows.length)
      .filter((at) => isSlack(basic[at]) && rate(at) > 0n)
      .sort((a, b) => compare(rows[a][constant] * rate(b), rows[b][constant] * rate(a)) || basic[a] - basic[b]);
    isStalled = rows[row][constant] === 0n;
    divisor = exchange([...rows, objective], row, column, divisor);
    [basic[row], columns[column]] = [columns[column], basic[row]];
  }
  const optimal = (variable: number): Rational =>
    rational(rows[basic.indexOf(variable)]?.[constant] ?? 0n, divisor * unit);
  return { least: start.add(optimal(gain)), at: new Map(names.map((name, variable) => [name, optimal(variable)])) };
}

const compare = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

/** Solves one row for one column's variable, in place. All rows stand over a positive divisor; the new one is returned. */
function exchange(rows: readonly bigint[][], row: number, column: number, divisor: bigint): bigint {
  const sign = rows[row][column] < 0n ? -1n : 1n;
  const pivot = sign * rows[row][column];
  const solved = rows[row].map((entry, at) => sign * (at === column ? divisor : -entry));
  rows.forEach((other, index) => {
    const factor = other[column];
    other[column] = 0n;
    solved.forEach((entry, at) => {
      other[at] = index === row ? entry : (other[at] * pivot + factor * entry) / divisor;
    });
  });
  return pivot;
}
