import type { Box } from "../../generated/src/index.js";
import { lastAtMost } from "../algebra/ranking.js";
import type { Sparse } from "../algebra/sparse.js";
import type { Batch } from "./batch.js";
import { coalesce } from "./boxes.js";

/** Nodes are first gathered in cubes with this many along a side. */
const CELL = 16;

/** For each batch of differences, a few boxes that cover the columns of some matrices. `size` is that of one field. */
export function touchedBoxes(batches: readonly Batch[], size: number, matrices: readonly Sparse[]): Map<Batch, Box[]> {
  const offsets = batches.map(({ offset }) => offset);
  const cells = batches.map(() => new Map<number, { from: number[]; to: number[] }>());
  const cover = (element: number): void => {
    const at = lastAtMost(offsets, element);
    const { grids, offset, shape, isElements } = batches[at];
    if (isElements) return;
    const node = shape.map((_, axis) => grids[0].index(element - offset, axis));
    const key = node.reduceRight((sum, index, axis) => sum * shape[axis] + Math.floor(index / CELL), 0);
    const box = cells[at].get(key) ?? { from: [...node], to: [...node] };
    cells[at].set(key, box);
    for (const [axis, index] of node.entries()) {
      box.from[axis] = Math.min(box.from[axis], index);
      box.to[axis] = Math.max(box.to[axis], index + 1);
    }
  };
  for (const matrix of matrices) matrix.each((_, column) => cover(column % size));
  return new Map(batches.map((batch, at) => [batch, coalesce(cells[at].values(), CELL)]));
}
