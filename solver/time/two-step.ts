import { sequence } from "../task.js";
import { type Scheme, sampler } from "./system.js";
import { twoLevels } from "./two-levels.js";

/**
 * The fourth-order two-step scheme (Eriksson 2023, eq. 50), as a leapfrog step on u + dt²/12 · u_tt. The data of that
 * state, g + dt²/12 · g_tt, are (g⁻ + 10g + g⁺)/12 to the same order. It takes no damping.
 */
export const twoStep: Scheme = {
  stableStep: (frequency) => Math.sqrt(12) / frequency,
  stages: 2,
  fields: 3,
  dataVectors: 4,
  start(system, dt, u, ut) {
    const { combine } = system;
    const stage = system.allocate();
    const [before, now, after, blend] = [0, 1, 2, 3].map(() => system.allocateData());

    // The first step is Simpson's rule, u + dt·ut + dt²/6 · (a(0) + 2a(dt/2)), with a(0) recovered from the half step.
    system.sample(0, before);
    system.sample(dt / 2, blend);
    system.sample(dt, now);
    sequence(
      system.constrain(u, before),
      combine(stage, [1, u], [dt / 2, ut]),
      system.accelerate(stage, u, { alpha: dt ** 2 / 8, beta: 1, data: before }),
      system.constrain(stage, blend),
      combine(ut, [-1 / 3, u], [dt / 3, ut], [4 / 3, stage]),
      system.accelerate(ut, stage, { alpha: dt ** 2 / 3, beta: 1, data: blend }),
      system.constrain(ut, now),
    )();

    const sampleNext = sampler(system, dt, 1, after);
    const blendData = combine(blend, [1 / 12, before], [10 / 12, now], [1 / 12, after]);
    const resample = (latest: number): void => {
      system.sample((latest - 1) * dt, before);
      system.sample(latest * dt, now);
    };
    return twoLevels(system, dt, [u, ut], resample, (previous, current) => {
      const predict = system.accelerate(stage, current, { alpha: dt ** 2 / 12, gamma: 1, data: now });
      const advance = sequence(
        blendData,
        predict,
        system.constrain(stage, blend),
        system.accelerate(previous, stage, { alpha: dt ** 2, beta: -1, gamma: 2, base: current, data: blend }),
        system.constrain(previous, after),
        () => before.set(now),
        () => now.set(after),
      );
      return {
        step(index) {
          sampleNext(index);
          advance();
        },
        stiffness() {
          sequence(predict, system.constrain(stage, now))();
          return system.stiffness(previous, stage);
        },
      };
    });
  },
};
