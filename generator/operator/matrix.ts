/** An operator written out in full on a grid of unit spacing. */
import { longest, range, tabulate } from "../arrays.js";
import { InputError } from "../errors.js";
import { HALF, isZero, ONE, type Rational, ZERO } from "../exact/rational.js";
import type { Certificate, Direction, Interpolation, Operator, SecondDerivative } from "./types.js";

export type Matrix = Rational[][];

export const halfWidth = (stencil: readonly unknown[]): number => (stencil.length - 1) / 2;

/** Source nodes per row: row i of the interior is centred on node `stride · i`. */
export const stride = (operator: Operator): number => (operator.kind === "interpolation" ? 2 : 1);

/** Whether reflecting the grid negates the operator. */
export const isOdd = (operator: Operator): boolean => operator.kind === "d1";

/** The leading rows that differ from the interior stencil, in the operator or in its norm. */
const closureRows = (operator: Operator): number => Math.max(operator.boundaryRows.length, operator.norm.length);

/** The leading columns that those rows touch. */
export function closureColumns(operator: Operator): number {
  const slope = operator.kind === "d2" ? operator.boundaryDerivative : [];
  const stencilEnd = stride(operator) * (closureRows(operator) - 1) + halfWidth(operator.interior) + 1;
  return Math.max(stencilEnd, longest([...operator.boundaryRows, slope]));
}

/** The fewest points on which the two closures fit without sharing a row, in the operator or in its adjoint. */
export function fittingPoints(operator: Operator): number {
  if (operator.kind === "interpolation") return Math.max(2 * closureRows(operator), closureColumns(operator) + 1);
  return Math.max(2 * closureRows(operator), closureColumns(operator));
}

/** A grid on which interior nodes lie between all that the two closures touch. */
export const separatedPoints = (operator: Operator): number =>
  2 * Math.ceil(closureColumns(operator) / stride(operator)) + 3;

/** The diagonal of H. */
export function normWeights(operator: Pick<Operator, "norm">, points: number): Rational[] {
  return range(points).map((node) => operator.norm[Math.min(node, points - 1 - node)] ?? ONE);
}

/** The matrix that the rows and the stencil describe, with `points` rows. */
export function assemble(operator: Operator, points: number): Matrix {
  const { boundaryRows, interior } = operator;
  const columns = stride(operator) * (points - 1) + 1;
  return tabulate(points, columns, (row, column) => {
    if (row < boundaryRows.length) return boundaryRows[row][column] ?? ZERO;
    if (row < points - boundaryRows.length) {
      return interior[column - stride(operator) * row + halfWidth(interior)] ?? ZERO;
    }
    const mirrored = boundaryRows[points - 1 - row][columns - 1 - column] ?? ZERO;
    return isOdd(operator) ? mirrored.neg() : mirrored;
  });
}

/** Coarse-to-fine interpolation, Hf⁻¹ Iᵀ Hc, from `points` coarse nodes. */
export function adjoint(operator: Interpolation, points: number): Matrix {
  const fineToCoarse = assemble(operator, points);
  const coarse = normWeights(operator, points);
  const fine = normWeights(operator, 2 * points - 1).map((weight) => weight.mul(HALF));
  return tabulate(fine.length, points, (row, column) => {
    const entry = fineToCoarse[column][row];
    return isZero(entry) ? ZERO : entry.mul(coarse[column]).div(fine[row]);
  });
}

/** The rows that approximate u′ along +x at the left and at the right end. */
export function boundaryDerivatives(operator: SecondDerivative, points: number): [Rational[], Rational[]] {
  const left = range(points).map((node) => operator.boundaryDerivative[node] ?? ZERO);
  return [left, left.map((weight) => weight.neg()).reverse()];
}

/** HD. */
export function weighted(operator: Operator, points: number): Matrix {
  const H = normWeights(operator, points);
  return assemble(operator, points).map((row, i) => row.map((entry) => (isZero(entry) ? ZERO : entry.mul(H[i]))));
}

/** M in HD = −M − e₀ s₀ᵀ + eₙ sₙᵀ. */
export function stiffness(operator: SecondDerivative, points: number): Matrix {
  const [left, right] = boundaryDerivatives(operator, points);
  const M = weighted(operator, points).map((row) => row.map((entry) => (isZero(entry) ? ZERO : entry.neg())));
  M[0] = M[0].map((entry, column) => entry.sub(left[column]));
  M[points - 1] = M[points - 1].map((entry, column) => entry.add(right[column]));
  return M;
}

/**
 * The exact matrix of an operator on `points` nodes of unit spacing.
 * For interpolation, `points` counts the coarse nodes and `direction` picks one of the pair.
 */
export function toMatrix(
  operator: Operator & { readonly certificate?: Certificate },
  points: number,
  direction: Direction = "f2c",
): Matrix {
  const minPoints = operator.certificate?.minPoints ?? fittingPoints(operator);
  if (!Number.isInteger(points) || points < minPoints) {
    throw new InputError(`This operator needs a whole number of points, at least ${minPoints}, but got ${points}.`);
  }
  return operator.kind === "interpolation" && direction === "c2f"
    ? adjoint(operator, points)
    : assemble(operator, points);
}
