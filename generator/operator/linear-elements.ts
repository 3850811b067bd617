/** The exact pair between a grid and continuous linear finite elements, through a glue projection (Dao, Mattsson and Nazarov 2022). */
import { range, tabulate } from "../arrays.js";
import { InputError } from "../errors.js";
import { inverse, product, transpose } from "../exact/dense.js";
import {
  binomial,
  isRational,
  ONE,
  parseRational,
  power,
  type Rational,
  rational,
  total,
  ZERO,
} from "../exact/rational.js";
import { type Matrix, normWeights, toMatrix } from "./matrix.js";
import type { Certified, Glue } from "./types.js";

/** `mass · toElements = toGridᵀ · diag(norm)`, so that an interface that uses the pair adds no energy. */
export interface LinearElementPair {
  readonly toElements: Matrix;
  readonly toGrid: Matrix;
  /** The elements' full mass matrix. */
  readonly mass: Matrix;
  readonly norm: readonly Rational[];
}

/** The grid has `points` evenly spaced nodes, from the first of the elements' nodes to the last. */
export function linearElementPair(
  glue: Certified<Glue>,
  points: number,
  elementNodes: readonly (Rational | string | number)[],
): LinearElementPair {
  const P = toMatrix(glue, points);
  const nodes = elementNodes.map((node) => (isRational(node) ? node : parseRational(`${node}`)));
  if (nodes.length < 2 || nodes.some((node, at) => at > 0 && node.lte(nodes[at - 1]))) {
    throw new InputError("The elements need two or more nodes, listed from left to right.");
  }
  const h = nodes[nodes.length - 1].sub(nodes[0]).div(rational(points - 1));
  const x = nodes.map((node) => node.sub(nodes[0]).div(h));
  const neighbours = (i: number): number[] => [i - 1, i + 1].filter((other) => other in x);
  const modes = glue.interior.length;
  const overlaps = tabulate(x.length, P.length, (i, row) => {
    const cell = rational(Math.floor(row / modes));
    return total(neighbours(i).map((other) => rampMoment(row % modes, x[other].sub(cell), x[i].sub(cell)))).mul(h);
  });
  const mass = tabulate(x.length, x.length, (i, j) =>
    total(
      neighbours(i).map((other) =>
        j === i || j === other
          ? nodes[other]
              .sub(nodes[i])
              .abs()
              .div(rational(j === i ? 3 : 6))
          : ZERO,
      ),
    ),
  );
  const norm = normWeights(glue, points).map((weight) => weight.mul(h));
  const B = product(overlaps, P);
  return {
    toElements: product(inverse(mass), B),
    toGrid: transpose(B).map((row, j) => row.map((entry) => entry.div(norm[j]))),
    mass,
    norm,
  };
}

/** The integral over [0, 1] of the Legendre polynomial Pₘ, times the ramp that rises from 0 at `foot` to 1 at `top`. */
function rampMoment(m: number, foot: Rational, top: Rational): Rational {
  const [low, high] = (foot.lt(top) ? [foot, top] : [top, foot]).map((end) =>
    end.lt(ZERO) ? ZERO : end.gt(ONE) ? ONE : end,
  );
  if (low.equals(high)) return ZERO;
  const ofPower = (k: number): Rational =>
    high
      .pow(k + 1)
      .sub(low.pow(k + 1))
      .div(rational(k + 1));
  const terms = range(m + 1).map((k) =>
    binomial(m, k)
      .mul(binomial(m + k, k))
      .mul(power(-1, m + k))
      .mul(ofPower(k + 1).sub(foot.mul(ofPower(k)))),
  );
  return total(terms).div(top.sub(foot));
}
