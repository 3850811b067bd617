import { Form } from "../exact/form.js";
import { HALF, withoutTrailingZeros } from "../exact/rational.js";
import { Family } from "../family/family.js";
import {
  exactTo,
  leadingErrors,
  residual,
  type Shape,
  unknownEntry,
  unknownVector,
  withCorner,
} from "../family/unknowns.js";
import type { FirstDerivative } from "../operator/types.js";
import { choose, operatorNorm } from "../search/choose.js";
import { centralStencil } from "./central.js";
import { chooseNorm, weightsOf } from "./norm.js";

/** Diagonal-norm first derivative D = H⁻¹Q: Q + Qᵀ = B, exact to degree order/2 in the closure. */
export function firstDerivativeFamily({ order, closure }: Shape): Family<FirstDerivative> {
  const interior = centralStencil(1, order);
  const H = unknownVector("H", closure);
  const Q = withCorner(closure, interior, (i, j) => {
    if (i === j) return i === 0 ? Form.of(HALF.neg()) : Form.zero;
    return i < j ? unknownEntry("Q", i, j) : unknownEntry("Q", j, i).negated();
  });
  const rows = H.map((weight, i) => residual(Q[i], i, 1, weight));

  return Family.solve({
    title: `order-${order} first derivative with closure ${closure}`,
    tables: { Q, H },
    conditions: rows.flatMap((row, i) => exactTo(order / 2, `row ${i}`, row)),
    errors: leadingErrors(order / 2, rows),
    mend: "Widen the closure.",
    build: (value) => ({
      kind: "d1",
      order,
      norm: H.map(value),
      boundaryRows: H.map((weight, i) => withoutTrailingZeros(Q[i].map((entry) => value(entry).div(value(weight))))),
      interior,
    }),
  });
}

/** Settles the norm, then takes the most accurate member among those of nearly the least spectral radius. */
export function chooseFirstDerivative(open: Family<FirstDerivative>): Family<FirstDerivative> {
  const family = chooseNorm(open);
  const Q = family.table("Q");
  const H = weightsOf(family, Q.length);
  return choose(family, [operatorNorm(Q, H, H)], family.errors);
}
