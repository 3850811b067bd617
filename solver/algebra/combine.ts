import type { Backend } from "../../generated/src/index.js";
import { vectors } from "../../generated/src/runtime/vectors.js";
import { IDLE, type Task } from "../task.js";

export type Scaled = readonly [factor: number, array: Float64Array];

/** dest = a·u + b·v + c·w, on arrays of one back end. `dest` may be any of the three. */
export type Combine = (dest: Float64Array, first: Scaled, second?: Scaled, third?: Scaled) => Task;

export function combineOn(backend: Backend): Combine {
  return (dest, [a, u], [b, v] = [0, u], [c, w] = [0, u]) =>
    dest.length === 0 ? IDLE : backend.bind(vectors, "combine", { dest, u, v, w, a, b, c, length: dest.length });
}
