import { range, tabulate } from "../arrays.js";
import { Form } from "../exact/form.js";
import { type Rational, type Row, rational, toDouble, withoutTrailingZeros } from "../exact/rational.js";
import type { OnProgress } from "../exact/solve.js";
import { Family } from "../family/family.js";
import {
  allExactTo,
  leadingErrors,
  type Residual,
  residual,
  type Shape,
  unknownEntry,
  unknownVector,
} from "../family/unknowns.js";
import { weightAt } from "../operator/entries.js";
import type { Direction, Interpolation } from "../operator/types.js";
import { choose, diagonal, MOST_BOUNDED_PARAMETERS, operatorNorm, smallest } from "../search/choose.js";
import { nearest } from "../search/nearest.js";

export interface InterpolationShape extends Shape {
  readonly norm: Row;
  /** The coarse and the fine spacing, without a common factor. */
  readonly ratio: readonly [number, number];
  /** The columns of the dense corner. */
  readonly columns: number;
  /** How far the interior stencil reaches from its centre, in the units of the ratio. */
  readonly reach: number;
  /** The direction that is exact to degree order/2 near the ends. Otherwise the degree is one less. */
  readonly good?: Direction;
}

export const degreeOf = ({ order, good }: InterpolationShape, direction: Direction): number =>
  order / 2 - (good === direction ? 0 : 1);

/** Interpolation I from fine to coarse, and its adjoint Hf⁻¹IᵀHc, both exact to degree order − 1 in the interior. */
export function interpolationFamily(shape: InterpolationShape, onProgress?: OnProgress): Family<Interpolation> {
  const {
    order,
    closure,
    columns,
    reach,
    good,
    norm,
    ratio: [p, q],
  } = shape;
  const w = unknownVector("w", reach + 1);
  const stencil = (offset: number): Form => w[Math.abs(offset)] ?? Form.zero;

  // Past these nodes neither direction meets the corner or a boundary weight. One cycle of interior rows follows them.
  const coarseClosure = Math.max(closure, Math.ceil(reach / p));
  const fineClosure = Math.max(columns, Math.ceil((p * Math.max(closure, norm.length) + reach) / q));
  const coarseNodes = Math.ceil(((fineClosure + p) * q + reach) / p);
  const I = tabulate(coarseNodes, Math.ceil((coarseNodes * p + reach) / q), (i, j) => {
    if (i >= closure) return stencil(j * q - i * p);
    return j < columns ? unknownEntry("I", i, j) : Form.zero;
  });
  const weight = (node: number, spacing: number): Rational => weightAt(shape, node).mul(rational(spacing));
  const f2c = (i: number): Residual => residual(I[i], rational(i * p, q), 0, Form.one);
  const c2f = (j: number): Residual =>
    residual(
      I.map((row, i) => row[j].times(weight(i, p).div(weight(j, q)))),
      j,
      0,
      Form.one,
      (i) => rational(i * p, q),
    );
  const [coarseRows, fineRows] = [range(coarseClosure).map(f2c), range(fineClosure).map(c2f)];

  return Family.solve(
    {
      title: `order-${order} ${p}:${q} interpolation ${good ? `(good ${good}) ` : ""}with closure ${closure}`,
      tables: { I, w },
      conditions: [
        ...allExactTo(
          order - 1,
          range(q).map((phase) => f2c(coarseClosure + phase)),
          "interior stencil",
        ),
        ...allExactTo(
          order - 1,
          range(p).map((phase) => c2f(fineClosure + phase)),
          "the adjoint's interior stencil",
        ),
        ...allExactTo(degreeOf(shape, "c2f"), fineRows, "fine row"),
        ...allExactTo(degreeOf(shape, "f2c"), coarseRows, "coarse row"),
      ],
      errors: [
        ...leadingErrors(degreeOf(shape, "f2c"), coarseRows),
        ...leadingErrors(degreeOf(shape, "c2f"), fineRows),
      ],
      mend: "Widen the closure.",
      build: (value) => ({
        kind: "interpolation",
        order,
        ratio: [p, q],
        norm,
        boundaryRows: I.slice(0, closure).map((row) => withoutTrailingZeros(row.map(value))),
        interior: range(2 * reach + 1).map((at) => value(stencil(at - reach))),
      }),
    },
    onProgress,
  );
}

/**
 * Takes the most accurate member among those of nearly the least operator norm. A family too large for that gives the
 * smallest interior stencil, and the corner that is nearest to it.
 */
export function chooseInterpolation(family: Family<Interpolation>, shape: InterpolationShape): Family<Interpolation> {
  const [p, q] = shape.ratio;
  const weight = (node: number): number => toDouble(weightAt(shape, node));
  if (family.parameters.length > MOST_BOUNDED_PARAMETERS / 2)
    return chooseNearStencil(smallest(family, family.table("w")[0]), shape);
  const HI = family.table("I").map((row, i) => row.map((entry) => entry.times(weightAt(shape, i))));
  const [coarse, fine] = [HI.map((_, i) => weight(i)), HI[0].map((_, j) => (weight(j) * q) / p)];
  return choose(family, [operatorNorm(HI, diagonal(coarse), diagonal(fine))], family.errors);
}

/** The corner nearest to the interior stencil, which must be settled, between the two norms. */
export function chooseNearStencil(family: Family<Interpolation>, shape: InterpolationShape): Family<Interpolation> {
  const [p, q] = shape.ratio;
  const [w] = family.table("w");
  return nearest(family, ([i, j]) => ({
    value: (w[Math.abs(j * q - i * p)] ?? Form.zero).constant,
    scale: Math.sqrt(toDouble(weightAt(shape, j).div(weightAt(shape, i)))),
  }));
}
