/** The speed, the data and the exact solution of one block, from their formulas. */
import { InputError } from "../../generator/errors.js";
import { differentiate } from "../../generator/formula/differentiate.js";
import { type Formula, fold } from "../../generator/formula/formula.js";
import type { Block, Evolving, Physics, Steady } from "../../solver/index.js";
import type { Formulas } from "./formulas.js";
import type { PhysicsFile } from "./schema.js";

interface Context {
  /** The block's key in the file, its own entries, and those at the top of the file. */
  readonly key: string;
  readonly own: PhysicsFile;
  readonly shared: PhysicsFile;
  readonly box: Block["box"];
  readonly end?: number;
}

export function physicsOf(context: Context, formulas: Formulas): Physics {
  const read = (name: string, pick: (physics: PhysicsFile) => string | undefined): Formula | undefined => {
    const [own, shared] = [pick(context.own), pick(context.shared)];
    if (own !== undefined) return formulas.parse(`${context.key}.${name}`, own);
    return shared === undefined ? undefined : formulas.parse(name, shared);
  };
  const atStart = (formula: Formula | undefined): Steady | undefined =>
    formula && formulas.evolving(formula).bind(undefined, 0);

  const speed = constantSpeed(
    read("speed", (physics) => physics.speed),
    context,
    formulas,
  );
  const exact = read("exact", (physics) => physics.exact);
  const forcing = read("forcing", (physics) => physics.forcing);
  const isZero = forcing?.op === "number" && forcing.value.n === 0n;
  return {
    speed,
    initial: {
      u: atStart(read("initial.u", (physics) => physics.initial?.u)),
      ut: atStart(read("initial.ut", (physics) => physics.initial?.ut)),
    },
    exact: exact && {
      u: formulas.evolving(exact),
      ut: formulas.evolving(differentiate(exact, "t")),
      gradient: formulas.axes.map((axis) => formulas.evolving(differentiate(exact, axis))),
    },
    forcing: forcing
      ? isZero
        ? undefined
        : formulas.evolving(forcing)
      : exact && forcingOf(exact, speed, context, formulas),
  };
}

function constantSpeed(formula: Formula | undefined, { key }: Context, formulas: Formulas): number {
  if (!formula) return 1;
  if (fold<boolean>(formula, (node, parts) => node.op === "variable" || parts.includes(true))) {
    throw new InputError(
      `${key}: the speed varies with place or time, which is not supported. Give each block a constant speed.`,
    );
  }
  return formulas.evolving(formula)(0, 0, 0, 0);
}

const PROBES = 2000;

/** Steps of a quasi-random sequence in time and the three axes. */
const STRIDES = [2, 3, 5, 7].map(Math.sqrt);

/** u_tt − c²Δu; or nothing, if that is rounding error at every probe, since a forcing costs more than all the rest of a step. */
function forcingOf(exact: Formula, speed: number, { box, end }: Context, formulas: Formulas): Evolving | undefined {
  const [utt, ...curvatures] = ["t", ...formulas.axes].map((name) =>
    formulas.evolving(differentiate(differentiate(exact, name), name)),
  );
  const forcing: Evolving = (t, x, y, z) => {
    let laplacian = 0;
    for (const curvature of curvatures) laplacian += curvature(t, x, y, z);
    return utt(t, x, y, z) - speed ** 2 * laplacian;
  };
  const ranges = [[0, end ?? (box.x[1] - box.x[0]) / speed], box.x, box.y ?? [0, 0], box.z ?? [0, 0]];
  for (let probe = 1; probe <= PROBES; probe++) {
    const [t, x, y, z] = ranges.map(([low, high], at) => low + (high - low) * ((probe * STRIDES[at]) % 1));
    const size = curvatures.reduce((sum, curvature) => sum + speed ** 2 * Math.abs(curvature(t, x, y, z)), 0);
    if (!(Math.abs(forcing(t, x, y, z)) <= 1e-10 * size + 1e-290)) return forcing;
  }
  return undefined;
}
