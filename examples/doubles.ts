import { type Rational, toDouble } from "byparts/generator";
import { Matrix } from "ml-matrix";

export const doubles = (rows: readonly (readonly Rational[])[]): Matrix =>
  new Matrix(rows.map((row) => row.map(toDouble)));
