import { sequence } from "../task.js";
import { type FirstOrderSystem, rungeKutta, type Tableau } from "./runge-kutta.js";
import { energyOf, type Scheme, type SecondOrderSystem } from "./system.js";

const [a, b, c] = [0.24169426078821, 0.06042356519705, 0.1291528696059];
const REAL_LIMIT = 2.51;
const weights = [0, 1 / 6, 1 / 6, 2 / 3];

/** IMEX-SSP3(4,3,3) of Pareschi and Russo 2005. Its implicit part is L-stable. */
const SSP3: Tableau = {
  explicit: [[], [0], [0, 1], [0, 1 / 4, 1 / 4], weights],
  implicit: { diagonal: a, rows: [[], [-a], [0, 1 - a], [b, c, 1 / 2 - a - b - c], weights] },
};

/**
 * A third-order scheme that takes the relaxation implicitly, however stiff it is. Friction stays explicit: at an outflow
 * side it balances the flux, and splitting the two between the tableaus would leave first order.
 */
export const imex: Scheme = {
  stableStep: (frequency, damping) => Math.min(Math.sqrt(3) / frequency, REAL_LIMIT / damping),
  stages: 3,
  fields: 18,
  dataVectors: 9,
  start(system, dt, u, ut) {
    const firstOrder = inFirstOrder(system, dt);
    const data = firstOrder.allocateData();
    firstOrder.sample(0, data);
    firstOrder.constrain([u, ut], data)();
    return {
      state: [u, ut],
      solution: () => u,
      step: rungeKutta(firstOrder, SSP3, dt, [u, ut]),
      energy: () => energyOf(system, u, ut),
    };
  },
};

/**
 * The system in u and v = u_t. Where a jump of v is interpolated it takes in the nodes of a Dirichlet side, so those
 * must move with their data. The data are therefore g and then g_t, by a one-sided difference within the step.
 */
function inFirstOrder(
  system: SecondOrderSystem,
  dt: number,
): FirstOrderSystem & Required<Pick<FirstOrderSystem, "constrain">> {
  const { combine, damping } = system;
  const later = system.allocateData();
  const slopeOf = (data: Float64Array): Float64Array => data.subarray(later.length);
  const delta = dt / 8;
  return {
    combine,
    allocate: (length) => system.allocate(length),
    allocateData: () => system.allocateData(2),
    sample(time, data) {
      const slope = slopeOf(data);
      system.sample(time, data);
      system.sample(time + delta, slope);
      system.sample(time + 2 * delta, later);
      for (let at = 0; at < slope.length; at++)
        slope[at] = (4 * (slope[at] - data[at]) - (later[at] - data[at])) / (2 * delta);
    },
    rate: ([du, dv], [u, v], data) =>
      sequence(
        combine(du, [1, v]),
        system.accelerate(dv, u, { alpha: 1, data }),
        ...(damping ? [damping.add(dv, v, -1)] : []),
        system.constrain(dv),
      ),
    constrain: ([u, v], data) => sequence(system.constrain(u, data), system.constrain(v, slopeOf(data))),
    implicit:
      damping &&
      ((gamma) => {
        const solve = damping.solver("relaxation", gamma);
        return ([, v], data) => solve(v, slopeOf(data));
      }),
  };
}
