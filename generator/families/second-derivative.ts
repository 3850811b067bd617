import { tabulate } from "../arrays.js";
import { NoOperatorError } from "../errors.js";
import { Form } from "../exact/form.js";
import { withoutTrailingZeros } from "../exact/rational.js";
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
import type { SecondDerivative } from "../operator/types.js";
import { type Bound, choose, largestEigenvalue } from "../search/choose.js";
import { centralStencil } from "./central.js";
import { chooseNorm, weightsOf } from "./norm.js";

export interface SecondDerivativeShape extends Shape {
  /** The points of the boundary derivative s. Its accuracy takes order/2 + 2; any more buy a larger α. */
  readonly derivativePoints: number;
}

/** Narrow second derivative: HD = −M − e sᵀ with M symmetric; D and s are exact to degree order/2 + 1. */
export function secondDerivativeFamily(shape: SecondDerivativeShape): Family<SecondDerivative> {
  const { order, closure, derivativePoints } = shape;
  const degree = order / 2 + 1;
  const interior = centralStencil(2, order);
  const H = unknownVector("H", closure);
  const s = unknownVector("s", derivativePoints);
  const M = withCorner(
    closure,
    interior.map((weight) => weight.neg()),
    (i, j) => unknownEntry("M", Math.min(i, j), Math.max(i, j)),
  );
  const HD = H.map((_, i) => M[i].map((entry, j) => entry.plus(i === 0 ? (s[j] ?? Form.zero) : Form.zero).negated()));
  const rows = H.map((weight, i) => residual(HD[i], i, 2, weight));
  const slope = residual(s, 0, 1, Form.one);

  return Family.solve({
    title: `order-${order} second derivative with closure ${closure}`,
    tables: { M, s, H },
    conditions: [
      ...exactTo(degree, "the boundary derivative", slope),
      ...rows.flatMap((row, i) => exactTo(degree, `row ${i}`, row)),
    ],
    errors: leadingErrors(degree, [slope, ...rows]),
    mend: "Widen the closure.",
    build: (value) => ({
      kind: "d2",
      order,
      norm: H.map(value),
      boundaryRows: H.map((weight, i) => withoutTrailingZeros(HD[i].map((entry) => value(entry).div(value(weight))))),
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
  const radius = largestEigenvalue(M, weightsOf(family, M.length));
  return choose(family, [noSoftMode(M, family.title), radius, inverseBorrowing(M, s)], family.errors);
}

/** M ⪰ α s sᵀ, as the bound t = 1/α in [[M, s], [sᵀ, t]] ⪰ 0. */
function inverseBorrowing(M: readonly (readonly Form[])[], s: readonly Form[]): Bound {
  const last = M.length;
  return {
    matrix: tabulate(last + 1, last + 1, (i, j) => M[i]?.[j] ?? s[Math.min(i, j)] ?? Form.zero),
    scale: tabulate(last + 1, last + 1, (i, j) => (i === last && j === last ? 1 : 0)),
    allow: (least) => 1.5 * least,
  };
}

/** M ⪰ μK with K the order-2 stiffness matrix, for μ = 1/4 or else half the best μ. */
function noSoftMode(M: readonly (readonly Form[])[], title: string): Bound {
  return {
    matrix: M,
    scale: tabulate(M.length, M.length, (i, j) => (i === j ? Math.min(i + 1, 2) : Math.abs(i - j) === 1 ? -1 : 0)),
    allow(least) {
      if (least < 0) return Math.max(least / 2, -1 / 4);
      throw new NoOperatorError(
        `The search found no ${title} whose M is semidefinite. Widen the closure or drop a pin.`,
      );
    },
  };
}
