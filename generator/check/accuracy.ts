import { range } from "../arrays.js";
import { isZero, power, type Rational, rational, ZERO } from "../exact/rational.js";
import type { Tolerance } from "./tolerance.js";

/** A row that approximates a derivative at `node` from values at the nodes 0, `spacing`, 2 · `spacing`, … */
export interface Approximation {
  readonly name: string;
  readonly weights: readonly Rational[];
  readonly derivative: number;
  readonly node: number;
  readonly spacing?: number;
}

/** The highest degree to which every row is exact (−1 if none), and the first row that fails the next. */
export function exactDegree(
  rows: readonly Approximation[],
  tolerance: Tolerance,
): { degree: number; limitedBy: string } {
  const highest = Math.max(...rows.map((row) => row.weights.length));
  for (const degree of range(highest + 1)) {
    const failing = rows.find((row) => !tolerance.vanishes(errorTerms(row, degree)));
    if (failing) return { degree: degree - 1, limitedBy: failing.name };
  }
  return { degree: highest, limitedBy: rows[0].name };
}

/** The terms of the row's error on (x − node)^degree. */
function errorTerms({ weights, derivative, node, spacing = 1 }: Approximation, degree: number): Rational[] {
  const wanted = degree === derivative ? rational(range(degree).reduce((product, k) => product * (k + 1), 1)) : ZERO;
  const terms = weights.flatMap((weight, j) => (isZero(weight) ? [] : [weight.mul(power(j * spacing - node, degree))]));
  return [...terms, wanted.neg()];
}
