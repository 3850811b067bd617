/** The weak form of ∇·(b∇u) on every grid, by generated kernels. It has a zero flux through every face built in. */
import { type Backend, prepare } from "../../generated/src/index.js";
import { Sparse } from "../algebra/sparse.js";
import type { Task } from "../task.js";
import type { Update } from "../time/system.js";
import type { Medium } from "./medium.js";
import { type Part, Scratch } from "./part.js";
import { UniformPart } from "./uniform.js";
import { VariablePart } from "./variable.js";

export class Volume {
  private readonly parts: readonly Part[];

  /** `media` has one entry for each grid of a mesh, in order. */
  constructor(
    media: readonly Medium[],
    private readonly backend: Backend,
  ) {
    const [results, work] = [new Scratch(backend), new Scratch(backend)];
    this.parts = batches(media).map((batch) => {
      const { operator } = batch[0].grid;
      return operator.kind === "d2"
        ? new UniformPart(batch[0], operator, backend, results)
        : new VariablePart(batch, backend, results, work);
    });
  }

  /** The most doubles that it takes from its back end. */
  static storage(media: readonly Medium[]): number {
    return batches(media).reduce(
      (sum, batch) => sum + (batch[0].grid.operator.kind === "d2" ? 0 : VariablePart.storage(batch)),
      0,
    );
  }

  accelerate(dest: Float64Array, src: Float64Array, update: Update): Task {
    return prepare(this.backend, (recorder) => {
      for (const part of this.parts) part.accelerate(recorder, dest, src, update);
    });
  }

  leapfrog(previous: Float64Array, current: Float64Array, alpha: number): Task {
    return prepare(this.backend, (recorder) => {
      for (const part of this.parts) part.leapfrog(recorder, previous, current, alpha);
    });
  }

  /** The inner product of u with the operator on v. */
  form(u: Float64Array, v: Float64Array): number {
    return this.parts.reduce((sum, part) => sum + part.form(u, v), 0);
  }

  assemble(): Sparse {
    return Sparse.sum(this.parts.map((part) => part.assemble()));
  }
}

/** Elements in a row with one operator make one batch. Any other grid stands alone. */
function batches(media: readonly Medium[]): Medium[][] {
  const all: Medium[][] = [];
  for (const [at, medium] of media.entries()) {
    if (medium.grid.isElement && medium.grid.operator === media[at - 1]?.grid.operator)
      all[all.length - 1].push(medium);
    else all.push([medium]);
  }
  return all;
}
