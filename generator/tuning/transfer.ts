/**
 * Tuned interpolation and glue: the least error over a band of waves in both directions, with a bound on the operator norm.
 *
 * The corner has hundreds of free parameters, too many for the barrier method. But between the two norms its freedom is
 * A Y Bᵀ, where A and B span what is orthogonal to the polynomials on each grid, and in the right bases the squared error
 * is diagonal in Y. So the alternating direction method of multipliers needs one division and one small SVD per step.
 */
import { EigenvalueDecomposition, inverse, Matrix, QrDecomposition } from "ml-matrix";
import { range, tabulate } from "../arrays.js";
import type { Forms } from "../exact/form.js";
import { parseRational, type Row, toDouble } from "../exact/rational.js";
import { chooseGlue } from "../families/glue.js";
import { chooseNearStencil, degreeOf, type InterpolationShape } from "../families/interpolation.js";
import type { Family } from "../family/family.js";
import { parseEntry } from "../family/pins.js";
import { weightAt } from "../operator/entries.js";
import type { Glue, Interpolation } from "../operator/types.js";
import { smallest } from "../search/choose.js";
import { wavenumbers } from "./errors.js";

const NORM_BOUND = 1.8;
const STEPS = 100;

/** The weight of the errors, relative to those that it starts from, against the distance from the last step. */
const EAGERNESS = 100;

const eigenOf = (matrix: Matrix): EigenvalueDecomposition =>
  new EigenvalueDecomposition(matrix, { assumeSymmetric: true });

/** The space on one side of the operator. */
interface Side {
  /** The roots of its weights. */
  readonly roots: readonly number[];
  /** The number of its values that the corner has, and the length that they cover. */
  readonly corner: number;
  readonly length: number;
  /** The degree to which the other side gets its values exactly. */
  readonly degree: number;
  /** Its values for a function. */
  sample(f: (x: number) => number): number[];
}

/** A column for each function, in coordinates that are orthonormal in the side's norm. */
const sampled = ({ roots, sample }: Side, functions: readonly ((x: number) => number)[]): Matrix =>
  new Matrix(functions.map(sample)).transpose().mulColumnVector([...roots]);

/** The basis of a side's freedom, the weight of each direction, and the gradient of the error in interpolating from it. */
function freedomOf(
  source: Side,
  target: Side,
  X: Matrix,
  band: number,
): { basis: Matrix; weights: number[]; gradient: Matrix } {
  const { corner, length, degree } = source;
  const powers = range(degree + 1).map((k) => (x: number) => ((2 * x) / length - 1) ** k);
  const Q = new QrDecomposition(sampled(source, powers).subMatrixRow(range(corner))).orthogonalMatrix;
  const complement = eigenOf(Q.mmul(Q.transpose())).eigenvectorMatrix.subMatrixColumn(range(corner - degree - 1));

  const functions = wavenumbers(band).flatMap((κ) =>
    [Math.cos, Math.sin].map((f) => (x: number) => f(κ * x) / κ ** (degree + 1)),
  );
  const error = X.mmul(sampled(source, functions)).sub(sampled(target, functions)).subMatrixRow(range(target.corner));
  const scale = Math.sqrt(EAGERNESS) / error.norm();
  const waves = sampled(source, functions).subMatrixRow(range(corner)).mul(scale);
  const seen = complement.transpose().mmul(waves);
  const { eigenvectorMatrix, realEigenvalues } = eigenOf(seen.mmul(seen.transpose()));
  return {
    basis: complement.mmul(eigenvectorMatrix),
    weights: realEigenvalues,
    gradient: error.mul(scale).mmul(seen.transpose().mmul(eigenvectorMatrix)),
  };
}

/** The nearest matrix whose norm is within the bound. */
function clipped(X: Matrix): Matrix {
  if (X.rows > X.columns) return clipped(X.transpose()).transpose();
  const { eigenvectorMatrix: U, realEigenvalues } = eigenOf(X.mmul(X.transpose()));
  const factors = realEigenvalues.map((square) => NORM_BOUND / Math.sqrt(Math.max(square, NORM_BOUND ** 2)));
  return U.clone().mulRowVector(factors).mmul(U.transpose()).mmul(X);
}

/** Pins the corner of a family, given the matrix of any one of its members. */
function tuned<T>(family: Family<T>, member: Forms, target: Side, source: Side, band: number): Family<T> {
  const start = new Matrix(
    member.map((row, i) => row.map(({ constant }, j) => (target.roots[i] * toDouble(constant)) / source.roots[j])),
  );
  const [rows, across] = [freedomOf(target, source, start.transpose(), band), freedomOf(source, target, start, band)];
  const [A, B] = [rows.basis, across.basis];
  const gradient = A.transpose().mmul(across.gradient).add(rows.gradient.transpose().mmul(B));
  const divisors = new Matrix(rows.weights.map((a) => across.weights.map((b) => 1 + a + b)));
  const inCorner = (matrix: Matrix): Matrix => matrix.subMatrix(0, target.corner - 1, 0, source.corner - 1);
  let [X, excess] = [start, Matrix.zeros(start.rows, start.columns)];
  for (let step = 0; step < STEPS; step++) {
    const Z = clipped(Matrix.add(X, excess));
    excess = excess.add(X).sub(Z);
    const Y = A.transpose()
      .mmul(inCorner(Z.sub(excess).sub(start)))
      .mmul(B)
      .sub(gradient)
      .div(divisors);
    X = start.clone().setSubMatrix(inCorner(start).add(A.mmul(Y).mmul(B.transpose())), 0, 0);
  }

  const pins = family.parameters.map((name) => {
    const [i, j] = parseEntry(name).indices;
    return [name, parseRational(((X.get(i, j) * source.roots[j]) / target.roots[i]).toFixed(15))];
  });
  return family.pin(Object.fromEntries(pins));
}

function gridSide(norm: Row, size: number, spacing: number, corner: number, degree: number): Side {
  return {
    roots: range(size).map((node) => Math.sqrt(spacing * toDouble(weightAt({ norm }, node)))),
    corner,
    length: corner * spacing,
    degree,
    sample: (f) => range(size).map((node) => f(node * spacing)),
  };
}

/** The band counts the points of the coarse grid. */
export function tuneInterpolation(
  open: Family<Interpolation>,
  shape: InterpolationShape,
  band: number,
): Family<Interpolation> {
  const {
    norm,
    closure,
    columns,
    ratio: [p, q],
  } = shape;
  const family = smallest(open, open.table("w")[0]);
  const I = chooseNearStencil(family, shape).table("I");
  const coarse = gridSide(norm, I.length, 1, closure, degreeOf(shape, "c2f"));
  return tuned(family, I, coarse, gridSide(norm, I[0].length, q / p, columns, degreeOf(shape, "f2c")), band);
}

export function tuneGlue(family: Family<Glue>, order: number, closure: number, norm: Row, band: number): Family<Glue> {
  const P = chooseGlue(family, norm).table("P");
  // Legendre coefficients come from interpolation at Chebyshev points, with enough modes to spare.
  const ξ = range(order + 12).map((k, _, { length }) => Math.cos((Math.PI * (k + 0.5)) / length));
  const legendre = (x: number): number[] => {
    const P = [1, x];
    for (const k of range(ξ.length - 2)) P.push(((2 * k + 3) * x * P[k + 1] - (k + 1) * P[k]) / (k + 2));
    return P;
  };
  const toModes = inverse(new Matrix(ξ.map(legendre))).subMatrixRow(range(order));
  const cells: Side = {
    roots: P.map((_, row) => (2 * (row % order) + 1) ** -0.5),
    corner: closure * order,
    length: closure,
    degree: order / 2 - 1,
    sample: (f) =>
      toModes
        .mmul(new Matrix(tabulate(ξ.length, P.length / order, (k, cell) => f(cell + (1 + ξ[k]) / 2))))
        .transpose()
        .to1DArray(),
  };
  return tuned(family, P, cells, gridSide(norm, P[0].length, 1, P[0].length, order / 2 - 1), band);
}
