/** The symmetric matrices of the energy method, and the definition of each borrowing constant. */
import { range, tabulate } from "../arrays.js";
import { dot, isZero, type Rational, type Row, type Rows, total, ZERO } from "../exact/rational.js";
import {
  boundaryTerms,
  closureColumns,
  entryAt,
  halfWidth,
  normAt,
  opposite,
  traceRows,
  variableAt,
  weightAt,
} from "./entries.js";
import { assemble, boundaryDerivatives, type Matrix, normWeights } from "./matrix.js";
import type {
  Dissipation,
  FourthDerivative,
  Matrices,
  Operator,
  SecondDerivative,
  Stencils,
  Upwind,
  VariableDerivative,
} from "./types.js";

export type Damped = SecondDerivative | FourthDerivative | Upwind | Dissipation | VariableDerivative;

/** The matrix that must be positive semidefinite: M, M(1), N, −HD for dissipation, or −H(D₊ − D₋). */
export function stiffness(operator: Damped, points: number): Matrix {
  if (operator.kind === "d2var") return constantStiffness(operator, points);
  const H = normWeights(operator, points);
  const minus = operator.kind === "upwind" ? assemble(opposite(operator), points) : undefined;
  const A = assemble(operator, points).map((row, i) =>
    row
      .map((entry, j) => (minus ? entry.sub(minus[i][j]) : entry))
      .map((entry) => (isZero(entry) ? ZERO : entry.mul(H[i]))),
  );
  for (const { factor, a, b } of minus ? [] : boundaryTerms(operator)) {
    for (const [i, j] of tabulate(a.length, b.length, (i, j) => [i, j]).flat()) {
      const term = factor.mul(a[i]).mul(b[j]);
      A[i][j] = A[i][j].add(term);
      A[points - 1 - i][points - 1 - j] = A[points - 1 - i][points - 1 - j].add(term);
    }
  }
  return operator.kind === "d4" ? A : A.map((row) => row.map((entry) => (isZero(entry) ? ZERO : entry.neg())));
}

const constantRows = new WeakMap<VariableDerivative, Stencils>();

function constantStiffness(operator: VariableDerivative, points: number): Matrix {
  const size = closureColumns(operator);
  const rows = constantRows.get(operator) ?? {
    boundaryRows: tabulate(operator.boundaryBlock.length, size, (i, j) =>
      total(range(size).map((k) => variableAt(operator, i, j, k))),
    ),
    interior: operator.interior.map(total),
  };
  constantRows.set(operator, rows);
  return tabulate(points, points, (i, j) =>
    2 * i < points ? entryAt(rows, i, j) : entryAt(rows, points - 1 - i, points - 1 - j),
  );
}

/** The part of M(b) that belongs to the given values of b. With a first derivative, the same part of R(b). */
export function localStiffness(operator: VariableDerivative, nodes: readonly number[], D1?: Stencils): Matrix {
  const size = Math.max(closureColumns(operator), ...nodes.map((k) => k + halfWidth(operator.interior) + 1));
  const slopes = range(size).map((j) => (D1 ? nodes.map((k) => entryAt(D1, k, j)) : []));
  const weighted = slopes.map((column) => column.map((entry, at) => entry.mul(weightAt(operator, nodes[at]))));
  const upper = tabulate(size, size, (i, j) =>
    j < i ? ZERO : total(nodes.map((k) => variableAt(operator, i, j, k))).sub(dot(weighted[i], slopes[j])),
  );
  return tabulate(size, size, (i, j) => upper[Math.min(i, j)][Math.max(i, j)]);
}

/** The rows for u′ at the two ends: as given, or from d1, or else from what d2 leaves unsymmetric. */
export function endSlopes(operator: Matrices): [Row, Row] {
  const { d1, d2 = [], nodes, left, right } = operator;
  const nodeIndices = range(nodes.length);
  const last = nodes.length - 1;
  const weighted = (i: number, j: number): Rational => normAt(operator, i, i).mul(d2[i][j]);
  const slope = (row: Row, end: number): Row => {
    if (d1)
      return nodeIndices.map((j) =>
        dot(
          row,
          d1.map((entries) => entries[j]),
        ),
      );
    const skew = nodeIndices.map((j) =>
      end === 0 ? weighted(j, 0).sub(weighted(0, j)) : weighted(end, j).sub(weighted(j, end)),
    );
    return skew.with(end, total(skew).neg());
  };
  return [operator.leftDerivative ?? slope(left, 0), operator.rightDerivative ?? slope(right, last)];
}

/** H times a matrix on an element. */
export function weighted(operator: Matrices, D: Rows): Matrix {
  return D.map((row, i) => {
    const H = range(D.length).map((k) => normAt(operator, i, k));
    if (H.every((weight, k) => k === i || isZero(weight)))
      return row.map((entry) => (isZero(entry) ? ZERO : entry.mul(H[i])));
    return row.map((_, j) =>
      dot(
        H,
        D.map((entries) => entries[j]),
      ),
    );
  });
}

/** M in H d2 = −M + right rightDerivativeᵀ − left leftDerivativeᵀ. */
export function elementStiffness(operator: Matrices, d2: Rows): Matrix {
  const { left, right } = operator;
  const [sLeft, sRight] = endSlopes(operator);
  return weighted(operator, d2).map((row, i) =>
    row.map((entry, j) =>
      isZero(left[i]) && isZero(right[i])
        ? entry.neg()
        : dot([right[i], left[i].neg()], [sRight[j], sLeft[j]]).sub(entry),
    ),
  );
}

/** A borrowing constant is the largest c for which `matrix − c · Σ row rowᵀ` is positive semidefinite. */
export interface Loan {
  readonly matrix: Matrix;
  readonly rows: Rows;
}

/** A loan from the whole grid, at both ends together, as it stands on any number of points. */
export type GridLoan = (points: number) => Loan;

export function loansOf(operator: Operator): Record<string, Loan | GridLoan> {
  const atBothEnds =
    (lender: Damped, derivative: number): GridLoan =>
    (points) => ({
      matrix: stiffness(lender, points),
      rows: boundaryDerivatives(lender, points, derivative),
    });
  switch (operator.kind) {
    case "d2":
      return { alpha: atBothEnds(operator, 1) };
    case "d4":
      return { alpha2: atBothEnds(operator, 2), alpha3: atBothEnds(operator, 3) };
    case "d2var":
      return { alpha: atBothEnds(operator, 1), ...localLoans(operator) };
    case "element":
      return operator.d2
        ? { alpha: { matrix: elementStiffness(operator, operator.d2), rows: endSlopes(operator) } }
        : {};
    default:
      return {};
  }
}

/** β lends s from M(b). θ_R lends from R(b) the amount by which s differs from D1 at the boundary, if it does. */
function localLoans(operator: VariableDerivative): Record<string, Loan> {
  const { firstDerivative: D1, borrowingPoints } = operator;
  const [t, s] = traceRows(operator);
  const nodes = range(borrowingPoints);
  const M = localStiffness(operator, nodes);
  const beta = { matrix: M, rows: [M.map((_, j) => s[j] ?? ZERO)] };
  if (!D1) return { beta };
  const difference = beta.rows[0].map((entry, j) =>
    entry.sub(
      dot(
        t,
        t.map((_, i) => entryAt(D1, i, j)),
      ),
    ),
  );
  if (difference.every(isZero)) return { beta };
  return { beta, thetaR: { matrix: localStiffness(operator, nodes, D1), rows: [difference] } };
}
