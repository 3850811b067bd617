/** Small dense matrices of rationals. */
import { range, tabulate } from "../arrays.js";
import { Form } from "./form.js";
import {
  commonDenominator,
  dot,
  type Rational,
  type Row,
  type Rows,
  rational,
  scaledInteger,
  ZERO,
} from "./rational.js";
import { solve } from "./solve.js";

export const transpose = (matrix: Rows): Rational[][] =>
  tabulate(matrix[0].length, matrix.length, (i, j) => matrix[j][i]);

export const apply = (matrix: Rows, vector: Row): Rational[] => matrix.map((row) => dot(row, vector));

/** Each row and column is brought to integers once. */
export function product(left: Rows, right: Rows): Rational[][] {
  const inIntegers = (row: Row): { scale: bigint; entries: bigint[] } => {
    const scale = commonDenominator(row);
    return { scale, entries: row.map((entry) => scaledInteger(entry, scale)) };
  };
  const columns = transpose(right).map(inIntegers);
  return left.map(inIntegers).map((row) =>
    columns.map(({ scale, entries }) =>
      rational(
        row.entries.reduce((sum, entry, k) => sum + entry * entries[k], 0n),
        row.scale * scale,
      ),
    ),
  );
}

/** @throws RangeError if the matrix is singular. */
export function inverse(matrix: Rows): Rational[][] {
  const [x, y] = ["x", "y"].map((symbol) => range(matrix.length).map((at) => `${symbol}${at}`));
  const unknowns = x.map(Form.unknown);
  const result = solve(
    [...x, ...y],
    matrix.map((row, i) => ({ label: y[i], form: Form.combine(unknowns, (j) => row[j]).minus(Form.unknown(y[i])) })),
  );
  if (!("free" in result) || result.free[0] !== y[0]) throw new RangeError("The matrix is singular.");
  return unknowns.map(result.reduce).map((form) => y.map((name) => form.terms.get(name) ?? ZERO));
}
