import type { Field } from "../grid/field.js";
import { type Colour, peakOf, shade } from "./colours.js";
import { type Slice, View } from "./view.js";

/** Eight-bit RGB pixels, row after row from the top. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly channels: 3;
  readonly data: Uint8Array;
}

const CURVE_ASPECT = 0.4;

/**
 * Draws the blocks of a solution, without any lettering: a curve in 1D; in 2D a map, from blue through white at zero to
 * red, with the blocks outlined; and in 3D that map on a slice. `size` is the longer side, in pixels.
 */
export function render(fields: readonly Field[], size = 960, slice?: Slice): Picture {
  const view = new View(fields, size, slice);
  const values = view.sample(fields);
  const peak = peakOf(values) || 1;
  const { width, ink } = view;
  const height = view.height > 1 ? view.height : Math.round(CURVE_ASPECT * size);

  function colourAt(column: number, row: number): Colour {
    if (view.height > 1) return shade(values[row * width + column] / peak, ink[row * width + column]);
    const [here, next] = [column, Math.min(width - 1, column + 1)].map(
      (near) => (0.5 - (0.45 * values[near]) / peak) * height,
    );
    return shade(row > Math.min(here, next) - 1.5 && row < Math.max(here, next) + 1.5 ? -0.8 : 0, ink[column]);
  }

  const data = new Uint8Array(3 * width * height);
  for (let pixel = 0; pixel < width * height; pixel++)
    data.set(colourAt(pixel % width, Math.floor(pixel / width)), 3 * pixel);
  return { width, height, channels: 3, data };
}
