/** Third and fourth derivatives (Mattsson 2014). Their boundary derivatives are fixed, as the identities multiply them. */

import type { Forms } from "../exact/form.js";
import { HALF, ONE, type Row } from "../exact/rational.js";
import { Family } from "../family/family.js";
import {
  allExactTo,
  antisymmetric,
  leadingErrors,
  plusProduct,
  residual,
  rowsOver,
  type Shape,
  symmetric,
  unknownVector,
  withCorner,
} from "../family/unknowns.js";
import type { FourthDerivative, ThirdDerivative } from "../operator/types.js";
import { choose, diagonal, operatorNorm } from "../search/choose.js";
import { chooseNorm, weightsOf } from "./norm.js";
import { stiffnessBounds } from "./second-derivative.js";
import { centralStencil, shortestOneSided } from "./stencil.js";

export interface HigherShape extends Shape {
  /** The degree of exactness of the closure. */
  readonly degree: number;
  /** The points of the boundary derivatives. Any past the fewest make them smaller, and the operator less stiff. */
  readonly derivativePoints: number;
}

function boundaryDerivatives({ order, degree, derivativePoints }: HigherShape): Row[] {
  return [1, 2, 3].map((derivative) => {
    const exactness = Math.max(order / 2 + 1, degree, derivative);
    return shortestOneSided(derivative, exactness, Math.max(exactness + 1, derivativePoints));
  });
}

/** HD = R − e s₂ᵀ + ½ s sᵀ, with R antisymmetric. */
export function thirdDerivativeFamily(shape: HigherShape): Family<ThirdDerivative> {
  const [s, s2] = boundaryDerivatives(shape);
  const interior = centralStencil(3, shape.order);
  const R = withCorner(shape.closure, interior, antisymmetric("R"));
  const HD = plusProduct(plusProduct(R, ONE.neg(), [ONE], s2), HALF, s, s);
  return familyOf(shape, 3, { R }, HD, { kind: "d3", interior, boundaryDerivative: s, boundaryDerivative2: s2 });
}

/** HD = N − e s₃ᵀ + s s₂ᵀ, with N symmetric. */
export function fourthDerivativeFamily(shape: HigherShape): Family<FourthDerivative> {
  const [s, s2, s3] = boundaryDerivatives(shape);
  const interior = centralStencil(4, shape.order);
  const N = withCorner(shape.closure, interior, symmetric("N"));
  const HD = plusProduct(plusProduct(N, ONE.neg(), [ONE], s3), ONE, s, s2);
  return familyOf(shape, 4, { N }, HD, {
    kind: "d4",
    interior,
    boundaryDerivative: s,
    boundaryDerivative2: s2,
    boundaryDerivative3: s3,
  });
}

function familyOf<const Fixed>(
  { order, closure, degree }: HigherShape,
  derivative: number,
  tables: Readonly<Record<string, Forms>>,
  HD: Forms,
  fixed: Fixed,
): Family<Fixed & Pick<ThirdDerivative, "order" | "norm" | "boundaryRows">> {
  const H = unknownVector("H", closure);
  const rows = H.map((weight, i) => residual(HD[i], i, derivative, weight));
  return Family.solve({
    title: `order-${order} ${derivative === 3 ? "third" : "fourth"} derivative with closure ${closure}`,
    tables: { ...tables, H },
    conditions: allExactTo(degree, rows),
    errors: leadingErrors(degree, rows),
    mend: "Widen the closure, or lower the degree.",
    build: (value) => ({ order, norm: H.map(value), boundaryRows: rowsOver(HD, H, value), ...fixed }),
  });
}

export function chooseThirdDerivative(open: Family<ThirdDerivative>): Family<ThirdDerivative> {
  const family = chooseNorm(open);
  const R = family.table("R");
  return choose(family, [operatorNorm(R, diagonal(weightsOf(family, R.length)))], family.errors);
}

export function chooseFourthDerivative(open: Family<FourthDerivative>): Family<FourthDerivative> {
  const family = chooseNorm(open);
  return choose(family, stiffnessBounds(family, family.table("N"), 2), family.errors);
}
