/**
 * The stepping time to an error of 1e-8 on the two-speed problem: ours, beside the published order 6 with SAT coupling
 * and CSR products in C. Each side is searched for its own cheapest grid and step, by running it.
 */
import { compile, derive } from "byparts/generator";
import { classic6 } from "byparts/kernels";
import { discretize, Simulation, simulate, type WaveProblem } from "byparts/solver";
import { twoSpeeds } from "../examples/two-speeds.js";
import { sparseProduct } from "./baselines.js";
import { median, verdict } from "./report.js";

const GOAL = 1e-8;
const END = 2;
const ROUNDS = 5;

/** A run this short does not repay a compilation, so the default takes WebAssembly. */
const BACKENDS = ["auto", "native"] as const;

/** The two-step scheme applies the operator twice in a step. */
const PRODUCTS_PER_STEP = 2;

type Method = Pick<WaveProblem, "operators" | "coupling">;

interface Setting {
  readonly m: number;
  readonly steps: number;
  readonly error: number;
}

const problemOf = (method: Method, { m, steps }: Omit<Setting, "error">): WaveProblem => ({
  ...twoSpeeds(m),
  ...method,
  time: { end: END, steps },
});

function tried(method: Method, m: number, steps: number): Setting {
  return { m, steps, error: simulate(problemOf(method, { m, steps })).error?.l2 ?? Number.NaN };
}

const fewestStableSteps = (method: Method, m: number): number =>
  new Simulation({ ...twoSpeeds(m), ...method, time: { end: END, cfl: 1 } }).steps;

/** For each count of steps, or the fewest stable ones if those are more, it refines the grid until it meets the goal. */
function cheapest(method: Method, start: number, rate: number, stepCounts: readonly number[]): Setting {
  const found = new Map<number, Setting>();
  let m = start;
  for (const wanted of stepCounts) {
    if ([...found.keys()].some((steps) => steps > wanted)) continue;
    const at = (points: number): Setting => tried(method, points, Math.max(wanted, fewestStableSteps(method, points)));
    let setting = at(m);
    for (let count = 0; count < 6 && !(setting.error <= GOAL && setting.error > 0.93 * GOAL); count++) {
      setting = at(Math.ceil(1 + (setting.m - 1) * (setting.error / (0.97 * GOAL)) ** (1 / rate)));
    }
    if (setting.error > GOAL) continue;
    found.set(setting.steps, setting);
    m = setting.m;
  }
  return [...found.values()].sort((a, b) => a.m ** 2 * a.steps - b.m ** 2 * b.steps)[0];
}

export async function headline(): Promise<void> {
  const [d2, goodC2f, goodF2c] = await Promise.all([
    compile(derive("d2", { order: 12 })),
    compile(derive("interpolation", { order: 12, good: "c2f" })),
    compile(derive("interpolation", { order: 12, good: "f2c" })),
  ]);
  const ours: Method = { operators: { d2, interpolation: { goodC2f, goodF2c } } };
  const theirs: Method = { operators: classic6, coupling: "sat" };
  const [our, their] = [cheapest(ours, 131, 8, [110, 130, 160, 200]), cheapest(theirs, 341, 5, [160, 250, 400])];

  const operator = discretize(problemOf(theirs, their));
  const baseline = sparseProduct(operator.assemble(), new Float64Array(operator.points).fill(1));
  const rounds: number[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push([
      (await baseline.run(PRODUCTS_PER_STEP * their.steps)).seconds,
      ...BACKENDS.map((backend) => simulate(problemOf(ours, our), { backend }).seconds.stepping),
    ]);
  }
  baseline.close();

  const describe = ({ m, steps, error }: Setting): string =>
    `${m}² and ${2 * m - 1}² points, ${steps} steps, error ${error.toExponential(2)}`;
  const seconds = (at: number): string => `${median(rounds.map((round) => round[at])).toFixed(3)} s`;
  console.log(`\nTo an error of ${GOAL} on the two-speed problem, medians of ${ROUNDS} rounds`);
  console.log(`published order 6, SAT: ${describe(their)}\n  CSR products in C  ${seconds(0)}`);
  console.log(`tuned order 12: ${describe(our)}`);
  for (const [at, backend] of BACKENDS.entries()) {
    const ratio = median(rounds.map((round) => round[0] / round[at + 1]));
    console.log(
      `  ${backend.padEnd(19)}${seconds(at + 1)}  ${ratio.toFixed(1)} × sooner  ${verdict(ratio >= 30, "30 ×")}`,
    );
  }
}
