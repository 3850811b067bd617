import { range } from "../arrays.js";
import { Form } from "../exact/form.js";
import { ONE, type Rational, type Row, rational, toDouble } from "../exact/rational.js";
import { Family } from "../family/family.js";
import { exactTo, residual, unknownVector } from "../family/unknowns.js";
import { weightAt } from "../operator/entries.js";
import type { Transfer } from "../operator/types.js";

export interface DeltaShape {
  readonly order: number;
  readonly norm: Row;
  /** The point, in grid spacings from the left boundary. */
  readonly at: Rational;
  /** The number of conditions that keep it from exciting the sawtooth mode, which central first derivatives carry badly. */
  readonly smoothness: number;
}

/** A row w that samples the grid at a point, exactly to degree order − 1. Its adjoint H⁻¹w is the discrete delta. */
export function deltaFamily(shape: DeltaShape): Family<Transfer<"delta">> {
  const { order, at, smoothness } = shape;
  const w = unknownVector("w", order + smoothness);
  const first = Math.max(0, Math.floor(toDouble(at) + 1 - w.length / 2));
  const nodes = range(w.length).map((j) => rational(first + j));
  const alternating = w.map((entry, j) => (j % 2 === 0 ? entry : entry.negated()));
  return Family.solve({
    title: `order-${order} discrete delta`,
    tables: { w },
    conditions: [
      ...exactTo(
        order - 1,
        "the moments",
        residual(w, at, 0, Form.one, (j) => nodes[j]),
      ),
      ...exactTo(smoothness - 1, "the sawtooth moments", residual(alternating, 0, 0, Form.zero)),
    ],
    mend: "Lower the smoothness.",
    build: (value) => ({
      kind: "delta",
      order,
      sourceNodes: nodes,
      sourceNorm: nodes.map((_, j) => weightAt(shape, first + j)),
      targetNodes: [at],
      targetNorm: [ONE],
      rows: [w.map(value)],
    }),
  });
}
