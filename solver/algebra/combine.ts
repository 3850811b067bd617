import type { Backend } from "../../generated/src/index.js";
import { launch, layoutOf } from "../../generated/src/runtime/launch.js";
import { vectors } from "../../generated/src/runtime/vectors.js";
import type { Sweep } from "../sweeps/sweeps.js";
import { IDLE, type Task } from "../task.js";

export type Scaled = readonly [factor: number, array: Float64Array];

/** dest = a·u + b·v + c·w, on arrays of one back end. `dest` may be any of the three. */
export type Combine = (dest: Float64Array, first: Scaled, second?: Scaled, third?: Scaled) => Task;

/** The kernel's arguments for the elements from `start` on. */
function argumentsOf(start: number, ...[dest, [a, u], [b, v] = [0, u], [c, w] = [0, u]]: Parameters<Combine>) {
  return { dest: dest.subarray(start), u: u.subarray(start), v: v.subarray(start), w: w.subarray(start), a, b, c };
}

export function combineOn(backend: Backend): Combine {
  return (...terms) =>
    terms[0].length === 0
      ? IDLE
      : backend.bind(vectors, "combine", { ...argumentsOf(0, ...terms), length: terms[0].length });
}

/** The same as a sweep, for arrays that hold one field of that size, or several end to end. */
export function combination(size: number, ...terms: Parameters<Combine>): Sweep {
  return {
    isPointwise: true,
    record(backend, { batch: { offset, shape, strides }, box }) {
      const last = shape.length - 1;
      const isContiguous = shape.every((points, axis) => axis === last || box.to[axis] - box.from[axis] === points);
      for (let start = offset; start < terms[0].length; start += size) {
        if (isContiguous) {
          const args = argumentsOf(start + box.from[last] * strides[last], ...terms);
          backend.bind(vectors, "combine", { ...args, length: (box.to[last] - box.from[last]) * strides[last] });
        } else {
          const layout = layoutOf(shape, strides);
          launch(
            vectors,
            "combineBox",
            { shape, backend },
            { dest: layout, src: layout, box, axis: 0 },
            argumentsOf(start, ...terms),
          );
        }
      }
    },
  };
}
