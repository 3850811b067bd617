import { EigenvalueDecomposition, Matrix, SingularValueDecomposition, solve } from "ml-matrix";
import { tabulate } from "../arrays.js";
import { type Rows, toDouble } from "../exact/rational.js";
import { elementStiffness, stiffness } from "../operator/energy.js";
import { normAt } from "../operator/entries.js";
import { normWeights, toMatrix } from "../operator/matrix.js";
import { assemblePair, fittingCycles, hasTwoGrids, sidesOf } from "../operator/two-grids.js";
import type { Certified } from "../operator/types.js";

const POINTS = 101;

const doubles = (matrix: Rows): Matrix => new Matrix(matrix.map((row) => row.map(toDouble)));

function largestEigenvalue(matrix: Matrix): number {
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(matrix);
  return Math.max(...realEigenvalues.map((real, at) => Math.hypot(real, imaginaryEigenvalues[at])));
}

/**
 * The spectral radius, in doubles, on 101 points of unit spacing or on an element's own. It is that of D itself for an
 * odd derivative or a dissipation, and of H⁻¹M or H⁻¹N where there is an even one. Between two grids it is the operator norm.
 */
export function spectralRadius(operator: Certified): number {
  if (hasTwoGrids(operator)) {
    const sides = sidesOf(operator);
    const { forward, adjoint } = assemblePair(sides, sides.source.perCycle === 0 ? 0 : fittingCycles(sides) + 8);
    // Each entry of the adjoint is one of the operator times a ratio of weights, so this is the operator in the two norms.
    const balanced = doubles(forward).mul(doubles(adjoint).transpose()).sqrt().mul(doubles(forward).sign());
    return new SingularValueDecomposition(balanced, { autoTranspose: true }).norm2;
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
