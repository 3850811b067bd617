import { range, tabulate } from "../arrays.js";
import { HALF, ONE, type Row, rational, ZERO } from "../exact/rational.js";
import { Family } from "../family/family.js";
import {
  allExactTo,
  equalling,
  leadingErrors,
  plusProduct,
  residual,
  rowsOver,
  type Shape,
  UNIFORM,
  unknownEntry,
  unknownVector,
  withCorner,
} from "../family/unknowns.js";
import { halfWidth } from "../operator/entries.js";
import type { Upwind } from "../operator/types.js";
import { chooseFirstDerivative } from "./first-derivative.js";
import { squaredDifferences, stencilAt } from "./stencil.js";

/** The stencil on order + 1 nodes that reach one past the centred ones, padded with zeros to be centred. */
function upwindStencil(order: number): Row {
  const reach = Math.floor(order / 2) + 1;
  const weights = stencilAt(rational(order - reach), 1, range(order + 1).map(UNIFORM));
  return [...range(2 * reach - order).map(() => ZERO), ...weights];
}

/** Upwind pair (Mattsson 2017): HD₊ = Q − ½ e eᵀ and HD₋ = −Qᵀ − ½ e eᵀ, both exact to degree ⌊order/2⌋ in the closure. */
export function upwindFamily({ order, closure }: Shape): Family<Upwind> {
  const degree = Math.floor(order / 2);
  const interior = upwindStencil(order);
  const H = unknownVector("H", closure);
  const Q = withCorner(closure, interior, (i, j) => unknownEntry("Q", i, j));
  const [plus, minus] = [Q, tabulate(Q.length, Q.length, (i, j) => Q[j][i].negated())].map((matrix) =>
    plusProduct(matrix, HALF.neg(), [ONE], [ONE]),
  );
  const [plusRows, minusRows] = [plus, minus].map((HD) => H.map((weight, i) => residual(HD[i], i, 1, weight)));

  return Family.solve({
    title: `order-${order} upwind pair with closure ${closure}`,
    tables: { Q, H },
    conditions: [...allExactTo(degree, plusRows), ...allExactTo(degree, minusRows, "D₋'s row")],
    errors: leadingErrors(degree, [...plusRows, ...minusRows]),
    mend: "Widen the closure.",
    build: (value) => ({
      kind: "upwind",
      order,
      norm: H.map(value),
      boundaryRows: rowsOver(plus, H, value),
      boundaryRowsMinus: rowsOver(minus, H, value),
      interior,
    }),
  });
}

/** Carries the interior's damping, Q + Qᵀ = −c ΔᵀΔ, up to the boundary, and chooses the rest as for a central derivative. */
export function chooseUpwind(family: Family<Upwind>, order: number): Family<Upwind> {
  const interior = upwindStencil(order);
  const Q = family.table("Q");
  const damping = squaredDifferences(halfWidth(interior), Q.length);
  const factor = interior[interior.length - 1].div(damping[0][halfWidth(interior)]);
  const sums = tabulate(Q.length, Q.length, (i, j) => Q[i][j].plus(Q[j][i]));
  const damped = family.prefer(
    equalling(sums, "the interior's damping", (i, j) => (i <= j ? damping[i][j].mul(factor) : undefined)),
  );
  return chooseFirstDerivative(damped, interior);
}
