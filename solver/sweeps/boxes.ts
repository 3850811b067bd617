/** The algebra of boxes of nodes. */
import type { Box } from "../../generated/src/index.js";

export const wholeBox = (shape: readonly number[]): Box => ({ from: shape.map(() => 0), to: shape });

export const isEmpty = ({ from, to }: Box): boolean => from.some((low, axis) => low >= to[axis]);

export const volumeOf = ({ from, to }: Box): number => from.reduce((size, low, axis) => size * (to[axis] - low), 1);

/** The same box with another range along one axis. */
export const withRange = ({ from, to }: Box, axis: number, low: number, high: number): Box => ({
  from: from.with(axis, low),
  to: to.with(axis, high),
});

export const intersection = (a: Box, b: Box): Box => ({
  from: a.from.map((low, axis) => Math.max(low, b.from[axis])),
  to: a.to.map((high, axis) => Math.min(high, b.to[axis])),
});

export const hull = (a: Box, b: Box): Box => ({
  from: a.from.map((low, axis) => Math.min(low, b.from[axis])),
  to: a.to.map((high, axis) => Math.max(high, b.to[axis])),
});

/** Cuts a box into disjoint ones that lie outside all the holes, and ones that lie inside some. Rows stay long. */
export function carve(box: Box, holes: readonly Box[]): { outside: Box[]; inside: Box[] } {
  const inside: Box[] = [];
  const around = (whole: Box, hole: Box): Box[] => {
    const shared = intersection(whole, hole);
    if (isEmpty(shared)) return [whole];
    inside.push(shared);
    const parts: Box[] = [];
    for (let axis = whole.from.length - 1, rest = whole; axis >= 0; axis--) {
      const [low, high] = [shared.from[axis], shared.to[axis]];
      parts.push(withRange(rest, axis, rest.from[axis], low), withRange(rest, axis, high, rest.to[axis]));
      rest = withRange(rest, axis, low, high);
    }
    return parts.filter((part) => !isEmpty(part));
  };
  const outside = holes.reduce((boxes, hole) => boxes.flatMap((whole) => around(whole, hole)), [box]);
  return { outside, inside };
}

/** Fewer boxes that cover these. Two become one where that takes no more nodes, if all grow by `margin` on each side. */
export function coalesce(boxes: Iterable<Box>, margin: number): Box[] {
  const cost = ({ from, to }: Box): number => volumeOf({ from, to: to.map((high) => high + 2 * margin) });
  const kept: Box[] = [];
  const add = (box: Box): void => {
    const at = kept.findLastIndex((other) => cost(hull(box, other)) <= cost(box) + cost(other));
    if (at < 0) kept.push(box);
    else add(hull(box, kept.splice(at, 1)[0]));
  };
  for (const box of boxes) add(box);
  return kept;
}
