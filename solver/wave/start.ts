/** Sets a problem up: its model, its step, and a stepper at time 0. */
import type { EngineOptions } from "../engine/engine.js";
import { ProblemError } from "../errors.js";
import type { Grid } from "../grid/grid.js";
import { type Evolving, gridSignal } from "../grid/sample.js";
import { planSteps, SCHEME_BY_NAME, type SchemeName, type Suitable, schemeOf } from "../time/plan.js";
import type { Stepper } from "../time/system.js";
import { FirstOrderWaves } from "./first-order.js";
import type { Model } from "./model.js";
import { penaltiesOf, physicsOf, type WaveProblem } from "./problem.js";
import { isFirstOrder, type Scene } from "./scene.js";
import { SecondOrderWaves } from "./second-order.js";

/** The spectral radius is found to this relative tolerance, and then raised by it. */
const RADIUS_TOLERANCE = 1e-3;

export interface Run {
  readonly model: Model;
  readonly scheme: SchemeName;
  readonly stepper: Stepper;
  readonly dt: number;
  readonly steps: number;
  /** The step as a share of the largest stable one. */
  readonly cfl: number;
}

export function startRun(problem: WaveProblem, scene: Scene, options: EngineOptions): Run {
  const scheme = schemeOf(problem.time, suitableFor(scene));
  for (const [part, factor] of Object.entries(penaltiesOf(problem))) {
    if (factor < 1)
      throw new ProblemError(`The ${part} penalty is ${factor} times its stability limit. Use at least 1.`);
  }
  const { sources = [] } = problem;
  const model: Model = isFirstOrder(problem)
    ? new FirstOrderWaves(scene, sources, options)
    : new SecondOrderWaves(scene, sources, options, SCHEME_BY_NAME[scheme]);
  try {
    return startOn(model, problem, scheme);
  } catch (error) {
    model.engine.close();
    throw error;
  }
}

function startOn(model: Model, problem: WaveProblem, scheme: SchemeName): Run {
  const radius = model.spectralRadius(RADIUS_TOLERANCE) * (1 + RADIUS_TOLERANCE);
  if (!(radius > 0 && radius < Infinity)) {
    throw new ProblemError("The speeds and spacings are beyond the range of doubles. Rescale the problem.");
  }
  const stableStep = model.stableStep(radius);
  const { dt, steps } = planSteps(problem.time, stableStep);
  model.engine.expect(steps * SCHEME_BY_NAME[scheme].stages);
  const [u, ut] = (["u", "ut"] as const).map((part) => {
    const field = model.allocate();
    for (const grid of model.mesh.grids) {
      const values = initialValues(problem, grid, part);
      if (values) gridSignal(grid, `The initial ${part}`, values).sample(0, field, grid.offset);
    }
    return field;
  });
  return { model, scheme, stepper: model.start(dt, u, ut), dt, steps, cfl: dt / stableStep };
}

function suitableFor({ domain, layout }: Scene): Suitable {
  if (isFirstOrder(domain)) return { schemes: ["rk4"], reason: "the first-order system" };
  if (domain.coupling === "velocity") return { schemes: ["imex"], reason: "the coupling velocity, which is stiff" };
  const absorbs = layout.sides.some(([, { type, layer }]) => type === "outflow" || layer !== undefined);
  return {
    schemes: [...(absorbs ? [] : ["two-step" as const]), "rk4", "leapfrog", "imex"],
    reason: "outflow sides or layers",
  };
}

function initialValues(problem: WaveProblem, { name }: Grid, part: "u" | "ut"): Evolving | undefined {
  const { initial, exact } = physicsOf(problem, name);
  const given = initial?.[part];
  if (given) return (_, x, y, z) => given(x, y, z);
  if (exact && !exact[part])
    throw new ProblemError(`Block ${name} has no initial ${part}. Give initial.${part} or exact.${part}.`);
  return exact?.[part];
}
