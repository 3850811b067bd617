/** Whole leapfrog steps of the solver, beside a CSR product of the same operator in C. */
import { discretize, Simulation, type WaveProblem } from "byparts/solver";
import { Bench } from "tinybench";
import { startBaseline } from "./csr.js";
import { median, verdict } from "./report.js";

const ROUNDS = 15;
const BACKENDS = ["ts", "wasm"] as const;

/** The seconds that one call takes. */
function timeOf(work: () => void): number {
  const bench = new Bench({ time: 0, iterations: 1, warmup: false, throws: true });
  const [{ result }] = bench.add("steps", work, { async: false }).runSync();
  return result.state === "completed" ? result.latency.mean / 1000 : Number.NaN;
}

/** Each round takes that many `steps`. The `targets` are multiples of the baseline's speed. */
export async function compareSteps(
  title: string,
  problem: WaveProblem,
  steps: number,
  targets: { ts?: number; wasm?: number },
): Promise<void> {
  const operator = discretize(problem);
  const x = new Float64Array(operator.points).map((_, node) => Math.sin(node));
  const baseline = startBaseline(operator.assemble(), x);
  const squares = operator.apply(x).reduce((sum, value) => sum + value ** 2, 0);
  if (!(Math.abs((await baseline.run(1)).squares / squares - 1) < 1e-10))
    throw new Error("The baseline computes another product.");

  const simulations = BACKENDS.map((backend) => new Simulation(problem, { backend }));
  for (const simulation of simulations) simulation.step(5 * steps);
  const rounds: number[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push([
      (await baseline.run(steps)).seconds,
      ...simulations.map((simulation) => timeOf(() => simulation.step(steps))),
    ]);
  }
  baseline.close();

  const speed = (column: number): string =>
    `${((steps * operator.points) / median(rounds.map((round) => round[column])) / 1e6).toFixed(0).padStart(5)} million points/s`;
  console.log(`\n${title}, medians of ${ROUNDS} rounds`);
  console.log(`CSR product in C    ${speed(0)}`);
  for (const [at, backend] of BACKENDS.entries()) {
    const [ratio, target] = [median(rounds.map((round) => round[0] / round[at + 1])), targets[backend]];
    const label = `leapfrog step, ${backend}`.padEnd(20);
    console.log(
      `${label}${speed(at + 1)}  ${ratio.toFixed(2)} × C  ${target ? verdict(ratio >= target, `${target} ×`) : ""}`,
    );
  }
}
