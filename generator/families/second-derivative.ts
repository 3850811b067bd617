import { Form, type Forms } from "../exact/form.js";
import { toDouble, withoutTrailingZeros } from "../exact/rational.js";
import { Family } from "../family/family.js";
import {
  allExactTo,
  exactTo,
  leadingErrors,
  residual,
  rowsOver,
  type Shape,
  symmetric,
  unknownVector,
  withCorner,
} from "../family/unknowns.js";
import type { SecondDerivative } from "../operator/types.js";
import { type Bound, boundedBelow, choose, diagonal, inverseBorrowing, largestEigenvalue } from "../search/choose.js";
import { chooseNorm, weightsOf } from "./norm.js";
import { centralStencil, squaredDifferences } from "./stencil.js";

export interface SecondDerivativeShape extends Shape {
  /** The degree of exactness of the closure. The default is order/2 + 1, the most that is possible. */
  readonly degree?: number;
  /** The points of the boundary derivative s. Its accuracy takes order/2 + 2; any more buy a larger α. */
  readonly derivativePoints?: number;
}

/** Narrow second derivative: HD = −M − e sᵀ with M symmetric; D and s are exact to degree order/2 + 1. */
export function secondDerivativeFamily(shape: SecondDerivativeShape): Family<SecondDerivative> {
  const { order, closure, degree = order / 2 + 1, derivativePoints = order / 2 + 4 } = shape;
  const interior = centralStencil(2, order);
  const H = unknownVector("H", closure);
  const s = unknownVector("s", derivativePoints);
  const M = withCorner(
    closure,
    interior.map((weight) => weight.neg()),
    symmetric("M"),
  );
  const HD = H.map((_, i) => M[i].map((entry, j) => entry.plus(i === 0 ? (s[j] ?? Form.zero) : Form.zero).negated()));
  const rows = H.map((weight, i) => residual(HD[i], i, 2, weight));
  const slope = residual(s, 0, 1, Form.one);

  return Family.solve({
    title: `order-${order} second derivative with closure ${closure}`,
    tables: { M, s, H },
    conditions: [...exactTo(order / 2 + 1, "the boundary derivative", slope), ...allExactTo(degree, rows)],
    errors: leadingErrors(degree, [slope, ...rows]),
    mend: "Widen the closure.",
    build: (value) => ({
      kind: "d2",
      order,
      norm: H.map(value),
      boundaryRows: rowsOver(HD, H, value),
      interior,
      boundaryDerivative: withoutTrailingZeros(s.map(value)),
    }),
  });
}

/** Settles the norm, then takes the most accurate stable member with a small spectral radius and a large α. */
export function chooseSecondDerivative(open: Family<SecondDerivative>): Family<SecondDerivative> {
  const family = chooseNorm(open);
  const M = family.table("M");
  const [s] = family.table("s");
  return choose(family, [...stiffnessBounds(family, M, 1), inverseBorrowing(M, s)], family.errors);
}

/**
 * Keeps a stiffness matrix above a multiple of ΔᵀΔ, so that it has no soft mode, and then bounds its spectral radius.
 * The multiple is at most a few times the least weight: more would make the operator stiff at that node.
 */
export function stiffnessBounds(family: Family<unknown>, matrix: Forms, differenceOrder: number): Bound[] {
  const H = weightsOf(family, matrix.length);
  const scale = squaredDifferences(differenceOrder, matrix.length).map((row) => row.map(toDouble));
  const settle = (best: number): number => Math.min(best / 2, 1 / 4, 3 * Math.min(...H));
  return [
    boundedBelow(matrix, scale, settle, `${family.title} whose energy is semidefinite`),
    largestEigenvalue(matrix, diagonal(H)),
  ];
}
