/** Whole leapfrog steps of the solver, beside a CSR product of the same operator in C. docs/performance.md has the method. */
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { discretize, Simulation } from "byparts/solver";
import { Bench } from "tinybench";
import { startBaseline } from "./csr.js";
import { pulse } from "./pulse.js";

const POINTS = 1001;
const ROUNDS = 15;
const STEPS = 20;
const TARGETS = { ts: 2, wasm: 4 };
const BACKENDS = ["ts", "wasm"] as const;

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

function verdict(isMet: boolean, target: string): string {
  if (!isMet) process.exitCode = 1;
  return `${isMet ? "meets" : "MISSES"} ${target}`;
}

/** The seconds that one call takes. */
function timeOf(work: () => void): number {
  const bench = new Bench({ time: 0, iterations: 1, warmup: false, throws: true });
  const [{ result }] = bench.add("steps", work, { async: false }).runSync();
  return result.state === "completed" ? result.latency.mean / 1000 : Number.NaN;
}

const problem = pulse(POINTS);
const operator = discretize(problem);
const x = new Float64Array(operator.points).map((_, node) => Math.sin(node));
const baseline = startBaseline(operator.assemble(), x);
const squares = operator.apply(x).reduce((sum, value) => sum + value ** 2, 0);
if (!(Math.abs((await baseline.run(1)).squares / squares - 1) < 1e-10))
  throw new Error("The baseline computes another product.");

const simulations = BACKENDS.map((backend) => new Simulation(problem, { backend }));
for (const simulation of simulations) simulation.step(5 * STEPS);
const rounds: number[][] = [];
for (let round = 0; round < ROUNDS; round++) {
  rounds.push([
    (await baseline.run(STEPS)).seconds,
    ...simulations.map((simulation) => timeOf(() => simulation.step(STEPS))),
  ]);
}
baseline.close();

const speed = (column: number): string =>
  `${((STEPS * operator.points) / median(rounds.map((round) => round[column])) / 1e6).toFixed(0).padStart(5)} million points/s`;
console.log(
  `Order 4, ${POINTS}² points, one thread, medians of ${ROUNDS} rounds (${cpus()[0].model}, Node ${process.version})\n`,
);
console.log(`CSR product in C    ${speed(0)}`);
for (const [at, backend] of BACKENDS.entries()) {
  const ratio = median(rounds.map((round) => round[0] / round[at + 1]));
  const label = `leapfrog step, ${backend}`.padEnd(20);
  console.log(
    `${label}${speed(at + 1)}  ${ratio.toFixed(2)} × C  ${verdict(ratio >= TARGETS[backend], `${TARGETS[backend]} ×`)}`,
  );
}

for (const backend of BACKENDS) {
  const script = fileURLToPath(new URL("memory.ts", import.meta.url));
  const output = execFileSync(process.execPath, [...process.execArgv, "--expose-gc", script, backend], {
    encoding: "utf8",
  });
  const { doublesPerPoint, oneBlock, twoBlocks }: Record<string, number> = JSON.parse(output);
  console.log(
    `\n${backend}: holds ${doublesPerPoint.toFixed(2)} doubles per point  ${verdict(doublesPerPoint <= 3, "3")}`,
  );
  console.log(`${backend}: allocates ${oneBlock} bytes in 200 steps  ${verdict(oneBlock === 0, "0")}`);
  console.log(
    `${backend}: allocates ${twoBlocks} bytes in 2,000 steps across a 2:1 interface  ${verdict(twoBlocks === 0, "0")}`,
  );
}
