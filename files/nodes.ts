/** The nodes of a block, from arrays whose last index runs along r. */
import { AXES, type NodeArrays } from "../solver/grid/shape.js";
import type { NdArray } from "./arrays/npy.js";
import { coordinateColumns, withSamples } from "./arrays/read.js";
import { FileError } from "./errors.js";

export type Nodes = NodeArrays & { readonly shape: readonly number[] };

const count = (shape: readonly number[]): number => shape.reduce((product, size) => product * size, 1);

/** From one array for each of x, y and z. */
export function nodesOf(arrays: readonly NdArray[]): Nodes {
  const shapes = arrays.map(({ shape }) => shape.filter((size) => size !== 1));
  const odd = shapes.findIndex((shape) => `${shape}` !== `${shapes[0]}`);
  if (odd >= 0)
    throw new FileError(
      `x has the shape (${shapes[0].join(", ")}), and ${AXES[odd]} (${shapes[odd].join(", ")}). Make them alike.`,
    );
  const [x, y, z] = arrays.map(({ values }) => values);
  return { x, y, z, shape: shapes[0].toReversed() };
}

/**
 * Reads all coordinates from one .npy or CSV file: a list of points with r fastest, which needs the `shape` along r, s
 * and q; or an array whose last or first index picks the coordinate.
 */
export function readNodes(path: string, shape?: readonly number[]): Nodes {
  return withSamples(path, (samples) => {
    const { shape: own, values } = samples;
    if (own.length > 2 && own[own.length - 1] > 3 && own[0] <= 3) {
      const size = values.length / own[0];
      const parts = AXES.slice(0, own[0]).map((_, axis) => values.subarray(axis * size, (axis + 1) * size));
      return nodesOf(parts.map((values) => ({ shape: own.slice(1), values })));
    }
    const columns = coordinateColumns(samples);
    const sizes = own.length > 2 ? own.slice(0, -1) : columns.length === 1 ? [own[0]] : shape?.toReversed();
    if (!sizes || count(sizes) !== columns[0].length) {
      throw new FileError(
        `it lists ${columns[0].length} nodes${shape ? `, not ${shape.join(" × ")}` : ""}. Give their shape: the counts along r, s and q.`,
      );
    }
    return nodesOf(columns.map((values) => ({ shape: sizes, values })));
  });
}
