import { range, tabulate } from "../arrays.js";
import { inverse, product } from "../exact/dense.js";
import { Form } from "../exact/form.js";
import { HALF, ONE, rational, toDouble, withoutTrailingZeros } from "../exact/rational.js";
import { Family } from "../family/family.js";
import {
  allExactTo,
  antisymmetric,
  leadingErrors,
  plusProduct,
  type Residual,
  residual,
  type Shape,
  symmetric,
  withCorner,
} from "../family/unknowns.js";
import type { BlockNormDerivative } from "../operator/types.js";
import { boundedBelow, choose, diagonal, operatorNorm } from "../search/choose.js";
import { centralStencil } from "./stencil.js";

/** First derivative D = P⁻¹Q with a full corner in the norm P: Q + Qᵀ = B, exact to degree order − 1 in the closure. */
export function blockNormFamily({ order, closure }: Shape): Family<BlockNormDerivative> {
  const interior = centralStencil(1, order);
  const P = tabulate(closure, closure, symmetric("P"));
  const Q = plusProduct(withCorner(closure, interior, antisymmetric("Q")), HALF.neg(), [ONE], [ONE]);
  const rows = range(closure).map((i): Residual => {
    const [Qu, Pu] = [Q, P].map((matrix) => residual(matrix[i], i, 0, Form.zero));
    return (degree) => (degree === 0 ? Qu(0) : Qu(degree).minus(Pu(degree - 1)));
  });

  return Family.solve({
    title: `order-${order} block-norm first derivative with closure ${closure}`,
    tables: { Q, P },
    conditions: allExactTo(order - 1, rows),
    errors: leadingErrors(order - 1, rows),
    mend: "Widen the closure.",
    build(value) {
      const [normBlock, corner] = [P, Q.slice(0, closure)].map((matrix) => matrix.map((row) => row.map(value)));
      return {
        kind: "d1block",
        order,
        normBlock,
        boundaryRows: product(inverse(normBlock), corner).map(withoutTrailingZeros),
        interior,
      };
    },
  });
}

/** Takes the P nearest to the identity among those that are safely definite, and then chooses as for a diagonal norm. */
export function chooseBlockNorm(open: Family<BlockNormDerivative>): Family<BlockNormDerivative> {
  const P = open.table("P");
  const definite = boundedBelow(
    P,
    diagonal(P.map(() => 1)),
    (best) => 0.9 * best,
    `${open.title} whose norm is positive definite`,
  );
  const family = choose(
    open,
    [definite],
    P.flatMap((row, i) => row.map((entry, j) => entry.minus(Form.of(rational(i === j ? 1 : 0))))),
  );
  const [Q, block] = ["Q", "P"].map((symbol) => family.table(symbol));
  const norm = tabulate(Q.length, Q.length, (i, j) =>
    block[i]?.[j] ? toDouble(block[i][j].constant) : i === j ? 1 : 0,
  );
  return choose(family, [operatorNorm(Q, norm)], family.errors);
}
