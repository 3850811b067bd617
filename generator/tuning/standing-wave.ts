/**
 * The test that second derivatives are compared on: u_tt = u_xx on [0, 1] from rest, exact in time. Under Neumann,
 * u starts as cos mπx and the operator is −H⁻¹M. Under Dirichlet it starts as sin mπx, and the end nodes are removed.
 */
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { range } from "../arrays.js";
import { toDouble } from "../exact/rational.js";
import { stiffness } from "../operator/energy.js";
import { normWeights } from "../operator/matrix.js";
import type { SecondDerivative, VariableDerivative } from "../operator/types.js";

export type Side = "neumann" | "dirichlet";

/** Returns, for the mode m, the largest error in the norm H over the times 0.1, 0.2, …, 1. */
export function standingWaves(
  operator: SecondDerivative | VariableDerivative,
  points: number,
  side: Side,
): (mode: number) => number {
  const h = 1 / (points - 1);
  const nodes = side === "neumann" ? range(points) : range(points - 1).slice(1);
  const [M, H] = [stiffness(operator, points), normWeights(operator, points)];
  const roots = nodes.map((i) => Math.sqrt(toDouble(H[i])));
  const balanced = new Matrix(nodes.map((i, a) => nodes.map((j, b) => toDouble(M[i][j]) / (roots[a] * roots[b]))));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(balanced, { assumeSymmetric: true });
  const frequencies = realEigenvalues.map((value) => Math.sqrt(Math.max(0, value)) / h);
  return (mode) => {
    const ω = mode * Math.PI;
    const shape = nodes.map((i, a) => roots[a] * (side === "neumann" ? Math.cos : Math.sin)(ω * i * h));
    const parts = Matrix.rowVector(shape).mmul(eigenvectorMatrix).getRow(0);
    const errorAt = (t: number): number =>
      Math.hypot(...parts.map((part, k) => part * (Math.cos(frequencies[k] * t) - Math.cos(ω * t))));
    return Math.sqrt(h) * Math.max(...range(10).map((at) => errorAt((at + 1) / 10)));
  };
}
