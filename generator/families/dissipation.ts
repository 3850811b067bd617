import { range } from "../arrays.js";
import { Form } from "../exact/form.js";
import type { Row } from "../exact/rational.js";
import { Family } from "../family/family.js";
import { allExactTo, residual, rowsOver, symmetric, withCorner } from "../family/unknowns.js";
import type { Dissipation } from "../operator/types.js";
import { centralStencil } from "./stencil.js";

/**
 * Artificial dissipation H⁻¹S (Mattsson, Svärd and Nordström 2004). S is symmetric, is the undivided difference of that
 * order in the interior, and leaves polynomials of degree below order/2 alone. That makes it −ΔᵀΔ.
 */
export function dissipationFamily(order: number, norm: Row): Family<Dissipation> {
  const interior = centralStencil(order, 2).map((weight) => (order % 4 === 0 ? weight.neg() : weight));
  const S = withCorner(norm.length, interior, (i, j) =>
    Math.max(i, j) < order / 2
      ? symmetric("S")(i, j)
      : Math.abs(i - j) > order / 2
        ? Form.zero
        : Form.of(interior[order / 2 + j - i]),
  );
  return Family.solve({
    title: `order-${order} dissipation`,
    tables: { S },
    conditions: allExactTo(
      order / 2 - 1,
      range(order / 2).map((i) => residual(S[i], i, 0, Form.zero)),
    ),
    mend: "Use an even order.",
    build: (value) => ({
      kind: "dissipation",
      order,
      norm,
      boundaryRows: rowsOver(S, norm.map(Form.of), value),
      interior,
    }),
  });
}
