/**
 * Our own boundary-optimised nodes. The first order/2 gaps are moved so that the most accurate first derivative on them
 * has the least error on well-resolved waves, while no weight falls below a floor. The search runs in doubles. Its only
 * output is the nodes, rounded to a few places; the operator is then derived on those exactly.
 */
import { Matrix, QrDecomposition, solve } from "ml-matrix";
import { range, tabulate } from "../arrays.js";
import { parseRational, type Row, toDouble } from "../exact/rational.js";
import { WAVENUMBER } from "../families/first-derivative.js";
import { COMFORTABLE_WEIGHT } from "../families/norm.js";
import { centralStencil } from "../families/stencil.js";
import { simplexSearch } from "../search/simplex.js";

const positionsOf = (gaps: readonly number[], count: number): number[] =>
  range(count).map((node) => range(node).reduce((sum, at) => sum + (gaps[at] ?? 1), 0));

/** The logarithm of the squared error, with a penalty on small weights. */
function badness(gaps: readonly number[], stencil: readonly number[]): number {
  if (gaps.some((gap) => gap <= 0)) return Number.POSITIVE_INFINITY;
  const [p, r] = [gaps.length, 2 * gaps.length];
  // Powers of ξ = x/p − 1, which lies near [−1, 1], and what the boundary and the interior add to Q ξᵏ.
  const ξ = positionsOf(gaps, r + p).map((x) => x / p - 1);
  const powers = ξ.map((value) => range(r + 1).map((k) => range(k).reduce((product) => product * value, 1)));
  const slope = (i: number, k: number): number => (k === 0 ? 0 : (k * powers[i][k - 1]) / p);
  const known = tabulate(r, r, (i, k) =>
    range(p).reduce(
      (sum, j) => sum + (stencil[p + r + j - i] ?? 0) * powers[r + j][k],
      i === 0 ? -powers[0][k] / 2 : 0,
    ),
  );

  const sums = range(r).map((k) => {
    const [a, b] = [Math.floor((k + 1) / 2), Math.ceil((k + 1) / 2)];
    return [range(r).reduce((sum, i) => sum + powers[i][a] * known[i][b] + powers[i][b] * known[i][a], 0)];
  });
  const H = solve(new Matrix(tabulate(r, r, (k, i) => slope(i, k + 1))), new Matrix(sums)).getColumn(0);
  const shortfall = Math.max(0, 1.01 * toDouble(COMFORTABLE_WEIGHT) - Math.min(...H));
  if (Math.min(...H) <= 0) return 1e3 + shortfall;

  // In a basis of polynomials that is orthonormal in H, the corner of Q would have to be C. Being antisymmetric, it can
  // match the lower triangle of C, and the rest is the error.
  const qr = new QrDecomposition(tabulate(r, r, (i, k) => Math.sqrt(H[i]) * powers[i][k]));
  const R = qr.upperTriangularMatrix;
  const wanted = qr.orthogonalMatrix
    .transpose()
    .mmul(new Matrix(tabulate(r, r, (i, k) => (H[i] * slope(i, k) - known[i][k]) / Math.sqrt(H[i]))));
  const C = solve(R.transpose(), wanted.transpose()).transpose();
  const errors = new Matrix(
    tabulate(r, r, (i, j) => (j <= p || i > j ? 0 : i === j ? C.get(i, i) : C.get(i, j) + C.get(j, i))),
  ).mmul(R);
  let [square, term] = [0, 1];
  for (const k of range(r)) {
    square += term * term * errors.getColumn(k).reduce((sum, value) => sum + value * value, 0);
    term *= (WAVENUMBER * p) / (k + 1);
  }
  return Math.log(square) + 1e3 * shortfall;
}

export function optimisedNodes(order: number): Row {
  const stencil = centralStencil(1, order).map(toDouble);
  const start = range(order / 2).map((at) => [0.45, 0.85][at] ?? 1);
  const gaps = simplexSearch((trial) => badness(trial, stencil), start, 0.05);
  return positionsOf(gaps, gaps.length + 1).map((x) => parseRational(x.toFixed(5)));
}
