import type { Combine } from "../algebra/combine.js";
import type { Task } from "../task.js";

/** dest = alpha · (D · src + B · data) + beta · dest + gamma · base. By default `base` is `src`. */
export interface Update {
  readonly alpha: number;
  readonly beta?: number;
  readonly gamma?: number;
  readonly base?: Float64Array;
  readonly data?: Float64Array;
}

/**
 * What the time schemes need of u_tt = D u + B g(t), subject to L u = C g(t). All the data of a problem, its forcing
 * and boundary values, are the one vector g. Schemes blend samples of it, and never need its time derivatives.
 */
export interface SecondOrderSystem {
  /** A zeroed field. */
  allocate(): Float64Array;
  /** A zeroed vector of data. */
  allocateData(): Float64Array;
  readonly combine: Combine;
  sample(time: number, data: Float64Array): void;
  accelerate(dest: Float64Array, src: Float64Array, update: Update): Task;
  /** previous = 2 · current − previous + alpha · (D · current + B · data). */
  leapfrog(previous: Float64Array, current: Float64Array, alpha: number, data: Float64Array): Task;
  /** Projects a field onto the constraints. Without data they are homogeneous. */
  constrain(field: Float64Array, data?: Float64Array): Task;
  /** ‖u − v‖² in the norm H. Without v, ‖u‖². */
  squaredDistance(u: Float64Array, v?: Float64Array): number;
  /** −(u, D v) in the norm H. */
  stiffness(u: Float64Array, v: Float64Array): number;
}

export interface Stepper {
  /** The arrays that carry over from one step to the next. */
  readonly state: readonly Float64Array[];
  /** The solution after `steps` steps. */
  solution(steps: number): Float64Array;
  /** Goes from step `index` to the next. */
  step(index: number): void;
  /** The scheme's own energy after `steps` steps. */
  energy(steps: number): number;
}

/** The arrays that some work holds. */
export interface Storage {
  readonly fields: number;
  readonly dataVectors: number;
}

export interface Scheme extends Storage {
  /** The largest stable dt · √ρ, for the spectral radius ρ. */
  readonly limit: number;
  /** Takes over the two fields, which hold u and u_t at time 0. */
  start(system: SecondOrderSystem, dt: number, u: Float64Array, ut: Float64Array): Stepper;
}

/** Samples the data at `(index + fraction) · dt`. Without data it does nothing, not even box a number. */
export function sampler(
  system: SecondOrderSystem,
  dt: number,
  fraction: number,
  data: Float64Array,
): (index: number) => void {
  return data.length === 0 ? () => {} : (index) => system.sample((index + fraction) * dt, data);
}
