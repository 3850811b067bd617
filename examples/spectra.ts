/** Dense views of a small discretisation, for looking at its symmetry and its spectrum. */
import type { Discretization } from "byparts/solver";
import { Matrix } from "ml-matrix";

/** H^½ Q H^−½. It has the eigenvalues of Q, and is symmetric where HQ is. */
export function symmetrised(discretization: Discretization): Matrix {
  const { rows, pointers, indices, values } = discretization.assemble();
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
export function asymmetry(discretization: Discretization): number {
  const { rows, pointers, indices, values } = discretization.assemble();
  const H = discretization.norm();
  const entry = (row: number, column: number): number => {
    const at = indices.subarray(pointers[row], pointers[row + 1]).indexOf(column);
    return at < 0 ? 0 : H[row] * values[pointers[row] + at];
  };
  let [largest, difference] = [0, 0];
  for (let row = 0; row < rows; row++) {
    for (let at = pointers[row]; at < pointers[row + 1]; at++) {
      largest = Math.max(largest, Math.abs(H[row] * values[at]));
      difference = Math.max(difference, Math.abs(H[row] * values[at] - entry(indices[at], row)));
    }
  }
  return difference / largest;
}
