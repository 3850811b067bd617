import type { Field } from "../grid/field.js";
import type { SolverOptions } from "./discretize.js";
import type { WaveProblem } from "./problem.js";
import type { Traces } from "./receivers.js";
import { type Progress, type Report, Simulation } from "./simulation.js";

export interface RunOptions extends SolverOptions {
  readonly onProgress?: Progress;
}

export interface Result extends Report {
  /** The solution on a block at the end. */
  field(block: string): Field;
  traces(): Traces;
}

/**
 * Runs a problem to its end.
 * @throws ProblemError if it is stated wrongly, and BlowUpError if its solution overflows.
 */
export function simulate(problem: WaveProblem, { onProgress, ...options }: RunOptions = {}): Result {
  const simulation = new Simulation(problem, options);
  try {
    simulation.advance(simulation.steps, onProgress);
    return { ...simulation.report(), field: (block) => simulation.field(block), traces: () => simulation.traces() };
  } finally {
    simulation.close();
  }
}
