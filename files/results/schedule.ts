/** What a run writes, and after which of its steps. */
import { range } from "d3-array";
import { FileError } from "../errors.js";
import type { PictureOptions } from "../pictures/snapshot.js";

export const FORMATS = ["png", "npy", "vtk"] as const;
export type Format = (typeof FORMATS)[number];

export interface Output {
  /** Their times; or their number, at equal intervals after one at the start. The default is 10. */
  readonly snapshots?: number | readonly number[];
  /** The files of each snapshot. The default is all. */
  readonly formats?: readonly Format[];
  /** The frames of the film, after one at the start. The default is 60, and 0 makes no film. */
  readonly frames?: number;
  readonly picture?: PictureOptions;
}

/** Rising step numbers. */
export interface Schedule {
  readonly snapshots: readonly number[];
  readonly frames: readonly number[];
  readonly energies: readonly number[];
}

const ENERGY_SAMPLES = 200;

export function scheduleOf({ snapshots = 10, frames = 60 }: Output, steps: number, dt: number): Schedule {
  function evenly(what: string, count: number): number[] {
    if (!Number.isInteger(count) || count < 0)
      throw new FileError(`${what} is ${count}. Give a whole number from 0 up.`);
    const parts = Math.min(count, steps);
    return parts === 0 ? [] : range(parts + 1).map((part) => Math.round((part * steps) / parts));
  }
  function nearest(time: number): number {
    const step = Math.round(time / dt);
    if (step >= 0 && step <= steps) return step;
    throw new FileError(
      `A snapshot is asked for at t = ${time}, but the run lasts from 0 to ${+(steps * dt).toPrecision(6)}. Move or remove it.`,
    );
  }
  return {
    snapshots:
      typeof snapshots === "number"
        ? evenly("The number of snapshots", snapshots)
        : [...new Set(snapshots.map(nearest))].sort((a, b) => a - b),
    frames: evenly("The number of frames", frames),
    energies: evenly("The number of energies", ENERGY_SAMPLES),
  };
}
