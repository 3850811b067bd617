/** The search for a tuned set. It is deterministic, and runs in doubles; its only output is a list of decimal pins. */
import { range, tabulate } from "../arrays.js";
import { NoOperatorError } from "../errors.js";
import { type Rational, toDouble, ZERO } from "../exact/rational.js";
import type { OnProgress } from "../exact/solve.js";
import { holds, type Inequality, lastCoordinate, minimise } from "../search/barrier.js";
import { leastSquares, shifted, toInequality } from "../search/choose.js";
import { SearchSpace } from "../search/space.js";
import { bandErrors } from "./errors.js";
import { requirementsOf, type Tuning, unknownsOf } from "./requirements.js";

const ROUNDS = 6;

/** Entries beyond about 10 are discouraged. */
const PULL = 0.01;

/** No entry moves by more than this when the pins are rounded. */
const ROUNDING = 1e-7;

/**
 * Values for the free parameters of the first and the second derivative.
 * @throws NoOperatorError if it finds no set that meets the requirements.
 */
export function searchPins(tuning: Tuning, onProgress?: OnProgress): Record<string, Rational> {
  const { order, closure } = tuning;
  const unknowns = unknownsOf(tuning);
  const { H, Q, M, s } = unknowns;
  const entries = range(closure).flatMap((i) => [
    H(i),
    ...range(closure)
      .slice(i)
      .flatMap((j) => [Q(i, j), M(i, j)]),
  ]);
  const space = new SearchSpace([...entries, ...range(order + 4).map(s)].filter((entry) => !entry.isConstant));

  const met: Inequality[] = [];
  let y = range(space.dimension).map(() => 0);
  for (const { meaning, matrix, shift } of requirementsOf(tuning, unknowns)) {
    const inequality = toInequality({ matrix }, space);
    const scale = tabulate(matrix.length, matrix.length, (i, j) =>
      shift ? toDouble(shift[i]?.[j] ?? ZERO) : Number(i === j),
    );
    const inside = entered(inequality, scale, met, y);
    if (!inside) {
      throw new NoOperatorError(
        `The search found no tuned set of order ${order} with closure ${closure} that has ${meaning}. Widen the closure, raise the radius, or lower α.`,
      );
    }
    y = inside;
    met.push(inequality);
  }

  const errorsAt = bandErrors(tuning, unknowns, space);
  for (const round of range(ROUNDS)) {
    onProgress?.(round, ROUNDS);
    y = minimise(leastSquares(errorsAt(y), y, PULL), met, y, round < 2 ? undefined : [1e2, 1e3, 1e4]);
  }
  return space.round(y, ROUNDING);
}

/** A point that meets one more inequality, found by shrinking the shift that it needs. */
function entered(
  inequality: Inequality,
  shift: number[][],
  met: readonly Inequality[],
  start: readonly number[],
): number[] | undefined {
  let { open, point } = shifted(inequality, shift, start);
  for (let weight = 10 / point[start.length]; !holds(inequality, point); weight *= 10) {
    if (weight > 1e9 || !holds(open, point)) return undefined;
    point = minimise(lastCoordinate(point.length, PULL), [...met, open], point, [weight]);
  }
  return point.slice(0, -1);
}
