import type { Field } from "../grid/field.js";

/** Cubic: an element has few nodes to a wave, and straight lines between them would show as facets. */
const TAPS = 4;

/** Evaluates fields at fixed places between their nodes. The weights are found once, and serve every frame. */
export class Interpolator {
  /** For each place: the first node that it reads, and its weights along each axis. */
  private readonly firsts: Int32Array;
  private readonly weights: Float32Array;

  /** Each place has its block or −1, and three fractional indices there. */
  constructor(
    fields: readonly Field[],
    private readonly owners: Int32Array,
    indices: Float32Array,
  ) {
    const dimension = fields[0].shape.length;
    this.firsts = new Int32Array(owners.length);
    this.weights = new Float32Array(owners.length * dimension * TAPS);
    for (let place = 0; place < owners.length; place++) {
      if (owners[place] < 0) continue;
      const { shape, coordinates } = fields[owners[place]];
      for (let axis = dimension - 1; axis >= 0; axis--) {
        const first = this.weigh(coordinates[axis], indices[3 * place + axis], (place * dimension + axis) * TAPS);
        this.firsts[place] = this.firsts[place] * shape[axis] + first;
      }
    }
  }

  /** The values at all places, and NaN at those outside the blocks. */
  sample(fields: readonly Field[]): Float32Array {
    const { owners, firsts, weights } = this;
    const dimension = fields[0].shape.length;
    const samples = new Float32Array(owners.length).fill(Number.NaN);
    for (let place = 0; place < owners.length; place++) {
      if (owners[place] < 0) continue;
      const { shape, values } = fields[owners[place]];
      const nx = shape[0];
      const ny = dimension > 1 ? shape[1] : 1;
      const nz = dimension > 2 ? shape[2] : 1;
      const own = place * dimension * TAPS;
      let sum = 0;
      for (let k = 0; k < TAPS && k < nz; k++) {
        for (let j = 0; j < TAPS && j < ny; j++) {
          const start = firsts[place] + nx * (j + ny * k);
          let line = 0;
          for (let i = 0; i < TAPS && i < nx; i++) line += weights[own + i] * values[start + i];
          sum += line * (ny > 1 ? weights[own + TAPS + j] : 1) * (nz > 1 ? weights[own + 2 * TAPS + k] : 1);
        }
      }
      samples[place] = sum;
    }
    return samples;
  }

  /** Writes the Lagrange weights from `start` on, and returns their first node. */
  private weigh(nodes: Float64Array, index: number, start: number): number {
    const taps = Math.min(TAPS, nodes.length);
    const cell = Math.max(0, Math.min(Math.floor(index), nodes.length - 2));
    const place = nodes[cell] + (index - cell) * (nodes[cell + 1] - nodes[cell]);
    const first = Math.max(0, Math.min(cell - 1, nodes.length - taps));
    for (let i = first; i < first + taps; i++) {
      let weight = 1;
      for (let j = first; j < first + taps; j++) if (j !== i) weight *= (place - nodes[j]) / (nodes[i] - nodes[j]);
      this.weights[start + i - first] = weight;
    }
    return first;
  }
}
