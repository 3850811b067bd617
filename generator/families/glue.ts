import { range, tabulate } from "../arrays.js";
import { Form } from "../exact/form.js";
import {
  binomial,
  factorial,
  type Rational,
  type Row,
  rational,
  toDouble,
  total,
  withoutTrailingZeros,
  ZERO,
} from "../exact/rational.js";
import { Family } from "../family/family.js";
import { allExactTo, type Residual, residual, unknownEntry } from "../family/unknowns.js";
import { weightAt } from "../operator/entries.js";
import type { Glue } from "../operator/types.js";
import { nearest } from "../search/nearest.js";

/** ∫₀¹ Pₘ(ξ) (offset + ξ)ᵏ/k! dξ, where Pₘ is the Legendre polynomial on [0, 1]. */
function moment(m: number, offset: number, k: number): Rational {
  const ofPower = (b: number): Rational =>
    b < m
      ? ZERO
      : factorial(b)
          .pow(2)
          .div(factorial(b - m))
          .div(factorial(b + m + 1));
  return total(
    range(k + 1).map((b) =>
      binomial(k, b)
        .mul(rational(offset).pow(k - b))
        .mul(ofPower(b)),
    ),
  ).div(factorial(k));
}

/**
 * The projection P from a grid to `order` Legendre coefficients on each cell (Kozdon and Wilcox 2016). It and its adjoint
 * are exact to degree order − 1 in the interior, and to degree order/2 − 1 in the first `closure` cells.
 */
export function glueFamily(order: number, closure: number, norm: Row): Family<Glue> {
  const reach = order / 2;
  const columns = Math.max(closure + reach, norm.length);
  const w = tabulate(order, order, (m, at) => unknownEntry("w", m, at));
  const cellOf = (row: number): number => Math.floor(row / order);
  const P = tabulate((columns + reach) * order, columns, (row, j) =>
    cellOf(row) < closure ? unknownEntry("P", row, j) : (w[row % order][j - cellOf(row) + reach - 1] ?? Form.zero),
  );

  const forward = (row: readonly Form[], cell: number, m: number): Residual => {
    const applied = residual(row, cell, 0, Form.zero);
    return (k) => applied(k).minus(Form.of(moment(m, 0, k).mul(rational(2 * m + 1))));
  };
  const adjoint =
    (j: number): Residual =>
    (k) =>
      Form.combine(
        P.map((row) => row[j]),
        (row) => moment(row % order, cellOf(row) - j, k),
      ).minus(Form.of(k === 0 ? weightAt({ norm }, j) : ZERO));
  const corner = P.slice(0, closure * order);

  return Family.solve({
    title: `order-${order} glue projection with closure ${closure}`,
    tables: { P, w },
    conditions: [
      ...allExactTo(
        order - 1,
        w.map((row, m) => forward(row, reach - 1, m)),
        "interior mode",
      ),
      ...allExactTo(
        reach - 1,
        corner.map((row, at) => forward(row, cellOf(at), at % order)),
      ),
      ...allExactTo(reach - 1, range(columns).map(adjoint), "the adjoint's row"),
    ],
    mend: "Widen the closure.",
    build: (value) => ({
      kind: "glue",
      order,
      norm,
      boundaryRows: corner.map((row) => withoutTrailingZeros(row.map(value))),
      interior: w.map((row) => row.map(value)),
    }),
  });
}

/** The corner nearest to the interior stencils, in the two norms. */
export function chooseGlue(family: Family<Glue>, norm: Row): Family<Glue> {
  const w = family.table("w");
  const order = w.length;
  return nearest(family, ([row, j]) => ({
    value: w[row % order][j - Math.floor(row / order) + order / 2 - 1]?.constant ?? ZERO,
    scale: Math.sqrt(toDouble(weightAt({ norm }, j)) * (2 * (row % order) + 1)),
  }));
}
