/** Nodes of Gaussian quadratures, all by one method: from the moments, through the orthogonal polynomials, to their roots. */
import { EigenvalueDecomposition } from "ml-matrix";
import { range, tabulate } from "../arrays.js";
import { shortened } from "../exact/digits.js";
import { divide, multiply, toFixed, toRational, UNIT } from "../exact/fixed.js";
import { binomial, dot, ONE, power, type Rational, type Row, rational, toDouble, ZERO } from "../exact/rational.js";

/** The integrals of 1, x, x², … under a weight. */
type Moments = (count: number) => Rational[];

const legendre: Moments = (count) => range(count).map((k) => (k % 2 === 0 ? rational(2, k + 1) : ZERO));
const chebyshev: Moments = (count) =>
  range(count).map((k) => (k % 2 === 0 ? binomial(k, k / 2).div(power(2, k)) : ZERO));

/** What the trapezoidal rule from x = a onwards leaves for the nodes before it: Bₖ₊₁(a)/(k + 1), with Bernoulli's Bₖ. */
const alpert =
  (a: number): Moments =>
  (count) => {
    const B: Rational[] = [];
    for (const n of range(count + 1))
      B.push(
        power(a, n).sub(
          dot(
            B,
            B.map((_, k) => binomial(n + 1, k)),
          ).div(rational(n + 1)),
        ),
      );
    return B.slice(1).map((value, k) => value.div(rational(k + 1)));
  };

/** The `points` nodes of the most accurate quadrature that has the `fixed` ones among them, in ascending order. */
function gaussian(moments: Moments, points: number, fixed: Row = []): Rational[] {
  const free = points - fixed.length;
  const weighted = fixed.reduce(
    (rest, node) => rest.slice(1).map((next, k) => next.sub(node.mul(rest[k]))),
    moments(2 * free + fixed.length),
  );
  return [...fixed, ...roots(recurrence(weighted, free))].sort((a, b) => a.compare(b));
}

/** The monic orthogonal polynomials satisfy πₖ₊₁ = (x − a) πₖ − b πₖ₋₁. Chebyshev's algorithm finds a and b. */
function recurrence(moments: Row, count: number): { a: Rational; b: Rational }[] {
  let [before, current] = [moments.map(() => ZERO), [...moments]];
  return range(count).map((k) => {
    const b = k === 0 ? ZERO : current[k].div(before[k - 1]);
    const a = current[k + 1].div(current[k]).sub(k === 0 ? ZERO : before[k].div(before[k - 1]));
    [before, current] = [
      current,
      current.slice(1).map((next, l) => (l <= k ? ZERO : next.sub(a.mul(current[l])).sub(b.mul(before[l])))),
    ];
    return { a, b };
  });
}

/** The eigenvalues of the Jacobi matrix, polished by Newton's method. */
function roots(steps: readonly { a: Rational; b: Rational }[]): Rational[] {
  if (steps.length === 0) return [];
  const jacobi = tabulate(steps.length, steps.length, (i, j) =>
    i === j ? toDouble(steps[i].a) : Math.abs(i - j) === 1 ? Math.sqrt(toDouble(steps[Math.max(i, j)].b)) : 0,
  );
  const fixedSteps = steps.map(({ a, b }) => [toFixed(a), toFixed(b)]);
  const improved = (x: bigint): bigint => {
    let [value, slope, earlierValue, earlierSlope] = [UNIT, 0n, 0n, 0n];
    for (const [a, b] of fixedSteps) {
      [slope, earlierSlope] = [value + multiply(x - a, slope) - multiply(b, earlierSlope), slope];
      [value, earlierValue] = [multiply(x - a, value) - multiply(b, earlierValue), value];
    }
    return x - divide(value, slope);
  };
  return new EigenvalueDecomposition(jacobi).realEigenvalues.map((guess) =>
    shortened(toRational(range(5).reduce(improved, toFixed(guess)))),
  );
}

const [LEFT, RIGHT] = [ONE.neg(), ONE];

/** The node sets of elements, on [−1, 1]. */
export const ELEMENT_NODES: Readonly<Record<string, (points: number) => Rational[]>> = {
  lobatto: (points) => gaussian(legendre, points, [LEFT, RIGHT]),
  gauss: (points) => gaussian(legendre, points),
  radau: (points) => gaussian(legendre, points, [LEFT]),
  "radau-right": (points) => gaussian(legendre, points, [RIGHT]),
  chebyshev: (points) => gaussian(chebyshev, points),
  "chebyshev-lobatto": (points) => gaussian(chebyshev, points, [LEFT, RIGHT]),
  equidistant: (points) => range(points).map((j) => rational(2 * j - points + 1, points - 1)),
};

/** The leading nodes of Alpert's (1999) hybrid Gauss–trapezoidal rule, up to the first of the even spacing. */
export const hybridNodes = (moved: number, hasBoundaryNode: boolean): Rational[] => [
  ...gaussian(alpert(moved), moved, hasBoundaryNode ? [ZERO] : []),
  rational(moved),
];
