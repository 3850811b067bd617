import { range } from "../arrays.js";
import { commonDenominator, isZero, larger, type Rows, scaledInteger, total } from "../exact/rational.js";

/** Decides whether a symmetric matrix is positive semidefinite. The answer is a proof either way. */
export function isSemidefinite(matrix: Rows): boolean {
  // If constants are in the null space, the last row and column add nothing, and the rest is often definite.
  const isBalanced = matrix.every((row) => isZero(total(row.filter((entry) => !isZero(entry)))));
  return isClearlyDefinite(isBalanced ? matrix.slice(0, -1) : matrix) || eliminatesExactly(matrix);
}

const BITS = 320n;

/**
 * A quick sufficient test on the leading square: LDLᵀ in fixed point, after taking from the diagonal a bound on the norm
 * of all the rounding errors. An entry suffers at most one unit for each step, and one unit times a pivot.
 */
function isClearlyDefinite(matrix: Rows): boolean {
  const size = matrix.length;
  const A = matrix.map((row) => row.slice(0, size).map((entry) => scaledInteger(entry, 1n << BITS)));
  const largestPivot = A.reduce((most, row, i) => larger(row[i], most), 0n) >> BITS;
  const margin = BigInt(size) * (BigInt(size + 2) + largestPivot);
  return A.every((pivotRow, k) => {
    const pivot = pivotRow[k] - margin;
    if (pivot <= 0n) return false;
    const reached = range(size).filter((j) => j > k && pivotRow[j] !== 0n);
    const L = reached.map((j) => (pivotRow[j] << BITS) / pivot);
    reached.forEach((i, a) => {
      const scaled = L[a] * pivot;
      for (let b = a; b < reached.length; b++) A[i][reached[b]] -= (scaled * L[b]) >> (2n * BITS);
    });
    return true;
  });
}

/**
 * LDLᵀ in Bareiss's fraction-free form. Only the upper triangle is read. Columns that no pivot row has reached yet are
 * left alone, so a band stays cheap.
 */
function eliminatesExactly(matrix: Rows): boolean {
  const scale = commonDenominator(matrix.flat());
  const A = matrix.map((row) => row.map((entry) => scaledInteger(entry, scale)));
  let divisor = 1n;
  let reached = 0;
  for (const [k, pivotRow] of A.entries()) {
    const end =
      Math.max(
        k,
        pivotRow.findLastIndex((entry) => entry !== 0n),
      ) + 1;
    for (; reached < end; reached++) for (let i = k; i <= reached; i++) A[i][reached] *= divisor;

    const pivot = pivotRow[k];
    if (pivot < 0n || (pivot === 0n && end > k + 1)) return false;
    if (pivot === 0n) continue;
    for (let i = k + 1; i < reached; i++) {
      for (let j = i; j < reached; j++) A[i][j] = (pivot * A[i][j] - pivotRow[i] * pivotRow[j]) / divisor;
    }
    divisor = pivot;
  }
  return true;
}
