import { commonDenominator, type Rational, scaledInteger } from "../exact/rational.js";

/**
 * Decides exactly whether a symmetric matrix is positive semidefinite, by LDLᵀ in Bareiss's fraction-free form.
 * Only the upper triangle is read. Columns that no pivot row has reached yet are left alone, so a band stays cheap.
 */
export function isSemidefinite(matrix: readonly (readonly Rational[])[]): boolean {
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
