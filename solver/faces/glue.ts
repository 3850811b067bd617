/**
 * Interpolation between unrelated nodes through a glue grid (Kozdon and Wilcox 2016). Each side is read as a piecewise
 * polynomial, and the two are multiplied and integrated on the common refinement of their cells. The way back from
 * polynomials to nodes is the adjoint of the way there, so the adjoint of the whole interpolates too.
 */

import { intervalOf, lagrange } from "../algebra/lagrange.js";
import { gaussRule, legendre } from "../algebra/legendre.js";
import { Sparse } from "../algebra/sparse.js";
import type { Line } from "../grid/line.js";
import type { CompiledOperator } from "../operators.js";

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

export function differenceReconstruction(
  line: Line,
  { boundaryRows, interior }: CompiledOperator<"glue">,
): Reconstruction {
  const { nodes } = line;
  const [last, modes, reach] = [nodes.length - 1, interior.length, interior[0].length / 2];
  const fromLeft: Reconstruction["at"] = (x, visit) => {
    const cell = intervalOf(nodes, x);
    for (const [mode, value] of legendre(modes - 1, 2 * (x * last - cell) - 1).entries()) {
      const row = boundaryRows[modes * cell + mode];
      const first = row ? 0 : cell + 1 - reach;
      for (const [at, weight] of (row ?? interior[mode]).entries()) if (weight !== 0) visit(first + at, value * weight);
    }
  };
  return {
    line,
    breaks: nodes,
    at: (x, visit) => (x <= 0.5 ? fromLeft(x, visit) : fromLeft(1 - x, (node, weight) => visit(last - node, weight))),
  };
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
