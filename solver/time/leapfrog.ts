import { type Scheme, sampler } from "./system.js";
import { twoLevels } from "./two-levels.js";

/** u⁺ = 2u − u⁻ + dt² u_tt. It is of second order, and needs no field beyond the two levels. */
export const leapfrog: Scheme = {
  limit: 2,
  fields: 2,
  dataVectors: 1,
  start(system, dt, u, ut) {
    const data = system.allocateData();
    const sampleNext = sampler(system, dt, 1, data);
    system.sample(0, data);
    system.constrain(u, data)();
    system.accelerate(ut, u, { alpha: dt ** 2 / 2, beta: dt, gamma: 1, data })();
    sampleNext(0);
    system.constrain(ut, data)();

    return twoLevels(system, dt, [u, ut], [data], (previous, current) => {
      const advance = system.leapfrog(previous, current, dt ** 2, data);
      const constrain = system.constrain(previous, data);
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
