import type { SolverOptions } from "./discretize.js";
import type { WaveProblem } from "./problem.js";
import { type Field, Simulation } from "./simulation.js";

export interface RunOptions extends SolverOptions {
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Report {
  readonly points: number;
  readonly steps: number;
  readonly dt: number;
  /** The time reached. */
  readonly time: number;
  readonly backend: string;
  readonly threads: number;
  /** With an exact solution: the absolute error over all blocks at the end, in the norm H and in the maximum norm. */
  readonly error?: { readonly l2: number; readonly max: number };
  readonly energy: { readonly initial: number; readonly final: number };
  readonly seconds: { readonly setup: number; readonly stepping: number };
}

export interface Result extends Report {
  /** The solution on a block at the end. */
  field(block: string): Field;
}

/** Point updates between two reports of progress, and steps between two checks for overflow. */
const BATCH_WORK = 2e7;
const CHECK_EVERY = 512;

/**
 * Runs a problem to its end.
 * @throws ProblemError if it is stated wrongly, and BlowUpError if its solution overflows.
 */
export function simulate(problem: WaveProblem, { onProgress, ...options }: RunOptions = {}): Result {
  const started = performance.now();
  const simulation = new Simulation(problem, options);
  const { points, steps, dt, backend } = simulation;
  const initial = simulation.energy();

  const ready = performance.now();
  const batch = Math.min(CHECK_EVERY, Math.ceil(BATCH_WORK / points));
  for (let done = 0; done < steps; done += batch) {
    onProgress?.(done, steps);
    simulation.step(Math.min(batch, steps - done));
    if ((done + batch) % CHECK_EVERY < batch) simulation.norm();
  }
  const seconds = { setup: (ready - started) / 1000, stepping: (performance.now() - ready) / 1000 };
  onProgress?.(steps, steps);

  const error = simulation.error();
  const energy = { initial, final: simulation.energy() };
  const report = {
    points,
    steps,
    dt,
    time: simulation.time,
    backend,
    threads: 1,
    ...(error && { error }),
    energy,
    seconds,
  };
  return { ...report, field: (block) => simulation.field(block) };
}
