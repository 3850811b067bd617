import { AXES, type Point } from "../grid/shape.js";

export const dot = (a: Point, b: Point): number => a.reduce((sum, value, axis) => sum + value * b[axis], 0);

export const minus = (a: Point, b: Point): number[] => a.map((value, axis) => value - b[axis]);

export function distance(a: Point, b: Point): number {
  let squares = 0;
  for (let axis = 0; axis < a.length; axis++) squares += (a[axis] - b[axis]) ** 2;
  return Math.sqrt(squares);
}

/** The corners of the unit cube of a dimension, with the first axis fastest. */
export function unitCorners(dimension: number): number[][] {
  return Array.from({ length: 2 ** dimension }, (_, bits) =>
    Array.from({ length: dimension }, (_, axis) => (bits >> axis) & 1),
  );
}

/** Such as `x = 0.5, y = 1`. What is only rounding beside the largest coordinate shows as 0. */
export function showPoint(point: Point, names: readonly string[] = AXES): string {
  const noise = 1e-14 * Math.max(...point.map(Math.abs).filter(Number.isFinite));
  return point
    .map((value, axis) => `${names[axis]} = ${Math.abs(value) < noise ? 0 : +value.toPrecision(6)}`)
    .join(", ");
}
