/**
 * The choice of one member of a family. Each bound in turn is made as small as it can be and then relaxed a little;
 * within all of them the truncation errors are minimised. The search runs in doubles, but its only output is a list
 * of decimal pins: the member is rebuilt from them exactly.
 */
import { range, tabulate } from "../arrays.js";
import { NoOperatorError } from "../errors.js";
import { Form, type Forms } from "../exact/form.js";
import type { Family } from "../family/family.js";
import { holds, type Inequality, lastCoordinate, minimise, type Objective } from "./barrier.js";
import { triangularFactor, type Vector } from "./doubles.js";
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

export const diagonal = (weights: readonly number[]): number[][] =>
  tabulate(weights.length, weights.length, (i, j) => (i === j ? weights[i] : 0));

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
    const inequality = toInequality(bound, space);
    const { open, point } = shifted(inequality, bound.scale, y);
    if (!holds(open, point)) throw new NoOperatorError(`Every ${family.title} has huge entries. Check the pins.`);
    y = minimise(lastCoordinate(point.length, pull), [...settled, open], point);
    const allowed = bound.allow(y.pop() ?? 0);
    const constant = inequality.constant.map((row, i) => row.map((entry, j) => entry + allowed * bound.scale[i][j]));
    settled.push({ ...inequality, constant });
  }
  const objective = leastSquares(
    errors.map((error) => space.affine(error)),
    y,
    pull,
  );
  return family.pin(space.round(minimise(objective, settled, y)));
}

const vectors = (rows: Numbers): Vector[] => rows.map((row) => Float64Array.from(row));

/** The inequality with t · scale added, t being one more coordinate, and a t for which it holds at y, if any sane one does. */
export function shifted(
  inequality: Inequality,
  scale: Numbers,
  y: readonly number[],
): { open: Inequality; point: number[] } {
  const open = { ...inequality, slopes: [...inequality.slopes, vectors(scale)] };
  let t = 1;
  while (t < 1e15 && !holds(open, [...y, t])) t *= 2;
  return { open, point: [...y, t] };
}

export function toInequality({ matrix, sign = 1 }: Pick<Bound, "matrix" | "sign">, space: SearchSpace): Inequality {
  const upper = matrix.map((row, i) => row.slice(i).map((entry) => space.affine(entry)));
  const part = (pick: (entry: Affine) => number): Vector[] =>
    vectors(tabulate(matrix.length, matrix.length, (i, j) => sign * pick(upper[Math.min(i, j)][Math.abs(i - j)])));
  return {
    constant: part(({ constant }) => constant),
    slopes: range(space.dimension).map((k) => part(({ slope }) => slope[k])),
  };
}

/** The sum of the squared errors, relative to its value at `start`. */
export function leastSquares(errors: readonly Affine[], start: readonly number[], pull: number): Objective {
  const size =
    Math.hypot(
      ...errors.map(({ constant, slope }) => slope.reduce((sum, factor, k) => sum + factor * start[k], constant)),
    ) || 1;
  const columns = [
    ...start.map((_, k) => errors.map(({ slope }) => slope[k] / size)),
    errors.map(({ constant }) => constant / size),
  ];
  const slopes = triangularFactor(vectors(columns));
  return { linear: start.map(() => 0), residual: slopes[start.length], slopes: slopes.slice(0, -1), pull };
}
