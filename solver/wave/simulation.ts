import { BlowUpError, ProblemError } from "../errors.js";
import type { Grid } from "../grid/grid.js";
import { type Evolving, gridSignal } from "../grid/sample.js";
import { planSteps, schemeOf } from "../time/plan.js";
import type { Stepper } from "../time/system.js";
import type { SolverOptions } from "./discretize.js";
import { penaltiesOf, physicsOf, type WaveProblem } from "./problem.js";
import { WaveSystem } from "./system.js";

/** The spectral radius is found to this relative tolerance, and then raised by it. */
const RADIUS_TOLERANCE = 1e-3;

/** The solution on one block. */
export interface Field {
  readonly shape: readonly number[];
  /** Along each axis, the positions of the nodes of a box, or the parameters of those of any other block. */
  readonly coordinates: readonly Float64Array[];
  /** Each coordinate of every node, in the order of `values`. */
  readonly nodes: readonly Float64Array[];
  /** One value per node, with x fastest. */
  readonly values: Float64Array;
}

/** What the receivers have recorded: one sample at time 0, and one after each step. */
export interface Traces {
  readonly times: Float64Array;
  readonly values: Readonly<Record<string, Float64Array>>;
}

/** All that a simulation of the same problem needs to go on, bit for bit. */
export interface State {
  readonly scheme: string;
  readonly dt: number;
  readonly taken: number;
  readonly initialEnergy: number;
  readonly arrays: readonly Float64Array[];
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

export type Progress = (done: number, total: number) => void;

/** Point updates between two reports of progress, and steps between two checks for overflow. */
const BATCH_WORK = 2e7;
const CHECK_EVERY = 512;

/** A wave problem, set up and at time 0, to be stepped and inspected. */
export class Simulation {
  readonly points: number;
  readonly dt: number;
  /** The steps that the problem asks for. */
  readonly steps: number;
  /** The back end in use: `ts` or `wasm`. */
  readonly backend: string;
  readonly #problem: WaveProblem;
  readonly #system: WaveSystem;
  readonly #stepper: Stepper;
  readonly #seconds = { setup: 0, stepping: 0 };
  #initialEnergy: number;
  #done = 0;

  constructor(problem: WaveProblem, { backend = "auto" }: SolverOptions = {}) {
    const started = performance.now();
    const scheme = schemeOf(problem.time);
    for (const [part, factor] of Object.entries(penaltiesOf(problem))) {
      if (factor < 1)
        throw new ProblemError(`The ${part} penalty is ${factor} times its stability limit. Use at least 1.`);
    }
    const system = new WaveSystem(problem, backend, scheme);
    const radius = system.spectralRadius(RADIUS_TOLERANCE) * (1 + RADIUS_TOLERANCE);
    if (!(radius > 0 && radius < Infinity)) {
      throw new ProblemError("The speeds and spacings are beyond the range of doubles. Rescale the problem.");
    }
    const { dt, steps } = planSteps(problem.time, scheme.limit / Math.sqrt(radius));
    const [u, ut] = (["u", "ut"] as const).map((part) => {
      const field = system.allocate();
      for (const grid of system.mesh.grids) {
        const values = initialValues(problem, grid, part);
        if (values) gridSignal(grid, `The initial ${part}`, values).sample(0, field, grid.offset);
      }
      return field;
    });
    this.points = system.mesh.points;
    this.dt = dt;
    this.steps = steps;
    this.backend = system.backend.name;
    this.#problem = problem;
    this.#system = system;
    this.#stepper = scheme.start(system, dt, u, ut);
    this.#initialEnergy = this.energy();
    this.#seconds.setup = (performance.now() - started) / 1000;
  }

  get blocks(): string[] {
    return Object.keys(this.#problem.blocks);
  }

  /** The steps so far. */
  get taken(): number {
    return this.#done;
  }

  advance(count = Infinity, onProgress?: Progress): void {
    const started = performance.now();
    const until = Math.min(this.steps, this.#done + count);
    const batch = Math.min(CHECK_EVERY, Math.ceil(BATCH_WORK / this.points));
    while (this.#done < until) {
      onProgress?.(this.#done, this.steps);
      this.step(Math.min(batch, until - this.#done));
      if (this.#done % CHECK_EVERY < batch || this.#done === until) this.norm();
    }
    this.#seconds.stepping += (performance.now() - started) / 1000;
    onProgress?.(this.#done, this.steps);
  }

  report(): Report {
    const { points, dt, time, backend } = this;
    const error = this.error();
    const energy = { initial: this.#initialEnergy, final: this.energy() };
    const seconds = { ...this.#seconds };
    return { points, steps: this.#done, dt, time, backend, threads: 1, ...(error && { error }), energy, seconds };
  }

  traces(): Traces {
    return { times: new Float64Array(this.#done + 1).map((_, step) => step * this.dt), values: {} };
  }

  save(): State {
    const arrays = this.#stepper.state.map((array) => array.slice());
    const scheme = this.#problem.time.scheme ?? "two-step";
    return { scheme, dt: this.dt, taken: this.#done, initialEnergy: this.#initialEnergy, arrays };
  }

  restore(state: State): void {
    for (const [at, array] of this.#stepper.state.entries()) array.set(state.arrays[at]);
    this.#done = state.taken;
    this.#initialEnergy = state.initialEnergy;
  }

  get time(): number {
    return this.#done * this.dt;
  }

  /** Takes that many steps. It may go past the problem's end. */
  step(count = 1): void {
    for (let taken = 0; taken < count; taken++) this.#stepper.step(this.#done++);
  }

  /** The scheme's own discrete energy, ½(‖u_t‖² + ‖c∇u‖²). Leapfrog and two-step conserve it with closed sides. */
  energy(): number {
    return this.#finite(this.#stepper.energy(this.#done));
  }

  /** The norm H of the solution. */
  norm(): number {
    return this.#finite(Math.sqrt(this.#system.squaredDistance(this.#solution)));
  }

  /** The error in the norm H and in the maximum norm, if every block has an exact solution. */
  error(): { l2: number; max: number } | undefined {
    const solution = this.#solution;
    let [squares, max] = [0, 0];
    for (const grid of this.#system.mesh.grids) {
      const { exact } = physicsOf(this.#problem, grid.name);
      if (!exact) return undefined;
      const error = new Float64Array(grid.length);
      gridSignal(grid, "The exact solution", exact.u).sample(this.time, error, 0);
      for (let i = 0; i < error.length; i++) {
        error[i] -= solution[grid.offset + i];
        max = Math.max(max, Math.abs(error[i]));
      }
      squares += grid.inner(error, error);
    }
    return { l2: this.#finite(Math.sqrt(squares)), max };
  }

  /** A copy of the solution on a block. */
  field(block: string): Field {
    const grid = this.#system.mesh.grid(block);
    const solution = grid.view(this.#solution);
    const values = new Float64Array(grid.points);
    let count = 0;
    grid.forEachLine((start) => {
      values.set(solution.subarray(start, start + grid.shape[0]), count);
      count += grid.shape[0];
    });
    const { shape } = grid;
    const coordinates = grid.coordinates.map((axis) => axis.slice());
    return {
      shape: [...shape],
      coordinates,
      values,
      get nodes() {
        const steps = [1, shape[0], shape[0] * shape[1]];
        return coordinates.map((line, axis) =>
          values.map((_, node) => line[Math.floor(node / steps[axis]) % line.length]),
        );
      },
    };
  }

  get #solution(): Float64Array {
    return this.#stepper.solution(this.#done);
  }

  #finite(value: number): number {
    if (Number.isFinite(value)) return value;
    throw new BlowUpError(
      `The solution overflowed by step ${this.#done} (t = ${+this.time.toPrecision(6)}). Check the size of the data and the forcing.`,
    );
  }
}

function initialValues(problem: WaveProblem, { name }: Grid, part: "u" | "ut"): Evolving | undefined {
  const { initial, exact } = physicsOf(problem, name);
  const given = initial?.[part];
  if (given) return (_, x, y, z) => given(x, y, z);
  if (exact && !exact[part])
    throw new ProblemError(`Block ${name} has no initial ${part}. Give initial.${part} or exact.${part}.`);
  return exact?.[part];
}
