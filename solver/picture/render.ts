import type { Field } from "../wave/simulation.js";

/** Eight-bit RGB pixels, row after row from the top. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly channels: 3;
  readonly data: Uint8Array;
}

type Colour = readonly number[];

const WHITE: Colour = [250, 250, 250];
const OUTSIDE: Colour = [205, 205, 205];
const OUTLINE: Colour = [50, 50, 50];
const NEGATIVE: Colour = [24, 82, 168];
const POSITIVE: Colour = [186, 32, 38];

/**
 * Draws the blocks of a solution: a curve in 1D; in 2D a map, from blue through white at zero to red, with the blocks
 * outlined; and in 3D that map on the plane halfway up. `size` is the longer side, in pixels.
 */
export function render(fields: readonly Field[], size = 960): Picture {
  const [x, y, z] = [0, 1, 2].map((axis) => {
    const ends = fields.flatMap(({ coordinates: { [axis]: nodes = [0] } }) => [nodes[0], nodes[nodes.length - 1]]);
    return { low: Math.min(...ends), length: Math.max(...ends) - Math.min(...ends) };
  });
  const peak =
    Math.max(...fields.map(({ values }) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0))) || 1;
  const isCurve = y.length === 0;
  const aspect = isCurve ? 0.4 : y.length / x.length;
  const [width, height] = [Math.min(1, 1 / aspect), Math.min(1, aspect)].map((share) =>
    Math.max(16, Math.round(size * share)),
  );

  const data = new Uint8Array(3 * width * height).fill(isCurve ? WHITE[0] : OUTSIDE[0]);
  const paint = (column: number, row: number, colour: Colour): void =>
    data.set(colour, 3 * ((height - 1 - row) * width + column));
  const pixels = (nodes: Float64Array, { low, length }: typeof x, count: number): number[] =>
    [nodes[0], nodes[nodes.length - 1]].map((end) => Math.round(((end - low) / length) * (count - 1)));

  for (const field of fields) {
    const [xs, ys, zs = [0]] = field.coordinates;
    const [left, right] = pixels(xs, x, width);
    const depth = (z.low + z.length / 2 - zs[0]) / (zs[zs.length - 1] - zs[0] || 1);
    if (depth < 0 || depth > 1) continue;
    const at = (column: number, fraction: number): number =>
      valueAt(field, [(column - left) / (right - left || 1), fraction, depth]) / peak;
    const [bottom, top] = isCurve ? [0, height - 1] : pixels(ys, y, height);
    for (let column = left; column <= right; column++) {
      const levels = [column, Math.min(right, column + 1)].map((near) => (0.5 + 0.45 * at(near, 0)) * height);
      for (let row = bottom; row <= top; row++) {
        if (column === left || column === right || row === bottom || row === top) paint(column, row, OUTLINE);
        else if (!isCurve) paint(column, row, diverging(at(column, (row - bottom) / (top - bottom))));
        else if (row > Math.min(...levels) - 1.5 && row < Math.max(...levels) + 1.5) paint(column, row, NEGATIVE);
      }
    }
  }
  return { width, height, channels: 3, data };
}

function diverging(value: number): Colour {
  return (value < 0 ? NEGATIVE : POSITIVE).map(
    (full, channel) => WHITE[channel] + Math.abs(value) * (full - WHITE[channel]),
  );
}

/** Multilinear interpolation, at fractions of the block's extent. */
function valueAt({ shape, values }: Field, fractions: readonly number[]): number {
  const along = (axis: number, slower: number): number => {
    if (axis < 0) return values[slower];
    const position = fractions[axis] * (shape[axis] - 1);
    const node = Math.min(Math.floor(position), shape[axis] - 2);
    const [low, high] = [0, 1].map((step) => along(axis - 1, slower * shape[axis] + node + step));
    return low + (position - node) * (high - low);
  };
  return along(shape.length - 1, 0);
}
