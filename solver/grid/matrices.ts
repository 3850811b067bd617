/** One-dimensional operators as sparse matrices, from the coefficients that come with their kernels. */
import type { CompiledOperator } from "../../generated/src/index.js";
import { Sparse } from "../algebra/sparse.js";

export function normWeights({ norm }: CompiledOperator, points: number, spacing: number): Float64Array {
  return new Float64Array(points).map((_, node) => spacing * (norm[Math.min(node, points - 1 - node)] ?? 1));
}

/** An operator with a symmetric mirror image, for unit spacing. Row i of the interior is centred on node `stride` · i. */
export function operatorMatrix({ boundaryRows, interior }: CompiledOperator, rows: number, stride = 1): Sparse {
  const lastColumn = stride * (rows - 1);
  const reach = (interior.length - 1) / 2;
  return Sparse.of((put) => {
    for (const [row, weights] of boundaryRows.entries()) {
      for (const [column, weight] of weights.entries()) {
        put(row, column, weight);
        put(rows - 1 - row, lastColumn - column, weight);
      }
    }
    for (let row = boundaryRows.length; row < rows - boundaryRows.length; row++) {
      for (const [at, weight] of interior.entries()) put(row, stride * row + at - reach, weight);
    }
  });
}

/** −H⁻¹M for unit spacing: the second derivative without its boundary term. */
export function weakSecondDerivative(operator: CompiledOperator<"d2">, points: number): Sparse {
  const last = points - 1;
  const boundaryTerm = Sparse.of((put) => {
    for (const [node, weight] of (operator.boundaryDerivative ?? []).entries()) {
      put(0, node, weight / operator.norm[0]);
      put(last, last - node, weight / operator.norm[0]);
    }
  });
  return Sparse.sum([operatorMatrix(operator, points), boundaryTerm]);
}
