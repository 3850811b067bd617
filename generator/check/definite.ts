/** All that must be definite in an operator, with what it lends. */
import { range, tabulate } from "../arrays.js";
import {
  dot,
  isPositive,
  isRational,
  isZero,
  type Rational,
  type Rows,
  rational,
  toDouble,
  ZERO,
} from "../exact/rational.js";
import {
  type Damped,
  elementStiffness,
  type GridLoan,
  type Loan,
  loansOf,
  localStiffness,
  stiffness,
  weighted,
} from "../operator/energy.js";
import { closureColumns, halfWidth } from "../operator/entries.js";
import { fittingPoints, type Matrix } from "../operator/matrix.js";
import type { Matrices, Operator, VariableDerivative } from "../operator/types.js";
import { provenFrom } from "./every-grid.js";
import { isSemidefinite } from "./semidefinite.js";
import { fail } from "./tolerance.js";

/** How far a borrowing constant may lie below the sharp one. */
export const SHARPNESS = rational(1, 10 ** 10);

const ENERGIES: Readonly<Record<Damped["kind"], string>> = {
  d2: "M",
  d2var: "M(1)",
  d4: "N",
  upwind: "−H(D₊ − D₋)",
  dissipation: "−HD",
};
const LOANS: Readonly<Record<string, string>> = {
  alpha: "M − α s sᵀ",
  alpha2: "N − α₂ s₂s₂ᵀ",
  alpha3: "N − α₃ s₃s₃ᵀ",
  beta: "M(b) − β min(b) s sᵀ",
  thetaR: "R(b) − θ_R min(b) δδᵀ",
};

export function requirePositiveNorms(operator: Operator): void {
  const norms = Object.entries(operator).filter(([key]) => /^(norm|normBlock|sourceNorm|targetNorm)$/.test(key));
  for (const [key, norm] of norms as [string, Matrices["norm"]][]) {
    norm.forEach((row, i) => {
      const weight = isRational(row) ? row : row[i];
      if (!isPositive(weight)) fail(`the weight in row ${i} of ${key} is ${toDouble(weight)}, which is not positive`);
    });
    const margin = rational(-1, 10n ** 30n);
    if (!isRational(norm[0]) && !isSemidefinite(shifted(norm as Rows, margin)))
      fail("the norm is not positive definite");
  }
}

const shifted = (matrix: Rows, shift: Rational): Matrix => matrix.map((row, i) => row.with(i, row[i].add(shift)));

function lent({ matrix, rows }: Loan, constant: Rational): Rows {
  return matrix.map((entries, i) =>
    rows.reduce(
      (rest, row) => (isZero(row[i]) ? rest : rest.map((entry, j) => entry.sub(constant.mul(row[i]).mul(row[j])))),
      [...entries],
    ),
  );
}

/**
 * Proves the matrices of the energy method semidefinite, and the borrowing constants safe and sharp.
 * Rounding moves zero eigenvalues to either side, so a rounded table is judged after a shift of the size `allowed`.
 */
export function proveDefinite(
  operator: Operator,
  borrowing: Readonly<Record<string, Rational>>,
  allowed: Rational,
): { minPoints: number; properties: string[] } {
  const eased = (matrix: Rows): Matrix => {
    const largest = isZero(allowed)
      ? 0
      : Math.max(1, ...matrix.slice(0, 50).map((row, i) => Math.abs(toDouble(row[i]))));
    return shifted(matrix, allowed.mul(rational(Math.ceil(10 * largest))));
  };
  let minPoints = fittingPoints(operator);

  /** A size from which the matrix is semidefinite on every grid, if there is one. */
  const prove = (loan: Loan | GridLoan, constant: Rational): number | undefined => {
    if (typeof loan !== "function") return isSemidefinite(eased(lent(loan, constant))) ? 0 : undefined;
    const at = (points: number): Matrix => eased(lent(loan(points), constant));
    const from = provenFrom({
      at,
      corner: closureColumns(operator as Damped),
      reach: halfWidth((operator as Damped).interior),
    });
    const failing = range(from ?? 0)
      .slice(minPoints)
      .findLast((points) => !isSemidefinite(at(points)));
    if (failing !== undefined) minPoints = failing + 1;
    return from;
  };

  const properties = Object.entries(fixedMatrices(operator)).map(([name, matrices]) => {
    const failing = matrices.findIndex((matrix) => !isSemidefinite(eased(matrix)));
    if (failing >= 0)
      fail(`${name} is not positive semidefinite${matrices.length > 1 ? `, through its part for b[${failing}]` : ""}`);
    return `${name} is positive semidefinite`;
  });

  const energy = ENERGIES[operator.kind as Damped["kind"]];
  const requireEnergy = (): void => {
    const alone: GridLoan = (points) => ({ matrix: stiffness(operator as Damped, points), rows: [] });
    if (energy && prove(alone, ZERO) === undefined) fail(`${energy} is not positive semidefinite`);
  };
  const loans = Object.entries(loansOf(operator)).filter(([name]) => name in borrowing);
  if (loans.length === 0) requireEnergy();
  for (const [name, loan] of loans) {
    const constant = borrowing[name];
    const from = prove(loan, constant);
    if (from === undefined) {
      requireEnergy();
      fail(`${LOANS[name]} is indefinite at ${name} = ${toDouble(constant)}`);
    }
    if (
      isZero(allowed) &&
      isSemidefinite(lent(typeof loan === "function" ? loan(from) : loan, constant.add(SHARPNESS)))
    ) {
      fail(`${name} = ${toDouble(constant)} is not within 1e-10 of the sharp constant`);
    }
  }
  const proven = loans.length > 0 ? loans.map(([name]) => LOANS[name]) : energy ? [energy] : [];
  return { minPoints, properties: [...properties, ...proven.map((matrix) => `${matrix} is positive semidefinite`)] };
}

/** The matrices that do not grow with the grid, under the name of what they add up to. */
function fixedMatrices(operator: Operator): Record<string, Rows[]> {
  if (operator.kind === "d2var") return variableParts(operator);
  if (operator.kind !== "element" || !operator.d2) return {};
  const { d1, d2 } = operator;
  const M = elementStiffness(operator, d2);
  if (!d1) return { M: [M] };
  const [columns, weightedColumns] = [d1, weighted(operator, d1)].map((D) =>
    tabulate(D.length, D.length, (i, j) => D[j][i]),
  );
  return {
    "R = M − D1ᵀH D1": [M.map((row, i) => row.map((entry, j) => entry.sub(dot(columns[i], weightedColumns[j]))))],
  };
}

/** M(b) is linear in b, so it is semidefinite for every b ≥ 0 if it is for each single value. The last is an interior one. */
function variableParts(operator: VariableDerivative): Record<string, Rows[]> {
  const { firstDerivative } = operator;
  const name = firstDerivative ? "R(b) = M(b) − D1ᵀH diag(b) D1, for b ≥ 0," : "M(b), for b ≥ 0,";
  return { [name]: range(closureColumns(operator) + 1).map((k) => localStiffness(operator, [k], firstDerivative)) };
}
