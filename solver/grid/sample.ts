import { ProblemError } from "../errors.js";
import { AXES, type Grid } from "./grid.js";

/** A function of time and place. Coordinates beyond the problem's dimension are 0. */
export type Evolving = (t: number, x: number, y: number, z: number) => number;

/** A function that is sampled on some nodes, with the words that name it if it gives no number. */
export interface Signal {
  readonly size: number;
  /** Writes its values at a time into `size` elements of `dest`, from `start` on. */
  sample(time: number, dest: Float64Array, start: number): void;
}

/** The function on a block, laid out like the block's view of a field. */
export function gridSignal(grid: Grid, what: string, values: Evolving): Signal {
  const [xs] = grid.coordinates;
  const evaluate = checked(grid, what, values);
  return {
    size: grid.length,
    sample(time, dest, start) {
      grid.forEachLine((line, y, z) => {
        for (let i = 0; i < xs.length; i++) dest[start + line + i] = evaluate(time, xs[i], y, z);
      });
    },
  };
}

/** The function on some elements of a block. */
export function nodeSignal(grid: Grid, elements: Int32Array, what: string, values: Evolving): Signal {
  const [x, y, z] = AXES.map((_, axis) =>
    Float64Array.from(elements, (element) => grid.coordinates[axis]?.[grid.nodeAt(element)[axis]] ?? 0),
  );
  const evaluate = checked(grid, what, values);
  return {
    size: elements.length,
    sample(time, dest, start) {
      for (let i = 0; i < x.length; i++) dest[start + i] = evaluate(time, x[i], y[i], z[i]);
    },
  };
}

function checked(grid: Grid, what: string, values: Evolving): Evolving {
  return (t, x, y, z) => {
    const value = values(t, x, y, z);
    return Number.isFinite(value) ? value : refuse(grid, what, value, t, [x, y, z]);
  };
}

function refuse(grid: Grid, what: string, value: unknown, time: number, point: readonly number[]): never {
  const place = grid.shape.map((_, axis) => `${AXES[axis]} = ${+point[axis].toPrecision(6)}`).join(", ");
  const outcome = typeof value === "number" && !Number.isNaN(value) ? "infinite" : "not a number";
  throw new ProblemError(
    `${what} is ${outcome} at ${place}, t = ${+time.toPrecision(6)} in block ${grid.name}. Make it finite on the whole grid.`,
  );
}
