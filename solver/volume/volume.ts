/** The weak form of ∇·(b∇u) on every grid, by generated kernels. It has a zero flux through every face built in. */
import type { Backend } from "../../generated/src/index.js";
import { Sparse } from "../algebra/sparse.js";
import type { Engine } from "../engine/engine.js";
import type { Grid } from "../grid/grid.js";
import type { Batch } from "../sweeps/batch.js";
import type { Sweep } from "../sweeps/sweeps.js";
import type { Update } from "../time/system.js";
import type { Medium } from "./medium.js";
import { type Part, Scratch, type Where } from "./part.js";
import { UniformPart } from "./uniform.js";
import { VariablePart } from "./variable.js";

export class Volume {
  private readonly parts: ReadonlyMap<Batch, Part>;

  constructor(batches: readonly Batch[], mediumOf: (grid: Grid) => Medium, engine: Engine) {
    const results = new Scratch(engine);
    const work = Array.from({ length: engine.threads }, () => new Scratch(engine));
    const partOf = ({ grids }: Batch): Part => {
      const [{ operator }] = grids;
      return operator.kind === "d2"
        ? new UniformPart(mediumOf(grids[0]), operator, engine, results)
        : new VariablePart(grids.map(mediumOf), engine, results, work);
    };
    this.parts = new Map(batches.map((batch) => [batch, partOf(batch)]));
  }

  /** The most doubles that it takes from its back end. */
  static storage(batches: readonly Batch[]): number {
    return batches.reduce((sum, { grids, isVariable }) => sum + (isVariable ? VariablePart.storage(grids) : 0), 0);
  }

  accelerate(dest: Float64Array, src: Float64Array, update: Update): Sweep {
    return this.sweep((part, where) => part.accelerate(where, dest, src, update));
  }

  leapfrog(previous: Float64Array, current: Float64Array, alpha: number): Sweep {
    return this.sweep((part, where) => part.leapfrog(where, previous, current, alpha));
  }

  /** The inner product of u with the operator on v. */
  form(u: Float64Array, v: Float64Array): number {
    return [...this.parts.values()].reduce((sum, part) => sum + part.form(u, v), 0);
  }

  assemble(): Sparse {
    return Sparse.sum([...this.parts.values()].map((part) => part.assemble()));
  }

  private sweep(call: (part: Part, where: Where) => void): Sweep {
    return {
      isPointwise: false,
      record: (backend: Backend, { batch, box }, thread) =>
        call(this.parts.get(batch) as Part, { backend, box, thread }),
    };
  }
}
