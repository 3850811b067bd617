/** The volume part of the wave operator, −c²H⁻¹M on each block, by the generated kernels. */
import { type Backend, laplacian, leapfrog, prepare } from "../../generated/src/index.js";
import { Sparse } from "../algebra/sparse.js";
import type { Grid } from "../grid/grid.js";
import { weakSecondDerivative } from "../grid/matrices.js";
import type { Mesh } from "../grid/mesh.js";
import type { Task } from "../task.js";
import type { Update } from "../time/system.js";

/** The elements that `form` works on at a time. */
const SLAB = 2 ** 17;

export class Volume {
  private scratch: Float64Array = new Float64Array(0);

  constructor(
    private readonly mesh: Mesh,
    private readonly speed: (grid: Grid) => number,
    private readonly backend: Backend,
  ) {}

  accelerate(dest: Float64Array, src: Float64Array, { alpha, beta, gamma, base = src }: Update): Task {
    return prepare(this.backend, (backend) => {
      for (const grid of this.mesh.grids) {
        const options = { ...this.options(grid, alpha), backend, beta, gamma, base: grid.view(base) };
        laplacian(grid.operator, grid.view(dest), grid.view(src), options);
      }
    });
  }

  leapfrog(previous: Float64Array, current: Float64Array, alpha: number): Task {
    return prepare(this.backend, (backend) => {
      for (const grid of this.mesh.grids) {
        leapfrog(grid.operator, grid.view(previous), grid.view(current), { ...this.options(grid, alpha), backend });
      }
    });
  }

  /**
   * The inner product of u with the operator on v, without room for a third field. A slab along the last axis, with
   * margins, is taken as a grid of its own: the closures at its cut ends fall in the margins, and are not used.
   */
  form(u: Float64Array, v: Float64Array): number {
    let sum = 0;
    for (const grid of this.mesh.grids) {
      const last = grid.shape.length - 1;
      const [layers, stride, margin] = [grid.shape[last], grid.strides[last], grid.operator.minPoints];
      const thickness = Math.ceil(SLAB / stride);
      const needed = Math.min(layers, thickness + 2 * margin) * stride;
      if (this.scratch.length < needed)
        this.scratch = this.backend.allocate(Math.max(needed, Math.min(SLAB, this.mesh.size)));
      for (let from = 0; from < layers; from += thickness) {
        const to = Math.min(layers, from + thickness);
        const [start, end] = [Math.max(0, from - margin), Math.min(layers, to + margin)];
        const shape = grid.shape.with(last, end - start);
        const box = { from: shape.map(() => 0).with(last, from - start), to: shape.with(last, to - start) };
        const slab = (field: Float64Array): Float64Array => grid.view(field).subarray(start * stride);
        laplacian(grid.operator, this.scratch, slab(v), { ...this.options(grid, 1), shape, box });
        sum += grid.inner(
          grid.view(u).subarray(from * stride),
          this.scratch.subarray((from - start) * stride),
          from,
          to,
        );
      }
    }
    return sum;
  }

  assemble(): Sparse {
    return Sparse.of((put) => {
      for (const grid of this.mesh.grids) {
        const elements = this.mesh.elements([grid]);
        for (const [axis, points] of grid.shape.entries()) {
          const { pointers, indices, values } = weakSecondDerivative(grid.operator, points).toCsr(points, points);
          const factor = (this.speed(grid) / grid.spacing[axis]) ** 2;
          for (const element of elements) {
            const row = grid.nodeAt(element)[axis];
            for (let at = pointers[row]; at < pointers[row + 1]; at++) {
              put(element, element + (indices[at] - row) * grid.strides[axis], factor * values[at]);
            }
          }
        }
      }
    });
  }

  private options(grid: Grid, alpha: number): Parameters<typeof leapfrog>[3] {
    const { shape, strides, spacing } = grid;
    return { shape, strides, spacing, alpha: alpha * this.speed(grid) ** 2, neumann: true, backend: this.backend };
  }
}
