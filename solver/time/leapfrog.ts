import { sequence } from "../task.js";
import { type Scheme, sampler } from "./system.js";
import { twoLevels } from "./two-levels.js";

/**
 * u⁺ = 2u − u⁻ + dt² u_tt. It is of second order, and needs no field beyond the two levels. Friction takes the centred
 * u_t = (u⁺ − u⁻)/2dt, implicitly, so the energy falls at every step and the step need not be shorter.
 */
export const leapfrog: Scheme = {
  stableStep: (frequency) => 2 / frequency,
  stages: 1,
  fields: 2,
  dataVectors: 1,
  start(system, dt, u, ut) {
    const { damping } = system;
    const data = system.allocateData();
    const sampleNext = sampler(system, dt, 1, data);
    const solve = damping?.solver("friction", dt / 2);
    system.sample(0, data);
    system.constrain(u, data)();
    damping?.add(ut, ut, -dt / 2)();
    system.accelerate(ut, u, { alpha: dt ** 2 / 2, beta: dt, gamma: 1, data })();
    sampleNext(0);
    system.constrain(ut, data)();

    const resample = (latest: number): void => system.sample(latest * dt, data);
    return twoLevels(system, dt, [u, ut], resample, (previous, current) => {
      const update = system.leapfrog(previous, current, dt ** 2, data);
      const advance = damping ? sequence(damping.add(previous, previous, -dt / 2), update) : update;
      const constrain = solve?.(previous, data) ?? system.constrain(previous, data);
      return {
        step(index) {
          advance();
          sampleNext(index);
          constrain();
        },
        stiffness: () => system.stiffness(previous, current),
      };
    });
  },
};
