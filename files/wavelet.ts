import { sampled, type Wavelet } from "../solver/index.js";
import { columnOf, withSamples } from "./arrays/read.js";
import { FileError } from "./errors.js";

export interface WaveletOptions {
  /** The time between samples, for a file of values alone. The first is at t = 0. */
  readonly dt?: number;
  /** Added to every time. */
  readonly delay?: number;
}

/** Reads a .npy or CSV file with two columns, of times and values; or, given `dt`, with the values alone. */
export function readWavelet(path: string, { dt, delay = 0 }: WaveletOptions = {}): Wavelet {
  return withSamples(path, (samples) => {
    const { shape, values, placeOf } = samples;
    if (dt !== undefined) {
      if (!(dt > 0)) throw new FileError(`its dt is ${dt}. Make it positive.`);
      if (shape.filter((size) => size > 1).length > 1)
        throw new FileError(
          "it has several columns, or decimal commas. With dt, give one column, with decimal points.",
        );
      return sampled(
        values.map((_, at) => delay + at * dt),
        values,
      );
    }
    if (shape.length !== 2 || shape[1] !== 2)
      throw new FileError(
        `it has the shape (${shape.join(", ")}). Give it two columns, of times and values; or one, and give dt.`,
      );
    const clock = /^t(?:ime)?(?![a-z])/i.test(samples.header?.[1] ?? "") ? 1 : 0;
    const times = columnOf(samples, clock);
    const early = times.findIndex((time, row) => time <= times[row - 1]);
    if (early >= 0)
      throw new FileError(
        `${placeOf(2 * early + clock)}: the time ${times[early]} follows ${times[early - 1]}. List rising times.`,
      );
    return sampled(
      times.map((time) => time + delay),
      columnOf(samples, 1 - clock),
    );
  });
}
