/** One-dimensional matrices, set on every line of a grid along one axis. They act on whole fields. */
import { Sparse, type Visit } from "../algebra/sparse.js";
import type { Grid } from "./grid.js";

/** `entries` visits those of the line that starts at the node `first`. */
export function alongAxis(grid: Grid, axis: number, entries: (visit: Visit, first: number) => void): Sparse {
  const stride = grid.strides[axis];
  return Sparse.of((put) =>
    grid.forEachNode((first) => {
      if (grid.index(first, axis) > 0) return;
      const origin = grid.offset + first;
      entries((row, column, value) => put(origin + row * stride, origin + column * stride, value), first);
    }),
  );
}

/** D1, by the parameter of that axis. */
export function derivativeMatrix(grid: Grid, axis: number): Sparse {
  const { rows, pointers, indices, values } = grid.lines[axis].derivative;
  return alongAxis(grid, axis, (visit) => {
    for (let row = 0; row < rows; row++)
      for (let at = pointers[row]; at < pointers[row + 1]; at++) visit(row, indices[at], values[at]);
  });
}
