/** Proposes borrowing constants, by elimination in long fixed point. The checker then proves them, by another method. */
import { range } from "./arrays.js";
import { allowedResidual } from "./check/tolerance.js";
import { BITS, divide, inner, multiply, squareRoot, toFixed, UNIT } from "./exact/fixed.js";
import { type Rational, rational, ZERO } from "./exact/rational.js";
import { type GridLoan, type Loan, loansOf } from "./operator/energy.js";
import { fittingPoints } from "./operator/matrix.js";
import type { Operator } from "./operator/types.js";

const TEN_PLACES = 10n ** 10n;

/** Interior nodes taken in. The influence of the far end falls by a large factor with each. */
const DEPTH = 24;

/** Every constant of an operator, rounded down to ten places. */
export function borrowingConstants(operator: Operator): Record<string, Rational> {
  // A shift makes a singular matrix regular. It must exceed what rounding does to the zero eigenvalues.
  const shift = (UNIT >> (BITS / 2n)) + toFixed(allowedResidual(operator.digits)) / 10n;
  const constants = Object.entries(loansOf(operator)).map(([name, loan]) => [
    name,
    largestMultiple(typeof loan === "function" ? onHalfLine(loan, fittingPoints(operator) + DEPTH) : loan, shift),
  ]);
  return Object.fromEntries(constants);
}

function onHalfLine(loan: GridLoan, size: number): Loan {
  const { matrix, rows } = loan(2 * size);
  return { matrix: matrix.slice(0, size).map((row) => row.slice(0, size)), rows: [rows[0].slice(0, size)] };
}

/** The inverse of the largest eigenvalue of V A⁻¹ Vᵀ, for one or two rows V. Zero if A is indefinite. */
function largestMultiple({ matrix, rows }: Loan, shift: bigint): Rational {
  const A = matrix.map((row, i) => row.map((entry, j) => toFixed(entry) + (i === j ? shift : 0n)));
  const V = rows.map((row) => row.map(toFixed));
  for (const [k, pivotRow] of A.entries()) {
    if (pivotRow[k] <= 0n) return ZERO;
    const reached = range(A.length).filter((j) => j > k && pivotRow[j] !== 0n);
    for (const i of reached) {
      const factor = divide(pivotRow[i], pivotRow[k]);
      for (const j of reached) if (j >= i) A[i][j] -= multiply(factor, pivotRow[j]);
      for (const v of V) v[i] -= multiply(factor, v[k]);
    }
  }
  const [first, second = first.map(() => 0n)] = V.map((v) => v.map((value, k) => divide(value, squareRoot(A[k][k]))));
  const [a, b, c] = [inner(first, first), inner(first, second), inner(second, second)];
  const largest = (a + c + squareRoot(multiply(a - c, a - c) + 4n * multiply(b, b))) / 2n;
  // The nudge keeps a constant such as 2/5 from being rounded down past itself.
  return largest > 0n ? rational(((divide(UNIT, largest) + (UNIT >> 100n)) * TEN_PLACES) >> BITS, TEN_PLACES) : ZERO;
}
