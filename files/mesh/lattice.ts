/** The shape of a cell, as the polynomial through a tensor-product lattice of points. */
import type { Mapping, Point } from "../../solver/index.js";

export interface Lattice {
  readonly dimension: number;
  /** The parameters of the points along each axis, from 0 to 1. */
  readonly knots: readonly number[];
  /** With the first axis fastest. A file may leave out any but the corners. */
  readonly points: (Point | undefined)[];
}

export const equispaced = (degree: number): number[] => Array.from({ length: degree + 1 }, (_, i) => i / degree);

export const chebyshev = (degree: number): number[] => equispaced(degree).map((t) => (1 - Math.cos(Math.PI * t)) / 2);

/** The place, in a lattice of that degree, of the point with these indices. */
export const placeOf = (indices: readonly number[], degree: number): number =>
  indices.reduceRight((place, index) => place * (degree + 1) + index, 0);

export const indicesOf = (place: number, degree: number, dimension: number): number[] =>
  Array.from({ length: dimension }, (_, axis) => Math.floor(place / (degree + 1) ** axis) % (degree + 1));

/**
 * Fills in the missing points by transfinite interpolation (Gordon and Hall 1973): an edge from its ends, a face from
 * its edges, and the inside from the faces. So two cells that share the edges of a face also share the face.
 */
export function completed({ dimension, knots, points }: Lattice): Point[] {
  const degree = knots.length - 1;
  const known = [...points];

  function pointAt(indices: readonly number[]): Point {
    const place = placeOf(indices, degree);
    const inner = [...indices.keys()].filter((axis) => indices[axis] % degree !== 0);
    known[place] ??= blend(indices, inner);
    return known[place];
  }

  /** The Boolean sum P ⊕ Q = P + Q − PQ of the linear interpolations along some axes. */
  function blend(indices: readonly number[], [axis, ...rest]: readonly number[]): Point {
    const t = knots[indices[axis]];
    const across = (value: (indices: readonly number[]) => Point): Point => {
      const [low, high] = [value(indices.with(axis, 0)), value(indices.with(axis, degree))];
      return low.map((_, c) => (1 - t) * low[c] + t * high[c]);
    };
    if (rest.length === 0) return across(pointAt);
    const [P, Q, PQ] = [across(pointAt), blend(indices, rest), across((end) => blend(end, rest))];
    return P.map((_, c) => P[c] + Q[c] - PQ[c]);
  }

  return Array.from({ length: (degree + 1) ** dimension }, (_, place) => pointAt(indicesOf(place, degree, dimension)));
}

/** Lagrange interpolation, one axis at a time. Grids vary r fastest, so the last line along r is kept. */
export function mapOf(lattice: Lattice): Mapping {
  const { dimension, knots } = lattice;
  const whole = completed(lattice).flatMap((point) => point.slice(0, dimension));
  let line = { s: Number.NaN, q: Number.NaN, values: whole };
  return (r, s, q = 0) => {
    if (s !== line.s || q !== line.q)
      line = { s, q, values: contract(knots, dimension === 3 ? contract(knots, whole, q) : whole, s) };
    return contract(knots, line.values, r);
  };
}

/** Evaluates along the slowest axis. */
function contract(knots: readonly number[], values: readonly number[], t: number): number[] {
  const length = values.length / knots.length;
  const sums: number[] = [];
  for (let j = 0; j < knots.length; j++) {
    let weight = 1;
    for (let k = 0; k < knots.length; k++) if (k !== j) weight *= (t - knots[k]) / (knots[j] - knots[k]);
    for (let i = 0; i < length; i++) sums[i] = (j === 0 ? 0 : sums[i]) + weight * values[j * length + i];
  }
  return sums;
}
