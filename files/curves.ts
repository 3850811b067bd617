/** Curves through points, for the edges of blocks. */
import { bisectRight, cumsum, pairs } from "d3-array";
import { distance, dot, minus } from "../solver/geometry/points.js";
import type { Curve, Point } from "../solver/index.js";
import { pointsOf, withSamples } from "./arrays/read.js";
import { FileError } from "./errors.js";

/** Reads a .npy or CSV file with a point in each row, and gives the spline through them. */
export const readCurve = (path: string): Curve => withSamples(path, (samples) => spline(pointsOf(samples)));

/** The cubic spline by chord length, with a parabola at each end. Through two points, it is a line. */
export function spline(points: readonly Point[]): Curve {
  requireAlike(points);
  const chords = pairs(points, distance);
  if (chords.length === 0) throw new FileError("a curve needs at least 2 points. Add some.");
  if (chords.includes(0)) throw new FileError(`point ${chords.indexOf(0) + 2} repeats the one before it. Remove it.`);
  const knots = [0, ...cumsum(chords)];
  const columns = points[0].map((_, axis) => points.map((point) => point[axis]));
  const bends = columns.map((values) => secondDerivatives(chords, values));
  return (t) => {
    const length = t * knots[chords.length];
    const at = bisectRight(knots, length, 1, chords.length) - 1;
    const b = (length - knots[at]) / (knots[at + 1] - knots[at]);
    const a = 1 - b;
    const [bendA, bendB] = [a, b].map((share) => ((share ** 3 - share) * chords[at] ** 2) / 6);
    return columns.map((y, axis) => a * y[at] + b * y[at + 1] + bendA * bends[axis][at] + bendB * bends[axis][at + 1]);
  };
}

/** By elimination on the tridiagonal conditions for a continuous slope. */
function secondDerivatives(h: readonly number[], y: readonly number[]): number[] {
  const n = h.length;
  if (n === 1) return [0, 0];
  // Row i reads m[i] = rest[i] + factor[i] · m[i + 1].
  const [factor, rest] = [[1], [0]];
  for (let i = 1; i < n; i++) {
    const pivot = 2 * (h[i - 1] + h[i]) + h[i - 1] * factor[i - 1];
    const kink = (y[i + 1] - y[i]) / h[i] - (y[i] - y[i - 1]) / h[i - 1];
    factor.push(-h[i] / pivot);
    rest.push((6 * kink - h[i - 1] * rest[i - 1]) / pivot);
  }
  const m = Array<number>(n + 1).fill(rest[n - 1] / (1 - factor[n - 1]));
  for (let i = n - 2; i >= 0; i--) m[i] = rest[i] + factor[i] * m[i + 1];
  return m;
}

/** The arc of the circle through three points, at an even pace. */
export function arc(start: Point, middle: Point, end: Point): Curve {
  requireAlike([start, middle, end]);
  const [chord, toStart, toEnd] = [minus(end, start), minus(start, middle), minus(end, middle)];
  const length = distance(start, end);
  const bulge = toStart.map((value, axis) => (dot(toStart, chord) / length ** 2) * chord[axis] - value);
  const height = Math.hypot(...bulge);
  if (!(height > 1e-12 * length))
    throw new FileError("the three points of this arc lie on a line. Give its two ends alone.");
  // Half the arc's angle, by the inscribed angle theorem.
  const half = Math.atan2(height * length, -dot(toStart, toEnd));
  return (t) => {
    const reach = (length * Math.sin(half * t)) / Math.sin(half);
    const [along, out] = [Math.cos(half * (1 - t)) / length, Math.sin(half * (1 - t)) / height];
    return start.map((value, axis) => value + reach * (along * chord[axis] + out * bulge[axis]));
  };
}

/** The two straight lines that join the ends of two curves the shorter way, and so do not cross. */
export function linesBetween(from: Curve, to: Curve): Curve[] {
  const [direct, crossed] = [0, 1].map((turn) => distance(from(0), to(turn)) + distance(from(1), to(1 - turn)));
  return [0, 1].map((end) => spline([from(end), to(crossed < direct ? 1 - end : end)]));
}

function requireAlike(points: readonly Point[]): void {
  const odd = points.findIndex(({ length }) => length !== points[0].length);
  if (odd < 0) return;
  throw new FileError(
    `point ${odd + 1} has ${points[odd].length} coordinate(s), and the first has ${points[0].length}. Make them alike.`,
  );
}
