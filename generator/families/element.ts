/** Generalised SBP elements (Del Rey Fernández and Zingg 2015): full matrices on any nodes of an interval. */
import { range, tabulate } from "../arrays.js";
import { apply, inverse, product, transpose } from "../exact/dense.js";
import { Form, type Forms } from "../exact/form.js";
import {
  dot,
  HALF,
  isPositive,
  isRational,
  isZero,
  ONE,
  type Rational,
  type Row,
  rational,
  toDouble,
  ZERO,
} from "../exact/rational.js";
import type { Condition } from "../exact/solve.js";
import { Family } from "../family/family.js";
import {
  allExactTo,
  antisymmetric,
  equalling,
  plusProduct,
  type Residual,
  residual,
  symmetric,
  unknownVector,
} from "../family/unknowns.js";
import type { Element } from "../operator/types.js";
import { smallest } from "../search/choose.js";
import { nearest } from "../search/nearest.js";
import { chooseNorm } from "./norm.js";
import { stencilAt } from "./stencil.js";

export interface ElementShape {
  readonly interval: Row;
  readonly nodes: Row;
  /** The degree of the polynomials on which d1 is exact. */
  readonly degree: number;
  /** Whether H is the exact mass matrix of the Lagrange basis, and not a diagonal. */
  readonly hasFullNorm?: boolean;
}

/** An element that lacks its second derivative. */
export type FirstPart = Omit<Element, "d2" | "leftDerivative" | "rightDerivative">;

/** The rows that give u or u′ at the two ends, from the nearest nodes. They are two degrees and one degree better than d1, if they can be. */
function endRows({ interval, nodes, degree }: ElementShape, derivative: number): Row[] {
  const count = Math.min(nodes.length, degree + 3 - derivative);
  return interval.map((end, side) => {
    const first = side === 0 ? 0 : nodes.length - count;
    const weights = stencilAt(end, derivative, nodes.slice(first, first + count));
    return nodes.map((_, j) => weights[j - first] ?? ZERO);
  });
}

/** The conditions that H integrates xⁱ · xʲ exactly, for each pair of powers. */
function integrating(H: Forms, { interval: [a, b], nodes }: ElementShape, powers: readonly number[][]): Condition[] {
  return powers.map(([i, j]) => ({
    form: Form.combine(
      H.map((row) => Form.combine(row, (l) => nodes[l].pow(j))),
      (k) => nodes[k].pow(i),
    ).minus(
      Form.of(
        b
          .pow(i + j + 1)
          .sub(a.pow(i + j + 1))
          .div(rational(i + j + 1)),
      ),
    ),
    label: `exactness of the quadrature for degree ${i + j}`,
  }));
}

function normOf(shape: ElementShape): {
  tables: Record<string, Forms | readonly Form[]>;
  matrix: Forms;
  conditions: Condition[];
} {
  const size = shape.nodes.length;
  if (shape.hasFullNorm) {
    const P = tabulate(size, size, symmetric("P"));
    return {
      tables: { P },
      matrix: P,
      conditions: integrating(
        P,
        shape,
        tabulate(size, size, (i, j) => [i, j])
          .flat()
          .filter(([i, j]) => i <= j),
      ),
    };
  }
  const H = unknownVector("H", size);
  const matrix = tabulate(size, size, (i, j) => (i === j ? H[i] : Form.zero));
  return {
    tables: { H },
    matrix,
    conditions: integrating(
      matrix,
      shape,
      range(2 * shape.degree).map((k) => [k, 0]),
    ),
  };
}

const about = ({ degree }: ElementShape): { title: string; mend: string } => ({
  title: `element of degree ${degree} on these nodes`,
  mend: degree > 1 ? "Lower the degree, or move the nodes." : "Put nodes on both sides of the interval's centre.",
});

/** The norms that the elements of a shape have. */
export function quadratureFamily(shape: ElementShape): Family<undefined> {
  const { tables, conditions } = normOf(shape);
  return Family.solve({ ...about(shape), tables, conditions, build: () => undefined });
}

/** d1 = H⁻¹Q on rational nodes, with Q + Qᵀ = right rightᵀ − left leftᵀ. */
export function elementFamily(shape: ElementShape): Family<Element> {
  const { interval, nodes, degree, hasFullNorm } = shape;
  const [left, right] = endRows(shape, 0);
  const { tables, matrix: H, conditions } = normOf(shape);
  const Q = plusProduct(
    plusProduct(tabulate(nodes.length, nodes.length, antisymmetric("Q")), HALF, right, right),
    HALF.neg(),
    left,
    left,
  );
  const spacing = interval[1].sub(interval[0]).div(rational(nodes.length));
  const rows = nodes.map((node, i): Residual => {
    const [Qu, Hu] = [Q, H].map((matrix) => residual(matrix[i], node, 0, Form.zero, (j) => nodes[j]));
    return (k) => (k === 0 ? Qu(0) : Qu(k).minus(Hu(k - 1)));
  });

  return Family.solve({
    ...about(shape),
    tables: { Q, ...tables },
    conditions: [...conditions, ...allExactTo(degree, rows)],
    errors: rows.map((error) => error(degree + 1).times(spacing.pow(-degree - 1))),
    build(value) {
      const [full, HD] = [H, Q].map((matrix) => matrix.map((row) => row.map(value)));
      const norm = hasFullNorm ? full : full.map((row, i) => row[i]);
      const first = {
        kind: "element",
        order: degree,
        interval,
        nodes,
        norm,
        d1: product(inverse(full), HD),
        left,
        right,
      } as const;
      return withSecondDerivative(first, degree + 1 < nodes.length ? endRows(shape, 1) : undefined);
    },
  });
}

/** Settles the norm, makes the leading error least in it, and takes the d1 that is then nearest to central differences. */
export function chooseElement(open: Family<Element>): Family<Element> {
  const family = chooseNorm(open);
  const weights = family.table("H")[0].map(({ constant }) => toDouble(constant));
  const H = weights.map((weight) => weight / Math.max(...weights));
  const { errors: least } = smallest(
    family,
    family.errors.map((error, i) => error.times(rational(Math.round(1e4 / Math.sqrt(H[i]))))),
  );
  const accurate = family.prefer(equalling([family.errors], "the least error", (_, i) => least[i].constant));
  return nearest(accurate, ([i, j]) => ({ value: j === i + 1 ? HALF : ZERO, scale: Math.sqrt(H[i] * H[j]) }));
}

/**
 * Adds d2 = d1². Given rows for u′ at the ends that are one degree better than d1, it adds the order-matched one, if
 * that exists: a remainder R = z zᵀ/(uᵀz), semidefinite for uᵀz > 0, makes it exact for u = x^(degree + 1) too.
 * An element that will be rounded passes the rounding that `kept` applies on the way.
 */
export function withSecondDerivative(
  first: FirstPart,
  slopes?: readonly Row[],
  kept = (value: Rational): Rational => value,
): Element {
  const { d1, left, right, nodes, norm, order } = first;
  const square = product(d1, d1);
  const own = product([left, right], d1);
  const plain = { ...first, d2: square, leftDerivative: own[0], rightDerivative: own[1] };
  const H = norm.filter(isRational);
  if (!slopes || H.length === 0) return plain;

  const [leftGain, rightGain] = slopes.map((row, side) => row.map((entry, j) => entry.sub(own[side][j])));
  const columns = transpose([leftGain, rightGain]);
  const HD = square.map((row, i) =>
    row.map((entry, j) => kept(dot([H[i], left[i].neg(), right[i]], [entry, ...columns[j]]))),
  );
  const [a, b] = first.interval;
  const ξ = nodes.map((node) => kept(node.sub(a).div(b.sub(a))));
  const u = ξ.map((x) => kept(x.pow(order + 1)));
  const curvature = ξ.map((x) =>
    kept(x.pow(order - 1))
      .mul(rational(order * (order + 1)))
      .div(b.sub(a).pow(2)),
  );
  const z = apply(HD, u).map((value, i) => kept(value.sub(H[i].mul(curvature[i]))));
  const energy = z.every(isZero) ? ONE : dot(u, z);
  if (!isPositive(energy)) return plain;
  const scaled = z.map((value) => kept(value.div(energy)));
  const d2 = HD.map((row, i) => row.map((entry, j) => entry.sub(z[i].mul(scaled[j])).div(H[i])));
  return { ...first, d2, leftDerivative: slopes[0], rightDerivative: slopes[1] };
}
