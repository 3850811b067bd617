/** Nelder and Mead's search for the minimum of a function of a few variables that has no derivative at hand. */
import { range } from "../arrays.js";

const RESTARTS = 3;
const STEPS_PER_VARIABLE = 150;

interface Corner {
  readonly point: readonly number[];
  readonly value: number;
}

/** It starts afresh a few times from its best point, with edges of the length `step`, since a simplex can collapse. */
export function simplexSearch(
  f: (point: readonly number[]) => number,
  start: readonly number[],
  step: number,
): readonly number[] {
  const at = (point: readonly number[]): Corner => ({ point, value: f(point) });
  const towards = (from: readonly number[], to: Corner, part: number): Corner =>
    at(from.map((x, k) => x + part * (to.point[k] - x)));
  const sorted = (corners: readonly Corner[]): Corner[] => corners.toSorted((a, b) => a.value - b.value);

  const improved = (corners: readonly Corner[]): Corner[] => {
    const [best, worst, others] = [corners[0], corners[start.length], corners.slice(0, -1)];
    const centre = start.map((_, k) => others.reduce((sum, { point }) => sum + point[k], 0) / others.length);
    const reflected = towards(centre, worst, -1);
    if (reflected.value < best.value) return [...others, sorted([reflected, towards(centre, worst, -2)])[0]];
    if (reflected.value < others[others.length - 1].value) return [...others, reflected];
    const contracted = towards(centre, worst, 0.5);
    return contracted.value < worst.value
      ? [...others, contracted]
      : corners.map((corner) => towards(best.point, corner, 0.5));
  };
  return range(RESTARTS).reduce((point) => {
    const corners = sorted([point, ...point.map((x, k) => point.with(k, x + step))].map(at));
    return range(STEPS_PER_VARIABLE * start.length).reduce((simplex) => sorted(improved(simplex)), corners)[0].point;
  }, start);
}
