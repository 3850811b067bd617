/** Time functions for point sources. */
import { interpolate, lagrange } from "../algebra/lagrange.js";
import { ProblemError, requirePositive } from "../errors.js";

export type Wavelet = (t: number) => number;

/** The Ricker wavelet of that peak frequency, with height 1. By default it is delayed until it starts from 1e-8. */
export function ricker(frequency: number, delay = 1.5 / frequency): Wavelet {
  requirePositive("The frequency of a Ricker wavelet", frequency);
  return (t) => {
    const square = (Math.PI * frequency * (t - delay)) ** 2;
    return (1 - 2 * square) * Math.exp(-square);
  };
}

/** The Gaussian of that standard deviation, with integral 1. By default it is delayed by six of them. */
export function gaussian(width: number, delay = 6 * width): Wavelet {
  requirePositive("The width of a Gaussian wavelet", width);
  return (t) => Math.exp(-(((t - delay) / width) ** 2) / 2) / (width * Math.sqrt(2 * Math.PI));
}

/** Piecewise cubic between the samples, and zero before the first and after the last. */
export function sampled(times: ArrayLike<number>, values: ArrayLike<number>): Wavelet {
  if (times.length < 2 || times.length !== values.length) {
    throw new ProblemError(
      `A sampled wavelet has ${times.length} times and ${values.length} values. Give as many of each, and at least 2.`,
    );
  }
  const nodes = Float64Array.from(times);
  const wrong = nodes.findIndex((t, at) => !(Number.isFinite(t + values[at]) && (at === 0 || t > nodes[at - 1])));
  if (wrong >= 0) {
    throw new ProblemError(
      `Sample ${wrong + 1} of a wavelet is ${values[wrong]} at t = ${nodes[wrong]}. Give finite values at rising times.`,
    );
  }
  return (t) => (t < nodes[0] || t > nodes[nodes.length - 1] ? 0 : interpolate(lagrange(nodes, t, 4), values));
}
