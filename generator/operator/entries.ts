/** Single entries of an operator on the half line, where only the left boundary exists. */
import { longest } from "../arrays.js";
import { HALF, isRational, ONE, type Rational, type Row, rational, ZERO } from "../exact/rational.js";
import type { Banded, DiagonalNorm, Grid, Matrices, Operator, Stencils, Upwind, VariableDerivative } from "./types.js";

export const halfWidth = (stencil: readonly unknown[]): number => (stencil.length - 1) / 2;

const DERIVATIVES = { d1: 1, d1block: 1, upwind: 1, d2: 2, d2var: 2, d3: 3, d4: 4, dissipation: 0 };

/** Which derivative it approximates. Reflecting the grid negates the odd ones. */
export const derivativeOf = ({ kind }: Banded | VariableDerivative): number => DERIVATIVES[kind];

export const isBanded = (operator: Operator): operator is Banded =>
  operator.kind in DERIVATIVES && operator.kind !== "d2var";

export function nodeAt(operator: Grid | Operator, index: number): Rational {
  const nodes = ("nodes" in operator && operator.nodes) || [ZERO];
  return nodes[index] ?? nodes[nodes.length - 1].add(rational(index - nodes.length + 1));
}

export const weightAt = ({ norm }: DiagonalNorm, index: number): Rational => norm[index] ?? ONE;

/** An entry of H, diagonal or not. */
export function normAt(operator: Banded | VariableDerivative | Matrices, i: number, j: number): Rational {
  const row = (operator.kind === "d1block" ? operator.normBlock : operator.norm)[i] ?? ONE;
  if (isRational(row)) return i === j ? row : ZERO;
  return row[j] ?? ZERO;
}

export function entryAt({ boundaryRows, interior }: Stencils, i: number, j: number): Rational {
  return (i < boundaryRows.length ? boundaryRows[i][j] : interior[j - i + halfWidth(interior)]) ?? ZERO;
}

/** The pair with D₋ in the place of D₊. It also gives the right end, mirrored. */
export const opposite = (operator: Upwind): Upwind => ({
  ...operator,
  boundaryRows: operator.boundaryRowsMinus,
  boundaryRowsMinus: operator.boundaryRows,
  interior: operator.interior.map((weight) => weight.neg()).reverse(),
});

/** The factor of b[k] in M(b)[i][j]. */
export function variableAt({ boundaryBlock, interior }: VariableDerivative, i: number, j: number, k: number): Rational {
  const shift = halfWidth(interior) - i;
  return (Math.max(i, j) < boundaryBlock.length ? boundaryBlock[i][j][k] : interior[j + shift]?.[k + shift]) ?? ZERO;
}

/** The rows that approximate u, u′, u″, … at the boundary, as far as the operator has them. */
export function traceRows(operator: Banded | VariableDerivative): Row[] {
  const rows = [("boundaryValue" in operator && operator.boundaryValue) || [ONE]];
  if ("boundaryDerivative" in operator) rows.push(operator.boundaryDerivative);
  if ("boundaryDerivative2" in operator) rows.push(operator.boundaryDerivative2);
  if ("boundaryDerivative3" in operator) rows.push(operator.boundaryDerivative3);
  return rows;
}

/** The terms `factor · a bᵀ` of integration by parts, which make HD symmetric or antisymmetric when added to it. */
export function boundaryTerms(operator: Banded): { factor: Rational; a: Row; b: Row }[] {
  const rows = traceRows(operator);
  const top = derivativeOf(operator) - 1;
  return rows.flatMap((a, k) => {
    const factor = 2 * k === top ? HALF : ONE;
    return 2 * k <= top ? [{ factor: k % 2 === 0 ? factor : factor.neg(), a, b: rows[top - k] }] : [];
  });
}

/** The leading rows that differ from the interior stencil, in the operator, its norm or its grid. */
export function closureRows(operator: Banded | VariableDerivative): number {
  const moved = "nodes" in operator && operator.nodes ? operator.nodes.length - 1 + halfWidth(operator.interior) : 0;
  const norm = operator.kind === "d1block" ? operator.normBlock : operator.norm;
  const rows =
    operator.kind === "d2var"
      ? [operator.boundaryBlock, operator.firstDerivative?.boundaryRows ?? []]
      : [operator.boundaryRows];
  const minus = operator.kind === "upwind" ? operator.boundaryRowsMinus : [];
  return Math.max(moved, longest([norm, ...rows, minus, traceRows(operator)[0]]));
}

/** The leading columns that those rows touch. */
export function closureColumns(operator: Banded | VariableDerivative): number {
  const rows =
    operator.kind === "d2var"
      ? [...operator.boundaryBlock.flat(), ...(operator.firstDerivative?.boundaryRows ?? [])]
      : operator.boundaryRows;
  const minus = operator.kind === "upwind" ? operator.boundaryRowsMinus : [];
  return Math.max(
    closureRows(operator) + halfWidth(operator.interior),
    longest([...rows, ...minus, ...traceRows(operator)]),
  );
}

/** The values of b that β and θ_R borrow from. Mattsson's order-6 constants are tabulated for one more than the closure. */
export const usualBorrowingPoints = (order: number, closure: number): number =>
  order === 6 && closure === 6 ? 7 : Math.max(2, closure);
