import { range } from "../arrays.js";

import { HALF, ONE, rational, toDouble, ZERO } from "../exact/rational.js";
import type { OnProgress } from "../exact/solve.js";
import { Family } from "../family/family.js";
import {
  allExactTo,
  antisymmetric,
  exactTo,
  leadingErrors,
  plusProduct,
  residual,
  rowsOver,
  unknownVector,
  withCorner,
} from "../family/unknowns.js";
import { halfWidth, nodeAt } from "../operator/entries.js";
import type { FirstDerivative } from "../operator/types.js";
import { choose, diagonal, MOST_BOUNDED_PARAMETERS, operatorNorm, smallest } from "../search/choose.js";
import { nearest } from "../search/nearest.js";
import { chooseNorm, type NormShape, quadratureConditions, weightsOf } from "./norm.js";
import { centralStencil } from "./stencil.js";

export interface FirstDerivativeShape extends NormShape {
  /** Whether row 0 is exact to one degree more, so that it can serve a second derivative as its boundary derivative. */
  readonly hasExactSlope?: boolean;
}

/** Diagonal-norm first derivative D = H⁻¹Q: Q + Qᵀ = B, exact to degree order/2 in the closure. */
export function firstDerivativeFamily(shape: FirstDerivativeShape, onProgress?: OnProgress): Family<FirstDerivative> {
  const { order, closure, degree = order / 2, nodes, boundaryValue, hasExactSlope } = shape;
  const interior = centralStencil(1, order);
  const t = boundaryValue ?? [ONE];
  const H = unknownVector("H", closure);
  const Q = plusProduct(withCorner(closure, interior, antisymmetric("Q")), HALF.neg(), t, t);
  const rows = H.map((weight, i) => residual(Q[i], nodeAt(shape, i), 1, weight, (j) => nodeAt(shape, j)));

  return Family.solve(
    {
      title: `order-${order} first derivative with closure ${closure}`,
      tables: { Q, H },
      conditions: [
        // These follow from the rows. Stated first, they keep the elimination small.
        ...quadratureConditions(H, shape),
        ...allExactTo(degree, rows),
        ...(hasExactSlope ? exactTo(degree + 1, "row 0", rows[0]) : []),
      ],
      errors: leadingErrors(degree, rows),
      mend: "Widen the closure.",
      build: (value) => ({
        kind: "d1",
        order,
        nodes,
        boundaryValue,
        norm: H.map(value),
        boundaryRows: rowsOver(Q, H, value),
        interior,
      }),
    },
    onProgress,
  );
}

/**
 * Settles the norm, then takes the most accurate member among those of nearly the least spectral radius. A family too
 * large for that gives the member nearest to the interior stencil, in the norm that bounds the spectral radius.
 */
export function chooseFirstDerivative<T>(open: Family<T>, interior: FirstDerivative["interior"]): Family<T> {
  const family = chooseNorm(open);
  if (family.parameters.length > MOST_BOUNDED_PARAMETERS) {
    const H = weightsOf(family, family.table("H")[0].length);
    return nearest(family, ([i, j]) => ({
      value: interior[j - i + halfWidth(interior)] ?? ZERO,
      scale: Math.sqrt(H[i] * H[j]),
    }));
  }
  const Q = family.table("Q");
  return choose(family, [operatorNorm(Q, diagonal(weightsOf(family, Q.length)))], family.errors);
}

/** The phase across one spacing of the waves that accurate operators aim at: about 20 points to a wavelength. */
export const WAVENUMBER = 0.3;

/**
 * Settles the norm, then makes the error on such waves least in it. On an even grid the most accurate members have large
 * entries, so there it aims at longer waves, and the size of the entries counts as well.
 */
export function chooseAccurate(open: Family<FirstDerivative>, shape: FirstDerivativeShape): Family<FirstDerivative> {
  const { order, degree = order / 2, nodes } = shape;
  const family = chooseNorm(open);
  const [Q, [H]] = ["Q", "H"].map((symbol) => family.table(symbol));
  const [eagerness, phase] = nodes ? [1e8, WAVENUMBER] : [1e3, WAVENUMBER / 20];
  const errors = H.flatMap((weight, i) => {
    const error = residual(Q[i], nodeAt(shape, i), 1, weight, (j) => nodeAt(shape, j));
    const scale = eagerness / Math.sqrt(toDouble(weight.constant));
    return range(order / 2).map((k) => error(degree + 1 + k).times(rational(Math.round(scale * phase ** k))));
  });
  return smallest(family, [...errors, ...Q.flat().filter((entry) => !entry.isConstant)]);
}
