import type { SecondOrderSystem, Stepper } from "./system.js";

/** A scheme's work for one assignment of the two fields to the two time levels. */
interface Phase {
  /** Overwrites the previous level with the next. */
  step(index: number): void;
  /** The potential part of the conserved energy, between the two levels. */
  stiffness(): number;
}

/**
 * The frame of a two-level scheme. `levels` hold steps 0 and 1 at first, and then take turns; `resample` gets the
 * step that the later one holds. The energy belongs to the half step between the levels, so it is the same after no step as
 * after one.
 */
export function twoLevels(
  system: SecondOrderSystem,
  dt: number,
  levels: readonly [Float64Array, Float64Array],
  resample: (latest: number) => void,
  phase: (previous: Float64Array, current: Float64Array) => Phase,
): Stepper {
  const phases = [phase(levels[1], levels[0]), phase(levels[0], levels[1])];
  return {
    state: levels,
    resume: (steps) => resample(Math.max(steps, 1)),
    solution: (steps) => levels[steps % 2],
    step(index) {
      if (index > 0) phases[index % 2].step(index);
    },
    energy: (steps) => (system.squaredDistance(...levels) / dt ** 2 + phases[Math.max(steps, 1) % 2].stiffness()) / 2,
  };
}
