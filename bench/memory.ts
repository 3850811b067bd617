/** Prints, as JSON, what leapfrog holds and allocates on one back end. It runs in a process of its own, with --expose-gc. */
import { GCProfiler, getHeapSpaceStatistics } from "node:v8";
import { type BackendName, Simulation, type WaveProblem } from "byparts/solver";
import { twoSpeeds } from "../examples/two-speeds.js";
import { curvedPulse, pulse } from "./problems.js";
import { residentBytes } from "./report.js";

const backend = process.argv[2] as BackendName;

function started(problem: WaveProblem): Simulation {
  const simulation = new Simulation(problem, { backend, threads: 1 });
  simulation.step(20);
  simulation.energy();
  return simulation;
}

const youngBytes = (): number =>
  getHeapSpaceStatistics().find((space) => space.space_name === "new_space")?.space_used_size ?? 0;

/** The bytes that `steps` steps allocate, less those of the measurement itself. A collection would hide some. */
function allocated(simulation: Simulation, steps: number): number {
  const measure = (count: number): number => {
    gc?.();
    const profiler = new GCProfiler();
    profiler.start();
    const before = youngBytes();
    simulation.step(count);
    const bytes = youngBytes() - before;
    return profiler.stop().statistics.length > 0 ? Number.MAX_SAFE_INTEGER : bytes;
  };
  const settled = (count: number): number => Math.min(...[1, 2, 3].map(() => measure(count)));
  return Math.max(0, settled(steps) - settled(0));
}

// The first runs leave compiled code behind and settle the allocator, neither of which is a cost per point.
const [warmUp, settling] = [1001, 3001].map((points) => started(pulse(points)));
const before = await residentBytes();
const simulation = started(pulse(3001));
const doublesPerPoint = ((await residentBytes()) - before) / 8 / simulation.points;
for (const held of [settling, simulation]) held.step();

const blocks = Object.entries(twoSpeeds(51).blocks).map(([name, { exact, ...block }]) => [name, block]);
const coupled = started({ ...pulse(0), blocks: Object.fromEntries(blocks), boundary: "dirichlet" });
const curved = started({ ...curvedPulse(21, 2, 1), boundary: "outflow" });
for (const small of [coupled, curved]) small.step(20_000);
console.log(
  JSON.stringify({
    doublesPerPoint,
    oneBlock: allocated(warmUp, 200),
    twoBlocks: allocated(coupled, 2000),
    curved: allocated(curved, 2000),
  }),
);
