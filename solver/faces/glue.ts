/**
 * Interpolation between unrelated nodes through a glue grid (Kozdon and Wilcox 2016). Each side is read as a piecewise
 * polynomial, and the two are multiplied and integrated on the common refinement of their cells. The way back from
 * polynomials to nodes is the adjoint of the way there, so the adjoint of the whole interpolates too.
 */

import type { CompiledOperator } from "../../generated/src/index.js";
import { lagrange } from "../algebra/lagrange.js";
import { gaussRule, legendre } from "../algebra/legendre.js";
import { Sparse } from "../algebra/sparse.js";
import type { Line } from "../grid/line.js";

/** The values on a line as a piecewise polynomial of its parameter. */
export interface Reconstruction {
  readonly line: Line;
  /** The ends of its cells. */
  readonly breaks: ArrayLike<number>;
  /** Visits the weight of each node in the value at x. */
  at(x: number, visit: (node: number, weight: number) => void): void;
}

export function elementReconstruction(line: Line): Reconstruction {
  return {
    line,
    breaks: [0, 1],
    at: (x, visit) => lagrange(line.nodes, x, line.width).weights.forEach((weight, node) => void visit(node, weight)),
  };
}

/** A reconstruction on the half line of unit spacing. */
type HalfLine = Reconstruction["at"];

/**
 * At each end, a glue projection and its adjoint are exact only below the degree p = order/2. For values that go from a
 * `source` to a `target`, one term of rank one gains that degree, and with it an order of convergence. The term is
 * orthogonal to the lower degrees, so what comes back is as accurate as before (compare Almquist, Wang and Werpers 2019).
 */
export function differenceReconstruction(
  line: Line,
  operator: CompiledOperator<"glue">,
  role: "source" | "target",
): Reconstruction {
  const { boundaryRows, interior } = operator;
  const [last, modes, reach] = [line.nodes.length - 1, interior.length, interior[0].length / 2];
  const plain: HalfLine = (x, visit) => {
    const cell = Math.floor(x);
    for (const [mode, value] of legendre(modes - 1, 2 * (x - cell) - 1).entries()) {
      const row = boundaryRows[modes * cell + mode];
      const first = row ? 0 : cell + 1 - reach;
      for (const [at, weight] of (row ?? interior[mode]).entries()) if (weight !== 0) visit(first + at, value * weight);
    }
  };
  const cells = Math.ceil(boundaryRows.length / modes);
  const gain = role === "source" ? sourceGain(plain, operator) : targetGain(plain, operator, cells);
  const fromEnd: HalfLine = (x, visit) => {
    plain(x, visit);
    if (x < cells) gain(x, visit);
  };
  return {
    line,
    breaks: line.nodes,
    at: (x, visit) =>
      x <= 0.5
        ? fromEnd(Math.max(0, x) * last, visit)
        : fromEnd(Math.max(0, 1 - x) * last, (node, weight) => visit(last - node, weight)),
  };
}

/** What the reconstruction misses of xᵖ, times the leading coefficient of the values on the first p + 1 nodes. */
function sourceGain(plain: HalfLine, { order }: CompiledOperator<"glue">): HalfLine {
  const nodes = Array.from({ length: order / 2 + 1 }, (_, node) => node);
  const leading = nodes.map((node) => 1 / nodes.reduce((product, other) => product * (node - other || 1), 1));
  return (x, visit) => {
    let missed = x ** (order / 2);
    plain(x, (node, weight) => {
      missed -= weight * node ** (order / 2);
    });
    for (const node of nodes) visit(node, missed * leading[node]);
  };
}

/** What the adjoint misses of xᵖ at each node, times the polynomial on the closure that measures that degree alone. */
function targetGain(plain: HalfLine, { order, norm, boundaryRows }: CompiledOperator<"glue">, cells: number): HalfLine {
  const p = order / 2;
  const columns = Math.max(cells + p, norm.length, ...boundaryRows.map(({ length }) => length));
  const missed = Array.from({ length: columns }, (_, node) => (norm[node] ?? 1) * node ** p);
  const measure = (x: number): number => legendre(p, (2 * x) / cells - 1)[p];
  let moment = 0;
  for (const { node: within, weight: share } of gaussRule(order)) {
    moment += share * cells * measure(within * cells) * (within * cells) ** p;
    for (let x = within; x < columns + p; x++) {
      plain(x, (node, weight) => {
        if (node < columns) missed[node] -= share * weight * x ** p;
      });
    }
  }
  return (x, visit) => missed.forEach((amount, node) => void visit(node, (amount * measure(x)) / moment));
}

/** From one line to another, as far as they overlap. `there` turns a parameter of the first into one of the second. */
export function glue(
  from: Reconstruction,
  to: Reconstruction,
  there: (x: number) => number,
  back: (x: number) => number,
): Sparse {
  const carried = Float64Array.from(from.breaks, there).sort();
  const [low, high] = [Math.max(0, carried[0]), Math.min(1, carried[carried.length - 1])];
  const breaks = Float64Array.from([...carried, ...Array.from(to.breaks)])
    .filter((x) => x >= low && x <= high)
    .sort();
  const rule = gaussRule(Math.max(from.line.width, to.line.width));
  const points = Array.from(breaks.subarray(1)).flatMap((end, cell) => {
    const length = end - breaks[cell];
    return length > 0
      ? rule.map(({ node, weight }) => ({ x: breaks[cell] + node * length, weight: weight * length }))
      : [];
  });
  const values = Sparse.of((put) => {
    for (const [at, { x }] of points.entries()) from.at(back(x), (node, weight) => put(at, node, weight));
  });
  const moments = Sparse.of((put) => {
    for (const [at, point] of points.entries()) {
      to.at(point.x, (node, weight) => put(node, at, (point.weight * weight) / to.line.weights[node]));
    }
  });
  return moments.merged().times(values.merged());
}
