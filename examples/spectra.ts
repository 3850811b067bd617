/** Dense views of a small discretisation, for looking at its symmetry and its spectrum. Each takes Q or another matrix. */
import type { CsrMatrix, Discretization } from "byparts/solver";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";

/** H^½ Q H^−½. It has the eigenvalues of Q, and is symmetric where HQ is. */
export function symmetrised(
  discretization: Discretization,
  { rows, pointers, indices, values }: CsrMatrix = discretization.assemble(),
): Matrix {
  const roots = discretization.norm().map(Math.sqrt);
  const matrix = Matrix.zeros(rows, rows);
  for (let row = 0; row < rows; row++) {
    for (let at = pointers[row]; at < pointers[row + 1]; at++) {
      matrix.set(row, indices[at], (roots[row] * values[at]) / roots[indices[at]]);
    }
  }
  return matrix;
}

/** The largest entry of HQ − (HQ)ᵀ, relative to the largest of HQ. */
export function asymmetry(
  discretization: Discretization,
  { rows, pointers, indices, values }: CsrMatrix = discretization.assemble(),
): number {
  const H = discretization.norm();
  const entry = (row: number, column: number): number => {
    const at = indices.subarray(pointers[row], pointers[row + 1]).indexOf(column);
    return at < 0 ? 0 : H[row] * values[pointers[row] + at];
  };
  let [most, difference] = [0, 0];
  for (let row = 0; row < rows; row++) {
    for (let at = pointers[row]; at < pointers[row + 1]; at++) {
      most = Math.max(most, Math.abs(H[row] * values[at]));
      difference = Math.max(difference, Math.abs(H[row] * values[at] - entry(indices[at], row)));
    }
  }
  return difference / most;
}

/** The eigenvalues of the symmetric part of H^½ Q H^−½. The real part of every eigenvalue of Q lies among them. */
export function energyRates(discretization: Discretization, matrix?: CsrMatrix): number[] {
  const S = symmetrised(discretization, matrix);
  return new EigenvalueDecomposition(S.add(S.transpose()).div(2), { assumeSymmetric: true }).realEigenvalues;
}

/** The largest of those, relative to the largest in size, or else 0. It is 0 but for rounding where Q is semidefinite. */
export function growth(discretization: Discretization, matrix?: CsrMatrix): number {
  const rates = energyRates(discretization, matrix);
  return Math.max(0, ...rates) / largest(rates);
}

export const largest = (values: ArrayLike<number>): number =>
  Array.from(values).reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** Reproducible values in (−1, 1). */
export function noise(length: number, seed = 1): Float64Array {
  return new Float64Array(length).map((_, at) => Math.sin(seed * (at + 1) ** 2));
}
