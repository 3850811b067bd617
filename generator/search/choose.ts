/**
 * The choice of one member of a family. Each bound in turn is made as small as it can be and then relaxed a little;
 * within all of them the truncation errors are minimised. The search runs in doubles, but its only output is a list
 * of decimal pins: the member is rebuilt from them exactly.
 */
import { Matrix } from "ml-matrix";
import { range, tabulate } from "../arrays.js";
import { NoOperatorError } from "../errors.js";
import { Form, type Forms } from "../exact/form.js";
import type { Family } from "../family/family.js";
import { holds, type Inequality, minimise, type Objective, type SparseSymmetric } from "./barrier.js";
import { type Affine, SearchSpace } from "./space.js";

type Numbers = readonly (readonly number[])[];

/** The requirement `sign · matrix + t · scale ≻ 0`, for a t that should be small. Both matrices are symmetric. */
export interface Bound {
  readonly matrix: Forms;
  readonly sign?: 1 | -1;
  readonly scale: Numbers;
  /** The t to settle for, given the least possible. */
  allow(least: number): number;
}

const nearly = (least: number): number => 1.05 * least;

export const diagonal = (weights: readonly number[]): number[][] => Matrix.diag([...weights]).to2DArray();

/** Bounds the largest eigenvalue of norm⁻¹ · matrix. */
export function largestEigenvalue(matrix: Forms, norm: Numbers): Bound {
  return { matrix, sign: -1, scale: norm, allow: nearly };
}

/** Bounds the norm of rowNorm⁻¹ · matrix between the two given norms. */
export function operatorNorm(matrix: Forms, rowNorm: Numbers, columnNorm: Numbers = rowNorm): Bound {
  const rows = matrix.length;
  const size = rows + matrix[0].length;
  const bordered = tabulate(size, size, (i, j) =>
    i < rows === j < rows ? Form.zero : matrix[Math.min(i, j)][Math.max(i, j) - rows],
  );
  const norm = tabulate(size, size, (i, j) =>
    i < rows !== j < rows ? 0 : i < rows ? rowNorm[i][j] : columnNorm[i - rows][j - rows],
  );
  return largestEigenvalue(bordered, norm);
}

/** `matrix ⪰ μ · scale`, for the μ > 0 that `settle` picks given the largest possible. */
export function boundedBelow(matrix: Forms, scale: Numbers, settle: (best: number) => number, failure: string): Bound {
  return {
    matrix,
    scale,
    allow(least) {
      if (least < 0) return -settle(-least);
      throw new NoOperatorError(`The search found no ${failure}. Widen the closure or drop a pin.`);
    },
  };
}

/** M ⪰ α s sᵀ, as the bound t = 1/α in [[M, s], [sᵀ, t]] ⪰ 0. */
export function inverseBorrowing(M: Forms, s: readonly Form[]): Bound {
  const last = M.length;
  return {
    matrix: tabulate(last + 1, last + 1, (i, j) => M[i]?.[j] ?? s[Math.min(i, j)] ?? Form.zero),
    scale: tabulate(last + 1, last + 1, (i, j) => (i === last && j === last ? 1 : 0)),
    allow: (least) => 1.5 * least,
  };
}

/** Past this many free parameters, a search with bounds takes too long. */
export const MOST_BOUNDED_PARAMETERS = 100;

/** Pins every parameter that these forms depend on, so that the sum of their squares is least. */
export function smallest<T>(family: Family<T>, forms: readonly Form[]): Family<T> {
  const space = new SearchSpace(forms.map((form) => family.reduce(form)));
  return family.pin(space.round(range(space.dimension).map(() => 0)));
}

/** Pins every parameter that the bounds depend on. */
export function choose<T>(family: Family<T>, bounds: readonly Bound[], errors: readonly Form[]): Family<T> {
  const entries = new Set(bounds.flatMap(({ matrix }) => matrix.flatMap((row, i) => row.slice(i))));
  const space = new SearchSpace([...entries].filter((entry) => !entry.isConstant));
  if (space.dimension === 0) return family;
  const pull = Math.max(1, space.largestAtOrigin) ** -2;
  const settled: Inequality[] = [];
  let y = range(space.dimension).map(() => 0);
  for (const bound of bounds) {
    const { constant, slopes } = toInequality(bound, space);
    const open = { constant, slopes: [...slopes, nonzeros(bound.scale)] };
    let start = 1;
    while (!holds(open, [...y, start])) {
      start *= 2;
      if (start > 1e15) throw new NoOperatorError(`Every ${family.title} has huge entries. Check the pins.`);
    }
    const lastCoordinate = {
      linear: [...y.map(() => 0), 1],
      quadratic: Matrix.zeros(y.length + 1, y.length + 1),
      pull,
    };
    y = minimise(lastCoordinate, [...settled, open], [...y, start]);
    const allowed = bound.allow(y.pop() ?? start);
    settled.push({ constant: Matrix.mul(bound.scale, allowed).add(constant), slopes });
  }
  return family.pin(space.round(minimise({ ...leastSquares(errors.map((error) => space.affine(error)), y), pull }, settled, y)));
}

export function toInequality({ matrix, sign = 1 }: Pick<Bound, "matrix" | "sign">, space: SearchSpace): Inequality {
  const upper = matrix.map((row, i) => row.slice(i).map((entry) => space.affine(entry)));
  const entries = tabulate(matrix.length, matrix.length, (i, j) => upper[Math.min(i, j)][Math.abs(i - j)]);
  return {
    constant: new Matrix(entries.map((row) => row.map((entry) => sign * entry.constant))),
    slopes: range(space.dimension).map((k) =>
      nonzeros(entries.map((row) => row.map((entry) => sign * entry.slope[k]))),
    ),
  };
}

export function nonzeros(matrix: Numbers): SparseSymmetric {
  const flat = matrix.flat();
  const positions = Int32Array.from(range(flat.length).filter((position) => flat[position] !== 0));
  return { positions, values: Float64Array.from(positions, (position) => flat[position]) };
}

/** The sum of the squared errors, relative to its value at `start`. */
export function leastSquares(rows: readonly Affine[], start: readonly number[]): Omit<Objective, "pull"> {
  const slopes = new Matrix(rows.map(({ slope }) => [...slope]));
  const constants = Matrix.columnVector(rows.map(({ constant }) => constant));
  const atStart = slopes.mmul(Matrix.columnVector([...start])).add(constants);
  const transposed = slopes.transpose().div(atStart.dot(atStart) || 1);
  return { linear: transposed.mmul(constants).getColumn(0), quadratic: transposed.mmul(slopes) };
}
