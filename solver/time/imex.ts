import { sequence } from "../task.js";
import { type FirstOrderSystem, rungeKutta, type Tableau } from "./runge-kutta.js";
import { energyOf, type Scheme, type SecondOrderSystem } from "./system.js";

const [a, b, c] = [0.24169426078821, 0.06042356519705, 0.1291528696059];
const weights = [0, 1 / 6, 1 / 6, 2 / 3];

/** IMEX-SSP3(4,3,3) of Pareschi and Russo 2005. Its implicit part is L-stable. */
const SSP3: Tableau = {
  explicit: [[], [0], [0, 1], [0, 1 / 4, 1 / 4], weights],
  implicit: { diagonal: a, rows: [[], [-a], [0, 1 - a], [b, c, 1 / 2 - a - b - c], weights] },
};

/** A third-order scheme that takes all damping implicitly, however stiff it is. */
export const imex: Scheme = {
  stableStep: (frequency) => Math.sqrt(3) / frequency,
  fields: 18,
  dataVectors: 4,
  start(system, dt, u, ut) {
    const data = system.allocateData();
    system.sample(0, data);
    sequence(system.constrain(u, data), system.constrain(ut))();
    return {
      state: [u, ut],
      solution: () => u,
      step: rungeKutta(inFirstOrder(system), SSP3, dt, [u, ut]),
      energy: () => energyOf(system, u, ut),
    };
  },
};

function inFirstOrder(system: SecondOrderSystem): FirstOrderSystem {
  const { combine, damping } = system;
  return {
    combine,
    allocate: (length) => system.allocate(length),
    allocateData: () => system.allocateData(),
    sample: (time, data) => system.sample(time, data),
    rate: ([du, dv], [u, v], data) =>
      sequence(combine(du, [1, v]), system.accelerate(dv, u, { alpha: 1, data }), system.constrain(dv)),
    constrain: ([u, v], data) => sequence(system.constrain(u, data), system.constrain(v)),
    implicit:
      damping &&
      ((gamma) => {
        const solve = damping.solver(gamma);
        return ([, v]) => solve(v);
      }),
  };
}
