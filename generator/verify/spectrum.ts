import { Matrix, solve } from "ml-matrix";
import { tabulate } from "../arrays.js";
import { type Rows, toDouble } from "../exact/rational.js";
import { elementStiffness, stiffness } from "../operator/energy.js";
import { normAt } from "../operator/entries.js";
import { normWeights, toMatrix } from "../operator/matrix.js";
import { assemblePair, fittingCycles, hasTwoGrids, sidesOf } from "../operator/two-grids.js";
import type { Certified } from "../operator/types.js";

const POINTS = 101;

const doubles = (matrix: Rows): Matrix => new Matrix(matrix.map((row) => row.map(toDouble)));

const SQUARINGS = 28;

/**
 * The largest modulus of an eigenvalue, as the limit of ‖Aⁿ‖^(1/n), by repeated squaring. The QR iteration of ml-matrix
 * has no limit on its steps, and never ends on some antisymmetric stencils.
 */
function largestEigenvalue(matrix: Matrix): number {
  let rows = matrix.to2DArray().map((row) => Float64Array.from(row));
  let logarithm = 0;
  for (let step = 0; step <= SQUARINGS; step++) {
    const size = Math.max(...rows.map((row) => Math.hypot(...row)));
    if (size === 0) return 0;
    logarithm += Math.log(size) / 2 ** step;
    const scaled = rows.map((row) => row.map((entry) => (Math.abs(entry) < 1e-100 * size ? 0 : entry / size)));
    rows = scaled.map((row) => {
      const result = new Float64Array(row.length);
      row.forEach((factor, k) => {
        const other = scaled[k];
        if (factor !== 0) for (let j = 0; j < other.length; j++) result[j] += factor * other[j];
      });
      return result;
    });
  }
  return Number(Math.exp(logarithm).toPrecision(7));
}

/**
 * The spectral radius, in doubles, on 101 points of unit spacing or on an element's own. It is that of D itself for an
 * odd derivative or a dissipation, and of H⁻¹M or H⁻¹N where there is an even one. Between two grids it is the operator norm.
 */
export function spectralRadius(operator: Certified): number {
  if (hasTwoGrids(operator)) {
    const sides = sidesOf(operator);
    const { forward, adjoint } = assemblePair(sides, sides.source.perCycle === 0 ? 0 : fittingCycles(sides) + 8);
    return Number(Math.sqrt(largestEigenvalue(doubles(forward).mmul(doubles(adjoint)))).toPrecision(7));
  }
  if (operator.kind === "element") {
    const { d1 = [], d2, nodes, certificate } = operator;
    const H = doubles(tabulate(nodes.length, nodes.length, (i, j) => normAt(operator, i, j)));
    if (d2) return largestEigenvalue(solve(H, doubles(elementStiffness(operator, d2))));
    // Differentiating the interpolant is nilpotent, and doubles cannot find a multiple zero.
    return certificate.exactDegree.d1 === nodes.length - 1 ? 0 : largestEigenvalue(doubles(d1));
  }
  const points = Math.max(POINTS, operator.certificate.minPoints);
  if (operator.kind === "d2" || operator.kind === "d2var" || operator.kind === "d4") {
    return largestEigenvalue(
      doubles(stiffness(operator, points)).divColumnVector(normWeights(operator, points).map(toDouble)),
    );
  }
  return largestEigenvalue(doubles(toMatrix(operator, points)));
}
