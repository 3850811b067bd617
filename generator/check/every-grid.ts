/**
 * Semidefiniteness on every grid at once.
 *
 * The matrix has one symmetric stencil between two mirrored corners. Write that stencil as Σ cₘ (Δᵐ)ᵀΔᵐ, with Δ the
 * forward difference. If no cₘ is negative, the matrix on any large grid is a left part, its mirror image, and squares
 * of differences in between. The left part is one fixed matrix, so a single LDLᵀ covers all large grids. It comes
 * closer to the sharp bound as it takes in more of the interior. The smaller grids are factorised one by one.
 */
import { range, tabulate } from "../arrays.js";
import { isZero, type Rational, rational, ZERO } from "../exact/rational.js";
import type { Matrix } from "../operator/matrix.js";
import { isSemidefinite } from "./semidefinite.js";

export interface MatrixSequence {
  at(points: number): Matrix;
  /** The rows and columns outside of which the stencil holds. */
  readonly corner: number;
  /** The half width of the stencil. */
  readonly reach: number;
}

const INTERIOR_TAKEN_IN = [0, 4, 8, 12, 16, 24, 32, 48];

/** A size from which every matrix of the sequence is proven semidefinite, or `undefined` if there is no proof. */
export function provenFrom({ at, corner, reach }: MatrixSequence): number | undefined {
  for (const extra of INTERIOR_TAKEN_IN) {
    const split = corner + extra;
    const size = split + reach;
    const matrix = at(2 * size + 1);
    const squares = asSquares(matrix[size].slice(size, size + reach + 1));
    if (squares.some((weight) => weight.lt(ZERO))) return undefined;

    const left = tabulate(size, size, (i, j) => matrix[i][j]);
    squares.forEach((weight, order) => {
      const difference = differenceStencil(order);
      for (let start = split; start < size; start++) {
        for (let i = start; i < Math.min(size, start + order + 1); i++) {
          for (let j = start; j < Math.min(size, start + order + 1); j++) {
            left[i][j] = left[i][j].sub(weight.mul(difference[i - start]).mul(difference[j - start]));
          }
        }
      }
    });
    if (isSemidefinite(left)) return 2 * split + reach;
  }
  return undefined;
}

/** The weights cₘ of a symmetric stencil, given from its centre outwards. */
function asSquares(stencil: readonly Rational[]): Rational[] {
  const rest = [...stencil];
  const weights = rest.map(() => ZERO);
  for (let order = rest.length - 1; order >= 0; order--) {
    if (isZero(rest[order])) continue;
    const square = differenceStencil(2 * order).slice(order);
    const multiple = rest[order].div(square[order]);
    square.forEach((entry, offset) => {
      rest[offset] = rest[offset].sub(multiple.mul(entry));
    });
    weights[order] = order % 2 === 0 ? multiple : multiple.neg();
  }
  return weights;
}

/** The binomial coefficients of that order, with alternating signs. */
function differenceStencil(order: number): Rational[] {
  const stencil = [rational(1)];
  for (const k of range(order)) stencil.push(stencil[k].mul(rational(k - order, k + 1)));
  return stencil;
}
