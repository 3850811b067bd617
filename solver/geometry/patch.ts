/** A map from a unit cube of up to three parameters into space, and the way back. */
import type { Point } from "../grid/shape.js";
import { distance, dot, minus } from "./points.js";

export type Patch = (parameters: readonly number[]) => Point;

/** The point of a patch that is nearest to some other. */
export interface Foot {
  readonly parameters: readonly number[];
  readonly distance: number;
}

const DIFFERENCE = 1e-7;
const WIDE_DIFFERENCE = 5e-6;
const MOST_STEPS = 40;
/** A start within this many samples of a foot would only lead to it again. */
const SAME_BASIN = 1.5;

/** By the Gauss–Newton method within the unit cube, from `start`. A step that does not come nearer is halved. */
export function footFrom(patch: Patch, target: Point, start: readonly number[]): Foot {
  const rounding = 4 * Number.EPSILON * Math.max(...target.map(Math.abs));
  let parameters = start.map(clamped);
  let place = patch(parameters);
  let gap = distance(place, target);
  for (let steps = 0; steps < MOST_STEPS && gap > rounding; steps++) {
    const tangents = parameters.map((value, axis) => {
      const step = value < 0.5 ? DIFFERENCE : -DIFFERENCE;
      return minus(patch(parameters.with(axis, value + step)), place).map((change) => change / step);
    });
    const change = leastSquares(tangents, minus(target, place));
    const before = gap;
    for (let share = 1; share > 0.05 && gap === before; share /= 2) {
      const next = parameters.map((value, axis) => clamped(value + share * change[axis]));
      if (!(distance(next, parameters) > Number.EPSILON)) break;
      const reached = patch(next);
      if (distance(reached, target) < gap) [parameters, place, gap] = [next, reached, distance(reached, target)];
    }
    if (gap > 0.999 * before) break;
  }
  return { parameters, distance: gap };
}

/**
 * Finds the feet of points on a patch, nearest first. It starts from several of the `samples` along each axis, because
 * a patch that closes on itself passes a point near its seam twice.
 */
export function footFinder(patch: Patch, samples: readonly number[]): (target: Point) => Foot[] {
  const starts = samples
    .reduce<number[][]>(
      (lattice, count) =>
        lattice.flatMap((head) => Array.from({ length: count }, (_, at) => [...head, (at + 0.5) / count])),
      [[]],
    )
    .map((parameters) => ({ parameters, place: patch(parameters) }));
  return (target) => {
    const nearest = starts
      .map(({ parameters, place }) => ({ parameters, distance: distance(place, target) }))
      .sort((a, b) => a.distance - b.distance)
      .slice(0, 2 * Math.max(1, samples.length));
    const feet: Foot[] = [];
    const isFound = (parameters: readonly number[], cells: number): boolean =>
      feet.some((foot) =>
        foot.parameters.every((value, axis) => Math.abs(value - parameters[axis]) * samples[axis] <= cells),
      );
    for (const { parameters } of nearest) {
      const foot = isFound(parameters, SAME_BASIN) ? undefined : footFrom(patch, target, parameters);
      if (foot && !isFound(foot.parameters, 1e-6)) feet.push(foot);
    }
    return feet.sort((a, b) => a.distance - b.distance);
  };
}

const clamped = (value: number): number => Math.min(1, Math.max(0, value));

/** The combination of the columns that is nearest to the target, by elimination on the normal equations. */
function leastSquares(columns: readonly Point[], target: Point): number[] {
  const rows = columns.map((column) => [...columns, target].map((other) => dot(column, other)));
  for (const [pivot, row] of rows.entries()) {
    for (const other of rows) {
      const factor = other === row ? 0 : other[pivot] / row[pivot];
      for (let at = 0; at < row.length; at++) other[at] -= factor * row[at];
    }
  }
  return rows.map((row, at) => row[columns.length] / row[at]);
}

/** The part of a vector that is tangent to a patch. The tangents are one-sided differences of second order. */
export function tangentPart(patch: Patch, parameters: readonly number[], vector: Point): Point {
  const tangents = parameters.map((value, axis) => {
    const step = value < 0.5 ? WIDE_DIFFERENCE : -WIDE_DIFFERENCE;
    const [here, near, far] = [0, 1, 2].map((steps) => patch(parameters.with(axis, value + steps * step)));
    return here.map((coordinate, a) => (4 * (near[a] - coordinate) - (far[a] - coordinate)) / (2 * step));
  });
  const weights = leastSquares(tangents, vector);
  return vector.map((_, a) => tangents.reduce((sum, tangent, axis) => sum + weights[axis] * tangent[a], 0));
}
