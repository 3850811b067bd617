import { sequence, type Task } from "../task.js";
import { type Scheme, sampler } from "./system.js";

/** The classical Runge–Kutta method on (u, u_t), with the stages of u_t eliminated. It loses a little energy. */
export const rk4: Scheme = {
  limit: Math.sqrt(8),
  fields: 6,
  dataVectors: 3,
  start(system, dt, u, ut) {
    const { combine } = system;
    const [stage, a1, a2, a3] = [0, 1, 2, 3].map(() => system.allocate());
    const [now, halfway, after] = [0, 1, 2].map(() => system.allocateData());
    system.sample(0, now);
    sequence(system.constrain(u, now), system.constrain(ut))();

    const atStage = (dest: Float64Array, data: Float64Array, alpha = 1, beta = 0): Task =>
      sequence(system.constrain(stage, data), system.accelerate(dest, stage, { alpha, beta, data }));
    const advance = sequence(
      system.accelerate(a1, u, { alpha: 1, data: now }),
      combine(stage, [1, u], [dt / 2, ut]),
      atStage(a2, halfway),
      combine(stage, [1, stage], [dt ** 2 / 4, a1]),
      atStage(a3, halfway),
      combine(stage, [1, u], [dt, ut], [dt ** 2 / 2, a2]),
      combine(a3, [1, a1], [1, a2], [1, a3]),
      combine(u, [1, u], [dt, ut], [dt ** 2 / 6, a3]),
      combine(ut, [1, ut], [dt / 3, a3], [-dt / 6, a1]),
      atStage(ut, after, dt / 6, 1),
      system.constrain(u, after),
      system.constrain(ut),
      () => now.set(after),
    );
    const [sampleHalfway, sampleNext] = [sampler(system, dt, 1 / 2, halfway), sampler(system, dt, 1, after)];
    return {
      state: [u, ut, now],
      solution: () => u,
      step(index) {
        sampleHalfway(index);
        sampleNext(index);
        advance();
      },
      energy: () => (system.squaredDistance(ut) + system.stiffness(u, u)) / 2,
    };
  },
};
