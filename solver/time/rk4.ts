import { IDLE, sequence, type Task } from "../task.js";
import { CLASSICAL } from "./runge-kutta.js";
import { energyOf, type Scheme, sampler } from "./system.js";

/** How far the region of stability reaches along the imaginary and the real axis. */
const IMAGINARY_LIMIT = Math.sqrt(8);
const REAL_LIMIT = 2.785;

/**
 * The classical Runge–Kutta method on (u, u_t). The stages of u_t are formed only where damping needs them. It loses a
 * little energy. With damping, a complex eigenvalue is no larger than the highest frequency, and a real one no larger
 * than the fastest damping.
 *
 * The two middle stages are not the solution at the half step, but lie ∓dt²/8 · u_tt from it. Their constraints are
 * moved likewise, or the mismatch at a Dirichlet side would cost accuracy.
 */
export const rk4: Scheme = {
  stableStep: (frequency, damping) =>
    damping > 0 ? Math.min(CLASSICAL.halfDisc / frequency, REAL_LIMIT / damping) : IMAGINARY_LIMIT / frequency,
  stages: 4,
  fields: 7,
  dataVectors: 4,
  start(system, dt, u, ut) {
    const { combine, damping } = system;
    const [stage, a1, a2, a3] = [0, 1, 2, 3].map(() => system.allocate());
    const velocity = damping ? system.allocate() : ut;
    const [now, halfway, after, blend] = [0, 1, 2, 3].map(() => system.allocateData());
    system.sample(0, now);
    sequence(system.constrain(u, now), system.constrain(ut))();

    /** Projects a field onto constraints whose data are that blend of the three samples. */
    const hold = (field: Float64Array, ...[a, b, c]: number[]): Task => {
      const constrain = system.constrain(field, blend);
      return constrain === IDLE ? IDLE : sequence(combine(blend, [a, now], [b, halfway], [c, after]), constrain);
    };
    const friction = (dest: Float64Array, alpha: number): Task => damping?.add(dest, velocity, -alpha) ?? IDLE;
    /** Friction may act on a node that a constraint ties to a moving side, so the stage takes the slope of the data. */
    const velocityAt = (share: number, slope: Float64Array): Task =>
      damping
        ? sequence(
            combine(velocity, [1, ut], [share * dt, slope]),
            hold(velocity, (4 * share - 3) / dt, (4 - 8 * share) / dt, (4 * share - 1) / dt),
          )
        : IDLE;
    const atStage = (dest: Float64Array, data: Float64Array, alpha = 1, beta = 0): Task =>
      sequence(system.accelerate(dest, stage, { alpha, beta, data }), friction(dest, alpha));
    const advance = sequence(
      system.accelerate(a1, u, { alpha: 1, data: now }),
      velocityAt(0, ut),
      friction(a1, 1),
      combine(stage, [1, u], [dt / 2, ut]),
      velocityAt(1 / 2, a1),
      hold(stage, -1 / 2, 2, -1 / 2),
      atStage(a2, halfway),
      combine(stage, [1, stage], [dt ** 2 / 4, a1]),
      velocityAt(1 / 2, a2),
      hold(stage, 1 / 2, 0, 1 / 2),
      atStage(a3, halfway),
      combine(stage, [1, u], [dt, ut], [dt ** 2 / 2, a2]),
      velocityAt(1, a3),
      combine(a3, [1, a1], [1, a2], [1, a3]),
      combine(u, [1, u], [dt, ut], [dt ** 2 / 6, a3]),
      combine(ut, [1, ut], [dt / 3, a3], [-dt / 6, a1]),
      system.constrain(stage, after),
      atStage(ut, after, dt / 6, 1),
      system.constrain(u, after),
      system.constrain(ut),
      () => now.set(after),
    );
    const [sampleHalfway, sampleNext] = [sampler(system, dt, 1 / 2, halfway), sampler(system, dt, 1, after)];
    return {
      state: [u, ut],
      resume: (steps) => system.sample(steps * dt, now),
      solution: () => u,
      step(index) {
        sampleHalfway(index);
        sampleNext(index);
        advance();
      },
      energy: () => energyOf(system, u, ut),
    };
  },
};
