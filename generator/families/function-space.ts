/**
 * Elements whose numbers are irrational: on any space of functions (Glaubitz, Klein, Nordström and Öffner 2024), or on
 * polynomials at irrational nodes. Their conditions are those of `element.ts`, but hold only to rounding, so that exact
 * elimination would call them contradictory. Here their shortest solution is found in long fixed point.
 */
import { range, tabulate } from "../arrays.js";
import {
  divide,
  inner,
  isNegligible,
  multiply,
  orthogonalise,
  orthonormalise,
  shortestSolution,
  squareRoot,
  type Tailed,
  toFixed,
  toRational,
  UNIT,
} from "../exact/fixed.js";
import type { Rational, Row } from "../exact/rational.js";
import type { FirstPart } from "./element.js";

/** A function's value and slope at a point. */
export type Sampler = (x: Rational) => readonly [bigint, bigint];

export interface SpaceShape {
  readonly interval: Row;
  readonly nodes: Row;
  /** Functions that span the space on which d1 is exact. They may repeat each other. */
  readonly space: readonly Sampler[];
}

/** A function's values at the nodes, and then at the two ends; and the same for its slopes. */
interface Sampled {
  readonly values: readonly bigint[];
  readonly slopes: readonly bigint[];
}

/** A basis of the space that is orthonormal on the nodes, or `undefined` if the nodes cannot tell its functions apart. */
function basisOf({ interval, nodes, space }: SpaceShape): Sampled[] | undefined {
  const size = nodes.length;
  const vectors = space.map((sample): Tailed => {
    const samples = [...nodes, ...interval].map(sample);
    const all = [0, 1].flatMap((part) => samples.map((pair) => pair[part]));
    return { head: all.slice(0, size), tail: all.slice(size) };
  });
  const basis = orthonormalise(vectors);
  if (
    basis.length < vectors.length &&
    !vectors.every((vector) => orthogonalise(vector, basis).tail.every(isNegligible))
  )
    return undefined;
  return basis.map(({ head, tail }) => ({ values: [...head, ...tail.slice(0, 2)], slopes: tail.slice(2) }));
}

/** The shortest weights that integrate 1, and (fg)′ for all f and g of the space. They must be positive. */
function weightsOf(basis: readonly Sampled[], { interval, nodes }: SpaceShape): bigint[] | undefined {
  const size = nodes.length;
  const products = basis.flatMap((f, at) =>
    basis.slice(at).map((g) => ({
      head: range(size).map((i) => multiply(f.slopes[i], g.values[i]) + multiply(f.values[i], g.slopes[i])),
      tail: [multiply(f.values[size + 1], g.values[size + 1]) - multiply(f.values[size], g.values[size])],
    })),
  );
  const weights = shortestSolution([
    { head: nodes.map(() => UNIT), tail: [toFixed(interval[1].sub(interval[0]))] },
    ...products,
  ]);
  return weights?.every((weight) => weight > 0n && !isNegligible(weight)) ? weights : undefined;
}

/** The shortest rows that give the values or the slopes of the space at the two ends. A node at an end gives its own value. */
function endRows(basis: readonly Sampled[], { interval, nodes }: SpaceShape, part: keyof Sampled): bigint[][] {
  return interval.map((end, side) =>
    part === "values" && nodes.some((node) => node.equals(end))
      ? nodes.map((node) => (node.equals(end) ? UNIT : 0n))
      : nodes.map((_, j) =>
          inner(
            basis.map((f) => f.values[j]),
            basis.map((f) => f[part][nodes.length + side]),
          ),
        ),
  );
}

/** Adds to H d1 the antisymmetric matrix that takes from its error on the last function all that lies outside the basis. */
function sharpened(d1: readonly bigint[][], H: readonly bigint[], basis: readonly Sampled[]): bigint[][] {
  const roots = H.map(squareRoot);
  const weighted = (row: readonly bigint[]): bigint[] => roots.map((root, i) => multiply(root, row[i]));
  const errorOn = ({ values, slopes }: Sampled): bigint[] => d1.map((row, i) => inner(row, values) - slopes[i]);
  const directions = orthonormalise(basis.map((f) => ({ head: weighted(f.values), tail: weighted(errorOn(f)) })));
  const { head: v, tail: error } = directions[directions.length - 1];
  const { head: rest } = orthogonalise({ head: error, tail: [] }, directions);
  return d1.map((row, i) =>
    row.map(
      (entry, j) => entry - divide(multiply(multiply(rest[i], v[j]) - multiply(v[i], rest[j]), roots[j]), roots[i]),
    ),
  );
}

const exactly = (row: readonly bigint[]): Rational[] => row.map((value) => toRational(value));

/**
 * The element with the least H and Q, or `undefined` if the nodes have no positive quadrature for the space. With `ends`,
 * a larger space, its rows at the ends are exact on that, those for the slopes are returned too, and d1 has the least
 * error on the first function that this space adds.
 */
export function spaceElement(
  shape: SpaceShape,
  ends?: readonly Sampler[],
): { first: Omit<FirstPart, "order">; slopes?: Row[] } | undefined {
  const { interval, nodes } = shape;
  const basis = basisOf(shape);
  const H = basis && weightsOf(basis, shape);
  const wider = ends ? basisOf({ ...shape, space: ends }) : basis;
  if (!basis || !H || !wider) return undefined;
  const [left, right] = endRows(wider, shape, "values");
  const E = (i: number, j: number): bigint => multiply(right[i], right[j]) - multiply(left[i], left[j]);

  // The antisymmetric part of Q must take the basis V to Y. The shortest that does is Y Vᵀ − V Yᵀ + V YᵀV Vᵀ.
  const size = nodes.length;
  const V = tabulate(size, basis.length, (i, k) => basis[k].values[i]);
  const Y = tabulate(size, basis.length, (i, k) => {
    const { values, slopes } = basis[k];
    return multiply(H[i], slopes[i]) - (multiply(right[i], values[size + 1]) - multiply(left[i], values[size])) / 2n;
  });
  const VtY = tabulate(basis.length, basis.length, (l, k) =>
    inner(
      Y.map((row) => row[k]),
      basis[l].values,
    ),
  );
  const Z = Y.map((row, i) => row.map((entry, l) => entry + inner(V[i], VtY[l])));
  const d1 = tabulate(size, size, (i, j) => divide(inner(Z[i], V[j]) - inner(V[i], Y[j]) + E(i, j) / 2n, H[i]));
  return {
    first: {
      kind: "element",
      interval,
      nodes,
      norm: exactly(H),
      d1: (ends ? sharpened(d1, H, wider.slice(0, basis.length + 1)) : d1).map(exactly),
      left: exactly(left),
      right: exactly(right),
    },
    slopes: ends && endRows(wider, shape, "slopes").map(exactly),
  };
}

/** The Legendre polynomials of an interval, up to a degree. */
export function polynomials(degree: number, [a, b]: Row): Sampler[] {
  const known = new Map<Rational, [bigint, bigint][]>();
  const stretch = divide(2n * UNIT, toFixed(b.sub(a)));
  const all = (x: Rational): [bigint, bigint][] => {
    const ξ = multiply(stretch, toFixed(x.sub(a))) - UNIT;
    const P: [bigint, bigint][] = [
      [UNIT, 0n],
      [ξ, stretch],
    ];
    for (let k = 1n; k < degree; k++) {
      const [[earlier, earlierSlope], [value]] = P.slice(-2);
      P.push([
        ((2n * k + 1n) * multiply(ξ, value) - k * earlier) / (k + 1n),
        earlierSlope + (2n * k + 1n) * multiply(stretch, value),
      ]);
    }
    known.set(x, P);
    return P;
  };
  return range(degree + 1).map((k) => (x) => (known.get(x) ?? all(x))[k]);
}

/** The element that differentiates the interpolant, with the exact mass matrix as its norm. */
export function massElement(interval: Row, nodes: Row): Omit<FirstPart, "order"> {
  const shape = { interval, nodes, space: polynomials(nodes.length - 1, interval) };
  const basis = basisOf(shape) ?? [];
  const size = nodes.length;
  const V = tabulate(size, size, (i, k) => basis[k].values[i]);

  // The Legendre coefficients of each Lagrange polynomial: the columns of the inverse Vandermonde matrix.
  const tagged = shape.space.map((sample, k) => ({
    head: nodes.map((x) => sample(x)[0]),
    tail: range(size).map((l) => (l === k ? UNIT : 0n)),
  }));
  const inLegendre = orthonormalise(tagged);
  const C = tabulate(size, size, (i, l) =>
    inner(
      V[i],
      inLegendre.map(({ tail }) => tail[l]),
    ),
  );
  const length = toFixed(interval[1].sub(interval[0]));
  const norm = tabulate(size, size, (i, j) =>
    multiply(
      length,
      inner(
        C[Math.min(i, j)],
        C[Math.max(i, j)].map((value, l) => value / BigInt(2 * l + 1)),
      ),
    ),
  );
  const d1 = tabulate(size, size, (i, j) =>
    inner(
      basis.map(({ slopes }) => slopes[i]),
      V[j],
    ),
  );
  const [left, right] = endRows(basis, shape, "values").map(exactly);
  return { kind: "element", interval, nodes, norm: norm.map(exactly), d1: d1.map(exactly), left, right };
}
