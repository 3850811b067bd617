import { sequence, type Task } from "../task.js";
import { GramSolver } from "./gram.js";
import type { LinearMap } from "./linear-map.js";
import { Sparse } from "./sparse.js";

/** The orthogonal projection onto L u = g: it subtracts L*(L L*)⁻¹(L u − g), with L* the adjoint (Olsson 1995). */
export class Projection {
  /** W L and −L*, for the weights W of the constraints, so that the Gram matrix W L L* is symmetric. */
  private readonly trace: Sparse;
  private readonly correction: Sparse;
  private readonly solver: GramSolver;
  private readonly residual: Float64Array;

  constructor(private readonly L: LinearMap) {
    const { size } = L.range;
    const lift = L.adjoint().matrix;
    this.trace = this.weighted(L.matrix);
    this.correction = lift.scale(-1);
    this.solver = new GramSolver(this.trace.times(lift).toCsr(size, size));
    this.residual = new Float64Array(size);
  }

  /** Projects `field` in place. The right-hand side is g = `target.map` · `target.data`, or else zero. */
  project(field: Float64Array, target?: { readonly map: Sparse; readonly data: Float64Array }): Task {
    const { residual, solver } = this;
    return sequence(
      () => residual.fill(0),
      this.trace.accumulate(residual, field),
      ...(target ? [this.weighted(target.map).scale(-1).accumulate(residual, target.data)] : []),
      () => solver.solve(residual),
      this.correction.accumulate(field, residual),
    );
  }

  /** The homogeneous projection less the identity. It is dense among the nodes of a non-conforming interface. */
  assemble(): Sparse {
    const { residual, solver } = this;
    const columns = new Map<number, [row: number, value: number][]>();
    this.trace.each((row, column, value) => columns.set(column, [...(columns.get(column) ?? []), [row, value]]));
    const multipliers = Sparse.of((put) => {
      for (const [column, entries] of columns) {
        residual.fill(0);
        for (const [row, value] of entries) residual[row] += value;
        solver.solve(residual);
        for (let row = 0; row < residual.length; row++) put(row, column, residual[row]);
      }
    });
    return this.correction.times(multipliers);
  }

  private weighted(matrix: Sparse): Sparse {
    return matrix.remap((put, row, column, value) => put(row, column, this.L.range.weight(row) * value));
  }
}
