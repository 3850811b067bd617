/**
 * A small semidefinite programme in doubles: minimise a convex quadratic while some symmetric matrices, each affine
 * in y, stay positive definite. Newton's method follows the central path of the log-determinant barrier.
 */
import { CholeskyDecomposition, Matrix } from "ml-matrix";

/** The requirement `constant + Σ y[k] · slopes[k] ≻ 0`. */
export interface Inequality {
  readonly constant: Matrix;
  readonly slopes: readonly SparseSymmetric[];
}

/** The nonzero entries of a symmetric matrix, both triangles, by their row-major positions. */
export interface SparseSymmetric {
  readonly positions: Int32Array;
  readonly values: Float64Array;
}

/** `linear · y + ½ yᵀ quadratic y`. */
export interface Objective {
  readonly linear: readonly number[];
  readonly quadratic: Matrix;
  /** The weight of ½ y · y in the barrier, which keeps y from running off where nothing bounds it. */
  readonly pull: number;
}

const PATH_WEIGHTS = [1, 2e1, 4e2, 8e3, 1.6e5];
const MAX_NEWTON_STEPS = 60;

export function holds(inequality: Inequality, y: readonly number[]): boolean {
  return factorise(inequality, y).isPositiveDefinite();
}

/** A point near the minimum, from a `start` at which every inequality holds. */
export function minimise(
  objective: Objective,
  inequalities: readonly Inequality[],
  start: readonly number[],
): number[] {
  let y = [...start];
  for (const weight of PATH_WEIGHTS) {
    for (let count = 0; count < MAX_NEWTON_STEPS; count++) {
      const { gradient, hessian } = derivatives(objective, weight, inequalities, y);
      const newton = new CholeskyDecomposition(hessian);
      if (!newton.isPositiveDefinite()) return y;
      const direction = newton.solve(Matrix.columnVector(gradient)).getColumn(0);
      const decrement = direction.reduce((sum, value, k) => sum + value * gradient[k], 0);
      if (decrement < 0.01) break;
      const current = y;
      const moved = (length: number): number[] => current.map((value, k) => value - length * direction[k]);
      const before = merit(objective, weight, inequalities, y);
      let length = 1;
      while (merit(objective, weight, inequalities, moved(length)) > before - (length * decrement) / 4) {
        length /= 2;
        if (length < 1e-12) return y;
      }
      y = moved(length);
    }
  }
  return y;
}

function factorise({ constant, slopes }: Inequality, y: readonly number[]): CholeskyDecomposition {
  const entries = Float64Array.from(constant.to1DArray());
  slopes.forEach(({ positions, values }, k) => {
    for (let at = 0; at < positions.length; at++) entries[positions[at]] += y[k] * values[at];
  });
  return new CholeskyDecomposition(Matrix.from1DArray(constant.rows, constant.rows, entries));
}

/** The weighted objective plus the barrier. */
function merit(
  objective: Objective,
  weight: number,
  inequalities: readonly Inequality[],
  y: readonly number[],
): number {
  const { pull } = objective;
  const curved = objective.quadratic.mmul(Matrix.columnVector([...y])).getColumn(0);
  let sum = y.reduce(
    (sum, value, k) => sum + value * (weight * (objective.linear[k] + curved[k] / 2) + (pull * value) / 2),
    0,
  );
  for (const inequality of inequalities) {
    const cholesky = factorise(inequality, y);
    if (!cholesky.isPositiveDefinite()) return Number.POSITIVE_INFINITY;
    for (const pivot of cholesky.lowerTriangularMatrix.diag()) sum -= 2 * Math.log(pivot);
  }
  return sum;
}

function derivatives(
  objective: Objective,
  weight: number,
  inequalities: readonly Inequality[],
  y: readonly number[],
): { gradient: number[]; hessian: Matrix } {
  const { pull } = objective;
  const curved = objective.quadratic.mmul(Matrix.columnVector([...y])).getColumn(0);
  const gradient = y.map((value, k) => weight * (objective.linear[k] + curved[k]) + pull * value);
  const hessian = Matrix.mul(objective.quadratic, weight).add(Matrix.eye(y.length).mul(pull));
  for (const inequality of inequalities) {
    const size = inequality.constant.rows;
    const inverse = factorise(inequality, y).solve(Matrix.eye(size));
    const W = Float64Array.from(inverse.to1DArray());
    inequality.slopes.forEach((slope, k) => {
      gradient[k] -= trace(slope, W);
      const sandwich = sandwiched(slope, W, size);
      for (let other = 0; other <= k; other++) {
        const curvature = hessian.get(k, other) + trace(inequality.slopes[other], sandwich);
        hessian.set(k, other, curvature).set(other, k, curvature);
      }
    });
  }
  return { gradient, hessian };
}

function trace({ positions, values }: SparseSymmetric, dense: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < positions.length; at++) sum += values[at] * dense[positions[at]];
  return sum;
}

/** W · slope · W for a symmetric W. */
function sandwiched({ positions, values }: SparseSymmetric, W: Float64Array, size: number): Float64Array {
  const half = new Float64Array(size * size);
  const rows = new Set<number>();
  positions.forEach((position, at) => {
    const [row, column] = [Math.floor(position / size), position % size];
    rows.add(row);
    addRow(half, row * size, values[at], W, column * size, size);
  });
  const result = new Float64Array(size * size);
  for (const row of rows) {
    for (let i = 0; i < size; i++) addRow(result, i * size, W[i * size + row], half, row * size, size);
  }
  return result;
}

function addRow(dest: Float64Array, to: number, factor: number, src: Float64Array, from: number, length: number): void {
  for (let j = 0; j < length; j++) dest[to + j] += factor * src[from + j];
}
