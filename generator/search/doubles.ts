/** The few dense operations in doubles that the searches spend their time in. ml-matrix is several times slower at them. */

export type Vector = Float64Array;

export function dotProduct(a: Vector, b: Vector, length = a.length): number {
  let [even, odd] = [0, length % 2 === 1 ? a[length - 1] * b[length - 1] : 0];
  for (let k = 1; k < length; k += 2) {
    even += a[k - 1] * b[k - 1];
    odd += a[k] * b[k];
  }
  return even + odd;
}

export function addScaled(dest: Vector, factor: number, src: Vector): void {
  if (factor !== 0) for (let k = 0; k < src.length; k++) dest[k] += factor * src[k];
}

export function transposed(rows: readonly Vector[]): Vector[] {
  return rows.map((_, j) => {
    const column = new Float64Array(rows.length);
    for (let i = 0; i < rows.length; i++) column[i] = rows[i][j];
    return column;
  });
}

/** L with L Lᵀ = A, in the lower triangle of A itself, or `undefined` unless A is positive definite. */
export function cholesky(A: Vector[]): Vector[] | undefined {
  for (const [i, row] of A.entries()) {
    for (let j = 0; j < i; j++) row[j] = (row[j] - dotProduct(row, A[j], j)) / A[j][j];
    row[i] = Math.sqrt(row[i] - dotProduct(row, row, i));
    if (!(row[i] > 0)) return undefined;
  }
  return A;
}

/** L⁻¹ B. */
export function solveLower(L: readonly Vector[], B: readonly Vector[]): Vector[] {
  const X: Vector[] = [];
  for (const [i, row] of L.entries()) {
    const x = B[i].slice();
    for (let j = 0; j < i; j++) addScaled(x, -row[j], X[j]);
    for (let j = 0; j < x.length; j++) x[j] /= row[i];
    X.push(x);
  }
  return X;
}

/** The columns of R in A = QR, by modified Gram–Schmidt, which uses up the columns of A. */
export function triangularFactor(columns: readonly Vector[]): Vector[] {
  const squares: number[] = [];
  return columns.map((column, k) => {
    const R = new Float64Array(columns.length);
    squares.forEach((square, j) => {
      const overlap = square > 0 ? dotProduct(columns[j], column) / square : 0;
      addScaled(column, -overlap, columns[j]);
      R[j] = overlap * Math.sqrt(square);
    });
    squares.push(dotProduct(column, column));
    R[k] = Math.sqrt(squares[k]);
    return R;
  });
}

/** The direction x with AᵀA x = g, and x · g. */
export function leastSquaresStep(
  columns: readonly Vector[],
  g: readonly number[],
): { direction: number[]; decrement: number } {
  const R = triangularFactor(columns);
  const z = new Float64Array(g.length);
  for (const [k, column] of R.entries()) z[k] = (g[k] - dotProduct(column, z, k)) / column[k];
  const decrement = dotProduct(z, z);
  const direction = [...g];
  for (let k = g.length - 1; k >= 0; k--) {
    direction[k] = z[k] / R[k][k];
    addScaled(z, -direction[k], R[k]);
  }
  return { direction, decrement };
}
