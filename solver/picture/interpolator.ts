import type { Field } from "../wave/simulation.js";

/** Cubic: an element has few nodes to a wave, and straight lines between them would show as facets. */
const TAPS = 4;

/** Evaluates fields between their nodes. It runs for every pixel of every frame, and so allocates nothing. */
export class Interpolator {
  private readonly weights = new Float64Array(3 * TAPS);
  private readonly firsts = new Int32Array(3);

  /** At the fractional indices that start at `indices[start]`. */
  at(field: Field, indices: Float32Array, start: number): number {
    for (let axis = 0; axis < field.shape.length; axis++)
      this.weigh(axis, field.coordinates[axis], indices[start + axis]);
    return this.sum(field, field.shape.length - 1, 0);
  }

  private weigh(axis: number, nodes: Float64Array, index: number): void {
    const taps = Math.min(TAPS, nodes.length);
    const cell = Math.max(0, Math.min(Math.floor(index), nodes.length - 2));
    const place = nodes[cell] + (index - cell) * (nodes[cell + 1] - nodes[cell]);
    const first = Math.max(0, Math.min(cell - 1, nodes.length - taps));
    this.firsts[axis] = first;
    for (let i = first; i < first + taps; i++) {
      let [above, below] = [1, 1];
      for (let j = first; j < first + taps; j++) {
        if (j === i) continue;
        above *= place - nodes[j];
        below *= nodes[i] - nodes[j];
      }
      this.weights[axis * TAPS + i - first] = above / below;
    }
  }

  private sum(field: Field, axis: number, slower: number): number {
    const first = slower * field.shape[axis] + this.firsts[axis];
    let sum = 0;
    for (let tap = Math.min(TAPS, field.shape[axis]) - 1; tap >= 0; tap--)
      sum +=
        this.weights[axis * TAPS + tap] *
        (axis === 0 ? field.values[first + tap] : this.sum(field, axis - 1, first + tap));
    return sum;
  }
}
