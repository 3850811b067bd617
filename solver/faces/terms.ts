/** The three ways in which a condition on a face enters a scheme. A scheme is its volume kernels and a list of these. */
import { LinearMap } from "../algebra/linear-map.js";
import { Projection } from "../algebra/projection.js";
import { Sparse } from "../algebra/sparse.js";
import type { Mesh } from "../grid/mesh.js";
import type { Signal } from "../grid/sample.js";
import { sequence, type Task } from "../task.js";

export type FaceTerm =
  /** Adds lift · (trace · u − data) to the right-hand side. */
  | { readonly kind: "penalty"; readonly lift: LinearMap; readonly trace: LinearMap; readonly data?: Signal }
  /** Adds lift · data. */
  | { readonly kind: "load"; readonly lift: LinearMap; readonly data: Signal }
  /** Holds trace · u = data by projection. */
  | { readonly kind: "constraint"; readonly trace: LinearMap; readonly data?: Signal };

/** All the face terms of a scheme, joined into a few thin matrices. Their data share one vector. */
export class FaceTerms {
  /** The signals that fill the data vector, one after the other. */
  readonly signals: Signal[] = [];
  private readonly traces: LinearMap;
  private readonly lifts: Sparse;
  private readonly traceValues: Float64Array;
  /** What the data add to the right-hand side, and what they prescribe for the constraints. */
  private readonly loads: Sparse;
  private readonly targets: Sparse;
  private readonly projection: Projection;

  constructor(
    private readonly mesh: Mesh,
    terms: readonly FaceTerm[],
  ) {
    const [lifts, loads, targets]: Sparse[][] = [[], [], []];
    const [traces, constraints]: LinearMap[][] = [[], []];
    const held = new Set<number>();
    let [traceRows, constraintRows, dataSize] = [0, 0, 0];
    for (const term of terms) {
      if (term.kind === "constraint") {
        const trace = withoutRepeats(term.trace, held);
        if (term.data) targets.push(Sparse.identity(term.data.size).shift(constraintRows, dataSize));
        constraints.push(trace);
        constraintRows += trace.range.size;
      } else if (term.data) loads.push(term.lift.matrix.shift(0, dataSize).scale(term.kind === "load" ? 1 : -1));
      if (term.kind === "penalty") {
        lifts.push(term.lift.matrix.shift(0, traceRows));
        traces.push(term.trace);
        traceRows += term.trace.range.size;
      }
      if (term.data) this.signals.push(term.data);
      dataSize += term.data?.size ?? 0;
    }
    this.traces = LinearMap.stack(mesh, traces);
    this.traceValues = new Float64Array(traceRows);
    [this.lifts, this.loads, this.targets] = [lifts, loads, targets].map(Sparse.sum);
    this.projection = new Projection(LinearMap.stack(mesh, constraints));
  }

  /** dest += alpha · (the penalties on src, and the loads of the data). */
  add(dest: Float64Array, src: Float64Array, alpha: number, data?: Float64Array): Task {
    const { traceValues } = this;
    return sequence(
      () => traceValues.fill(0),
      this.traces.matrix.accumulate(traceValues, src),
      this.lifts.scale(alpha).accumulate(dest, traceValues),
      ...(data ? [this.loads.scale(alpha).accumulate(dest, data)] : []),
    );
  }

  /** Projects a field onto the constraints. Without data they are homogeneous. */
  constrain(field: Float64Array, data?: Float64Array): Task {
    return this.projection.project(field, data && { map: this.targets, data });
  }

  /** The inner product of u with the penalties on v. */
  form(u: Float64Array, v: Float64Array): number {
    this.traces.matrix.accumulate(this.traceValues.fill(0), v)();
    let sum = 0;
    this.lifts.each((row, column, value) => {
      sum += this.mesh.weight(row) * u[row] * value * this.traceValues[column];
    });
    return sum;
  }

  /** P (volume + penalties) P. */
  assemble(volume: Sparse): Sparse {
    const correction = this.projection.assemble();
    const D = Sparse.sum([volume, this.lifts.times(this.traces.matrix)]);
    const DP = Sparse.sum([D, D.times(correction)]);
    return Sparse.sum([DP, correction.times(DP)]);
  }
}

/** Empties the rows that would hold a single node which an earlier row holds, as at the corner of two Dirichlet sides. */
function withoutRepeats({ range, domain, matrix }: LinearMap, held: Set<number>): LinearMap {
  const entries = new Int32Array(range.size);
  matrix.each((row) => entries[row]++);
  const kept = matrix.remap((put, row, column, value) => {
    if (entries[row] > 1 || !held.has(column)) put(row, column, value);
    if (entries[row] === 1) held.add(column);
  });
  return new LinearMap(range, domain, kept);
}
