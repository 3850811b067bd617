import type { CompiledOperator } from "../../generated/src/index.js";
import type { Space } from "../algebra/linear-map.js";
import { ProblemError } from "../errors.js";
import { type BlockShape, Grid } from "./grid.js";

/** All the blocks of a problem. A field is one array that holds them in turn; its padding stays zero. */
export class Mesh implements Space {
  readonly grids: readonly Grid[];
  readonly size: number;
  readonly points: number;

  constructor(blocks: Readonly<Record<string, BlockShape>>, operator: CompiledOperator<"d2">) {
    const grids: Grid[] = [];
    let size = 0;
    for (const [name, block] of Object.entries(blocks)) {
      const grid = new Grid(name, block, operator, size);
      const [first = grid] = grids;
      if (grid.shape.length !== first.shape.length) {
        throw new ProblemError(
          `Block ${first.name} is ${first.shape.length}D but block ${name} is ${grid.shape.length}D. Give all blocks the same axes.`,
        );
      }
      grids.push(grid);
      size += grid.length;
    }
    if (grids.length === 0) throw new ProblemError("The problem has no blocks. Give at least one.");
    this.grids = grids;
    this.size = size;
    this.points = grids.reduce((sum, grid) => sum + grid.points, 0);
  }

  grid(name: string): Grid {
    const found = this.grids.find((grid) => grid.name === name);
    if (found) return found;
    throw new ProblemError(
      `There is no block ${name}. The blocks are: ${this.grids.map((grid) => grid.name).join(", ")}.`,
    );
  }

  weight(element: number): number {
    let [low, high] = [0, this.grids.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.grids[middle].offset <= element) low = middle;
      else high = middle - 1;
    }
    const grid = this.grids[low];
    return grid.nodeAt(element).reduce((product, index, axis) => product * grid.weights[axis][index], 1);
  }

  inner(u: Float64Array, v: Float64Array): number {
    return this.grids.reduce((sum, grid) => sum + grid.inner(grid.view(u), grid.view(v)), 0);
  }

  /** The element of each node in a field: block after block, with x fastest. */
  elements(grids = this.grids): Int32Array {
    const elements = new Int32Array(grids.reduce((sum, grid) => sum + grid.points, 0));
    let count = 0;
    for (const grid of grids) {
      grid.forEachLine((start) => {
        for (let i = 0; i < grid.shape[0]; i++) elements[count++] = grid.offset + start + i;
      });
    }
    return elements;
  }
}
