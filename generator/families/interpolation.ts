import { range, tabulate } from "../arrays.js";
import { Form } from "../exact/form.js";
import { HALF, type Rational, toDouble, withoutTrailingZeros } from "../exact/rational.js";
import { Family } from "../family/family.js";
import { exactTo, leadingErrors, residual, type Shape, unknownEntry, unknownVector } from "../family/unknowns.js";
import { normWeights } from "../operator/matrix.js";
import type { Direction, Interpolation } from "../operator/types.js";
import { choose, operatorNorm } from "../search/choose.js";

export interface InterpolationShape extends Shape {
  readonly norm: readonly Rational[];
  /** The columns of the dense corner. */
  readonly columns: number;
  /** The fine nodes on each side of the centre of the interior stencil. */
  readonly reach: number;
  /** The direction that is exact to degree order/2 near the ends. Otherwise the degree is one less. */
  readonly good?: Direction;
}

/** 2:1 interpolation I and its adjoint Hf⁻¹IᵀHc, both exact to degree order − 1 in the interior. */
export function interpolationFamily(shape: InterpolationShape): Family<Interpolation> {
  const { order, closure, columns, reach, good, norm } = shape;
  const w = unknownVector("w", reach + 1);
  const stencil = (offset: number): Form => w[Math.abs(offset)] ?? Form.zero;

  // Past these fine nodes the adjoint meets neither the corner nor a boundary weight; the last two are interior rows.
  const fineClosure = Math.max(columns, 2 * Math.max(closure, norm.length) + reach);
  const coarseNodes = Math.ceil((fineClosure + 2 + reach) / 2);
  const I = tabulate(coarseNodes, 2 * coarseNodes + reach, (i, j) => {
    if (i >= closure) return stencil(j - 2 * i);
    return j < columns ? unknownEntry("I", i, j) : Form.zero;
  });
  const H = normWeights({ norm }, 2 * I[0].length);
  const adjointRow = (j: number): Form[] =>
    I[0].map((_, node) => {
      const entry = node % 2 === 0 ? I[node / 2]?.[j] : undefined;
      return entry ? entry.times(H[node / 2].div(H[j].mul(HALF))) : Form.zero;
    });

  const f2c = range(closure + 1).map((i) => residual(I[i], 2 * i, 0, Form.one));
  const c2f = range(fineClosure + 2).map((j) => residual(adjointRow(j), j, 0, Form.one));
  const degree = (direction: Direction): number => (good === direction ? order / 2 : order / 2 - 1);
  const interior = range(2 * reach + 1).map((at) => stencil(at - reach));

  return Family.solve({
    title: `order-${order} interpolation ${good ? `(good ${good}) ` : ""}with closure ${closure}`,
    tables: { I, w, H: H.slice(0, I[0].length).map(Form.of) },
    conditions: [
      ...exactTo(order - 1, "the interior stencil", residual(interior, reach, 0, Form.one)),
      ...c2f.slice(fineClosure).flatMap((row) => exactTo(order - 1, "the interior of the adjoint", row)),
      ...f2c.flatMap((row, i) => exactTo(degree("f2c"), `coarse row ${i}`, row)),
      ...c2f.flatMap((row, j) => exactTo(degree("c2f"), `fine row ${j}`, row)),
    ],
    errors: [...leadingErrors(degree("f2c"), f2c), ...leadingErrors(degree("c2f"), c2f)],
    mend: "Widen the closure.",
    build: (value) => ({
      kind: "interpolation",
      order,
      norm,
      boundaryRows: I.slice(0, closure).map((row) => withoutTrailingZeros(row.map(value))),
      interior: interior.map(value),
    }),
  });
}

/** Takes the most accurate member among those of nearly the least operator norm. */
export function chooseInterpolation(family: Family<Interpolation>): Family<Interpolation> {
  const [H] = family.table("H");
  const weighted = family.table("I").map((row, i) => row.map((entry) => entry.times(H[i].constant)));
  const coarse = H.map((weight) => toDouble(weight.constant));
  const fine = coarse.map((weight) => weight / 2);
  return choose(family, [operatorNorm(weighted, coarse, fine)], family.errors);
}
