/** The vocabulary in which families state their unknowns and conditions, on the half line x = 0, 1, 2, … */
import { range, tabulate } from "../arrays.js";
import { Form, type Forms } from "../exact/form.js";
import { factorial, type Rational, type Row, rational, withoutTrailingZeros, ZERO } from "../exact/rational.js";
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

/** The position of each node. */
export type Nodes = (index: number) => Rational;

export const UNIFORM: Nodes = (index) => rational(index);

/** The residual of `Σ row[j] · u(nodes(j))` as an approximation of `weight` times a derivative of u at `point`. */
export function residual(
  row: readonly Form[],
  point: number | Rational,
  derivative: number,
  weight: Form,
  nodes = UNIFORM,
): Residual {
  const offsets = row.map((_, j) => nodes(j).sub(typeof point === "number" ? rational(point) : point));
  return (degree) => {
    const divisor = factorial(degree);
    const sum = Form.combine(row, (j) => offsets[j].pow(degree).div(divisor));
    return degree === derivative ? sum.minus(weight) : sum;
  };
}

/** The conditions that a row is exact for polynomials up to a degree. */
export function exactTo(degree: number, part: string, error: Residual): Condition[] {
  return range(degree + 1).map((k) => ({ form: error(k), label: `exactness of ${part} for degree ${k}`, part }));
}

/** The same for many rows. The last row comes first, which keeps the elimination sparse. */
export function allExactTo(degree: number, errors: readonly Residual[], noun = "row"): Condition[] {
  return errors
    .map((error, i) => exactTo(degree, `${noun} ${i}`, error))
    .reverse()
    .flat();
}

/** The conditions that the entries of a matrix have given values, wherever one is given. */
export function equalling(
  matrix: Forms,
  label: string,
  value: (i: number, j: number) => Rational | undefined,
): Condition[] {
  return matrix.flatMap((row, i) =>
    row.flatMap((entry, j) => {
      const wanted = value(i, j);
      return wanted ? [{ form: entry.minus(Form.of(wanted)), label }] : [];
    }),
  );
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

export const symmetric =
  (symbol: string) =>
  (i: number, j: number): Form =>
    unknownEntry(symbol, Math.min(i, j), Math.max(i, j));

export const antisymmetric =
  (symbol: string) =>
  (i: number, j: number): Form => {
    if (i === j) return Form.zero;
    return i < j ? unknownEntry(symbol, i, j) : unknownEntry(symbol, j, i).negated();
  };

/** `matrix + factor · a bᵀ`. */
export function plusProduct(matrix: Forms, factor: Rational, a: Row, b: Row): Form[][] {
  return matrix.map((row, i) =>
    row.map((entry, j) => (a[i] && b[j] ? entry.plus(Form.of(a[i].mul(b[j]).mul(factor))) : entry)),
  );
}

/** The rows of H⁻¹A in a member, for a diagonal H. */
export function rowsOver(A: Forms, H: readonly Form[], value: (form: Form) => Rational): Rational[][] {
  return H.map(value).map((weight, i) => withoutTrailingZeros(A[i].map((entry) => value(entry).div(weight))));
}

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
