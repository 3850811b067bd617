/**
 * A small semidefinite programme in doubles: minimise a convex quadratic while some symmetric matrices, each affine
 * in y, stay positive definite. Newton's method follows the central path of the log-determinant barrier. Its Hessian is
 * never formed: at high orders the feasible set is so thin that only a QR factorisation of its root keeps any digits.
 */
import { range } from "../arrays.js";
import { addScaled, cholesky, dotProduct, leastSquaresStep, solveLower, transposed, type Vector } from "./doubles.js";

/** The requirement `constant + Σ y[k] · slopes[k] ≻ 0`. Each matrix is given by its rows. */
export interface Inequality {
  readonly constant: readonly Vector[];
  readonly slopes: readonly (readonly Vector[])[];
}

/** `linear · y + ½ ‖residual + Σ y[k] · slopes[k]‖²`. */
export interface Objective {
  readonly linear: readonly number[];
  readonly residual: Vector;
  readonly slopes: readonly Vector[];
  /** The weight of ½ y · y in the barrier, which keeps y from running off where nothing bounds it. */
  readonly pull: number;
}

/** The objective that is the last of so many coordinates. */
export function lastCoordinate(dimension: number, pull: number): Objective {
  const none = new Float64Array(0);
  return {
    linear: range(dimension).map((k) => Number(k === dimension - 1)),
    residual: none,
    slopes: range(dimension).map(() => none),
    pull,
  };
}

const PATH_WEIGHTS = [1, 2e1, 4e2, 8e3, 1.6e5];
const MAX_NEWTON_STEPS = 60;

export const holds = (inequality: Inequality, y: readonly number[]): boolean => factorise(inequality, y) !== undefined;

/** A point near the minimum, from a `start` at which every inequality holds. `path` lists the weights of the objective. */
export function minimise(
  objective: Objective,
  inequalities: readonly Inequality[],
  start: readonly number[],
  path: readonly number[] = PATH_WEIGHTS,
): number[] {
  let y = [...start];
  for (const weight of path) {
    for (let count = 0; count < MAX_NEWTON_STEPS; count++) {
      const { direction, decrement } = newtonStep(objective, weight, inequalities, y);
      if (!(decrement >= 0.01)) break;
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

function combined(constant: Vector, slope: (k: number) => Vector | undefined, y: readonly number[]): Vector {
  const sum = constant.slice();
  y.forEach((value, k) => {
    const direction = slope(k);
    if (direction) addScaled(sum, value, direction);
  });
  return sum;
}

function factorise({ constant, slopes }: Inequality, y: readonly number[]): Vector[] | undefined {
  return cholesky(constant.map((row, i) => combined(row, (k) => slopes[k]?.[i], y)));
}

/** The weighted objective plus the barrier. */
function merit(
  { linear, residual, slopes, pull }: Objective,
  weight: number,
  inequalities: readonly Inequality[],
  y: readonly number[],
): number {
  const error = combined(residual, (k) => slopes[k], y);
  let sum = y.reduce(
    (sum, value, k) => sum + value * (weight * linear[k] + (pull * value) / 2),
    (weight * dotProduct(error, error)) / 2,
  );
  for (const inequality of inequalities) {
    const L = factorise(inequality, y);
    if (!L) return Number.POSITIVE_INFINITY;
    for (const [i, row] of L.entries()) sum -= 2 * Math.log(row[i]);
  }
  return sum;
}

/** The Hessian is AᵀA. Column k of A lists the objective's slope, the pull, and L⁻¹ · slope · L⁻ᵀ for each inequality. */
function newtonStep(
  { linear, residual, slopes, pull }: Objective,
  weight: number,
  inequalities: readonly Inequality[],
  y: readonly number[],
): { direction: number[]; decrement: number } {
  const error = combined(residual, (k) => slopes[k], y);
  const factors = inequalities.map((inequality) => factorise(inequality, y) ?? []);
  const gradient = y.map((value, k) => weight * (linear[k] + dotProduct(slopes[k], error)) + pull * value);
  const height = factors.reduce((sum, { length }) => sum + (length * (length + 1)) / 2, error.length + y.length);
  const A = y.map((_, k) => {
    const column = new Float64Array(height);
    addScaled(column, Math.sqrt(weight), slopes[k]);
    column[error.length + k] = Math.sqrt(pull);
    let at = error.length + y.length;
    factors.forEach((L, which) => {
      const slope = inequalities[which].slopes[k];
      const rows = slope ? solveLower(L, transposed(solveLower(L, slope))) : [];
      rows.forEach((row, i) => {
        gradient[k] -= row[i];
        for (let j = 0; j <= i; j++) column[at + (i * (i + 1)) / 2 + j] = j < i ? Math.SQRT2 * row[j] : row[j];
      });
      at += (L.length * (L.length + 1)) / 2;
    });
    return column;
  });
  return leastSquaresStep(A, gradient);
}
