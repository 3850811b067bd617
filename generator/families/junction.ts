import { range, tabulate } from "../arrays.js";
import { Form } from "../exact/form.js";
import { ONE, type Row, rational, toDouble, ZERO } from "../exact/rational.js";
import { Family } from "../family/family.js";
import { allExactTo, residual, type Shape, unknownEntry } from "../family/unknowns.js";
import { weightAt } from "../operator/entries.js";
import type { Transfer } from "../operator/types.js";
import { nearest } from "../search/nearest.js";

export interface JunctionShape extends Shape {
  readonly norm: Row;
  /** The degree of exactness in both directions. */
  readonly degree: number;
}

/**
 * The T-junction operator (Nissen, Kormann, Grandin and Virta 2015). J takes an unbroken line of nodes to two lines that
 * meet at x = 0, and so hold that node twice. It is the same from either side, and copies all past `closure` nodes.
 */
export function junctionFamily(shape: JunctionShape): Family<Transfer<"junction">> {
  const { order, closure, degree } = shape;
  const sourceNodes = range(2 * closure - 1).map((j) => rational(j - closure + 1));
  const targetNodes = sourceNodes.toSpliced(closure, 0, ZERO);
  const targetNorm = range(2 * closure).map((i) => weightAt(shape, i < closure ? closure - 1 - i : i - closure));
  const J = tabulate(2 * closure, 2 * closure - 1, (i, j) =>
    i < closure ? unknownEntry("J", i, j) : unknownEntry("J", 2 * closure - 1 - i, 2 * closure - 2 - j),
  );
  const there = range(closure).map((i) => residual(J[i], targetNodes[i], 0, Form.one, (j) => sourceNodes[j]));
  const back = range(closure).map((j) =>
    residual(
      J.map((row, i) => row[j].times(targetNorm[i])),
      sourceNodes[j],
      0,
      Form.one,
      (i) => targetNodes[i],
    ),
  );

  return Family.solve({
    title: `order-${order} junction of degree ${degree} with closure ${closure}`,
    tables: { J },
    conditions: [...allExactTo(degree, there), ...allExactTo(degree, back, "the adjoint's row")],
    mend: degree < order / 2 ? "Widen the closure." : `The norm allows degree ${order / 2 - 1} at most.`,
    build: (value) => ({
      kind: "junction",
      order,
      sourceNodes,
      sourceNorm: sourceNodes.map(() => ONE),
      targetNodes,
      targetNorm,
      rows: J.map((row) => row.map(value)),
    }),
  });
}

/** The member nearest to plain copying. */
export function chooseJunction(
  family: Family<Transfer<"junction">>,
  shape: JunctionShape,
): Family<Transfer<"junction">> {
  return nearest(family, ([i, j]) => ({
    value: i === j ? ONE : ZERO,
    scale: toDouble(weightAt(shape, shape.closure - 1 - i)) ** -0.5,
  }));
}
