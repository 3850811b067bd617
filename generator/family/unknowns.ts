/** The vocabulary in which families state their unknowns and conditions, on the half line x = 0, 1, 2, … */
import { range, tabulate } from "../arrays.js";
import { Form } from "../exact/form.js";
import { power, type Rational, rational, ZERO } from "../exact/rational.js";
import type { Condition } from "../exact/solve.js";
import { entryName } from "./pins.js";

/** The size of a boundary closure. */
export interface Shape {
  readonly order: number;
  /** The number of rows that differ from the interior stencil. */
  readonly closure: number;
}

/** The error of one row on the Taylor term (x − x₀)ᵏ/k! about the row's own node x₀. */
export type Residual = (degree: number) => Form;

/** The residual of `Σ row[j] · u(j)` as an approximation of `weight` times a derivative of u at `node`. */
export function residual(row: readonly Form[], node: number, derivative: number, weight: Form): Residual {
  return (degree) => {
    const factorial = rational(range(degree).reduce((product, k) => product * BigInt(k + 1), 1n));
    const sum = Form.combine(row, (j) => power(j - node, degree).div(factorial));
    return degree === derivative ? sum.minus(weight) : sum;
  };
}

/** The conditions that a row is exact for polynomials up to a degree. */
export function exactTo(degree: number, part: string, error: Residual): Condition[] {
  return range(degree + 1).map((k) => ({ form: error(k), label: `exactness of ${part} for degree ${k}` }));
}

/** The first two error terms of rows that are exact to `degree`, with the second at half weight. */
export function leadingErrors(degree: number, errors: readonly Residual[]): Form[] {
  return errors.flatMap((error) => [error(degree + 1), error(degree + 2).times(rational(1, 2))]);
}

export function unknownVector(symbol: string, length: number): Form[] {
  return range(length).map((index) => Form.unknown(entryName(symbol, [index])));
}

export const unknownEntry = (symbol: string, row: number, column: number): Form =>
  Form.unknown(entryName(symbol, [row, column]));

/** Rows past the closure that a table keeps, beyond the stencil's reach, so that searches see some of the interior. */
const INTERIOR_ROWS = 6;

/** The leading square of a matrix that has the centred `stencil` outside a corner of `closure` rows and columns. */
export function withCorner(
  closure: number,
  stencil: readonly Rational[],
  corner: (row: number, column: number) => Form,
): Form[][] {
  const centre = (stencil.length - 1) / 2;
  const size = closure + centre + INTERIOR_ROWS;
  return tabulate(size, size, (row, column) =>
    Math.max(row, column) < closure ? corner(row, column) : Form.of(stencil[centre + column - row] ?? ZERO),
  );
}
