/** Single rows: the unique ones that are exact for every polynomial that their nodes determine. */
import { range, tabulate } from "../arrays.js";
import { apply, inverse, product, transpose } from "../exact/dense.js";
import { Form } from "../exact/form.js";
import { factorial, power, type Rational, type Row, rational, ZERO } from "../exact/rational.js";
import { Family } from "../family/family.js";
import { exactTo, type Nodes, residual, UNIFORM, unknownVector } from "../family/unknowns.js";
import type { Periodic } from "../operator/types.js";

function rowFamily<T>(
  title: string,
  nodes: Row,
  point: Rational,
  derivative: number,
  build: (w: Rational[]) => T,
): Family<T> {
  const w = unknownVector("w", nodes.length);
  return Family.solve({
    title,
    tables: { w },
    conditions: exactTo(
      nodes.length - 1,
      "the stencil",
      residual(w, point, derivative, Form.one, (j) => nodes[j]),
    ),
    mend: "Use distinct nodes.",
    build: (value) => build(w.map(value)),
  });
}

/** The weights that give a derivative, at `point`, of the polynomial through the values at the nodes. */
export const stencilAt = (point: Rational, derivative: number, nodes: Row): Rational[] =>
  rowFamily("stencil", nodes, point, derivative, (w) => w).member();

/** The same at the boundary, from the first nodes. */
export const oneSided = (derivative: number, points: number, nodes = UNIFORM): Rational[] =>
  stencilAt(ZERO, derivative, range(points).map(nodes));

/** Among the rows on so many points that are exact to a degree, the one whose weights have the least sum of squares. */
export function shortestOneSided(derivative: number, degree: number, points: number): Rational[] {
  const V = tabulate(points, degree + 1, power);
  const multipliers = inverse(product(transpose(V), V))[derivative];
  return apply(V, multipliers).map((weight) => weight.mul(factorial(derivative)));
}

/** The narrowest centred stencil of an even order, for any derivative. */
export function periodicFamily(derivative: number, order: number): Family<Periodic> {
  const centre = order / 2 + Math.floor((derivative - 1) / 2);
  const title = `order-${order} periodic stencil for derivative ${derivative}`;
  return rowFamily(title, range(2 * centre + 1).map(UNIFORM), rational(centre), derivative, (interior) => ({
    kind: "periodic",
    order,
    derivative,
    interior,
  }));
}

export const centralStencil = (derivative: number, order: number): Row =>
  periodicFamily(derivative, order).member().interior;

/** The first rows of Δ, the forward difference of an order. On uneven nodes it is the divided one, times order!. */
export function differences(order: number, rows: number, nodes: Nodes = UNIFORM): Rational[][] {
  return range(rows).map((i) => {
    const weights = oneSided(order, order + 1, (j) => nodes(i + j));
    return range(rows + order).map((j) => weights[j - i] ?? ZERO);
  });
}

/** The leading square of ΔᵀΔ on the half line. */
export function squaredDifferences(order: number, size: number): Rational[][] {
  const Δ = differences(order, size).map((row) => row.slice(0, size));
  return product(transpose(Δ), Δ);
}
