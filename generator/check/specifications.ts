/** What each kind of operator must satisfy, written on its full matrices. */
import { range } from "../arrays.js";
import { isZero, type Rational, rational, toDouble, total, ZERO } from "../exact/rational.js";
import {
  adjoint,
  assemble,
  boundaryDerivatives,
  closureColumns,
  halfWidth,
  stiffness,
  weighted,
} from "../operator/matrix.js";
import type { FirstDerivative, Interpolation, Operator, SecondDerivative } from "../operator/types.js";
import type { Approximation } from "./accuracy.js";
import { provenFrom } from "./every-grid.js";
import { isSemidefinite } from "./semidefinite.js";
import { fail, type Tolerance } from "./tolerance.js";

export interface Specification {
  readonly properties: readonly string[];
  /** Says where the summation-by-parts identity is broken on a grid, if it is. */
  identity?(points: number, tolerance: Tolerance): string | undefined;
  /** The rows whose accuracy is measured together, and the degree that they must reach. */
  parts(points: number): Record<string, { rows: Approximation[]; leastDegree: number }>;
  /** Proves definiteness on all large grids, and tests it on a smaller one. */
  definiteness?(
    borrowing: Readonly<Record<string, Rational>>,
    tolerance: Tolerance,
  ): { provenFrom: number; holdsOn(points: number): boolean };
}

export function specificationOf(operator: Operator): Specification {
  switch (operator.kind) {
    case "d1":
      return firstDerivative(operator);
    case "d2":
      return secondDerivative(operator);
    case "interpolation":
      return interpolation(operator);
  }
}

function firstDerivative(operator: FirstDerivative): Specification {
  return {
    properties: ["HD + (HD)ᵀ = diag(−1, 0, …, 0, 1)"],
    identity(points, tolerance) {
      const Q = weighted(operator, points);
      const minusB = (i: number, j: number): Rational =>
        rational(i !== j ? 0 : i === 0 ? 1 : i === points - 1 ? -1 : 0);
      return violation("HD + (HD)ᵀ = B", points, tolerance, (i, j) => [Q[i][j], Q[j][i], minusB(i, j)]);
    },
    parts: (points) => derivativeParts(operator, 1, points),
  };
}

/** How far a borrowing constant may lie below the sharp one. */
const SHARPNESS = rational(1, 10 ** 10);

function secondDerivative(operator: SecondDerivative): Specification {
  const remainder = (alpha: Rational, shift: Rational) => (points: number) => {
    const [left, right] = boundaryDerivatives(operator, points);
    return stiffness(operator, points).map((row, i) =>
      row.map((entry, j) => {
        const shifted = i === j ? entry.add(shift) : entry;
        if (isZero(left[i]) && isZero(right[i])) return shifted;
        return shifted.sub(alpha.mul(left[i].mul(left[j]).add(right[i].mul(right[j]))));
      }),
    );
  };
  return {
    properties: ["HD = −M − e₀s₀ᵀ + eₙsₙᵀ with M symmetric", "M − α(s₀s₀ᵀ + sₙsₙᵀ) is positive semidefinite"],
    identity(points, tolerance) {
      const M = stiffness(operator, points);
      return violation("M = Mᵀ", points, tolerance, (i, j) => [M[i][j], M[j][i].neg()]);
    },
    parts: (points) => ({
      ...derivativeParts(operator, 2, points),
      boundaryDerivative: {
        rows: [{ name: "the boundary derivative", weights: operator.boundaryDerivative, derivative: 1, node: 0 }],
        leastDegree: 1,
      },
    }),
    definiteness({ alpha = ZERO }, tolerance) {
      // Rounding moves the zero eigenvalue of M to either side, so a rounded table is judged after a shift.
      const shift = tolerance.allowed.mul(rational(10));
      const reach = halfWidth(operator.interior);
      const corner = closureColumns(operator);
      const at = remainder(alpha, shift);
      const from = provenFrom({ at, corner, reach });
      if (from === undefined) {
        const isStable = provenFrom({ at: remainder(ZERO, shift), corner, reach }) !== undefined;
        fail(isStable ? `M − α s sᵀ is indefinite at α = ${toDouble(alpha)}` : "M is not positive semidefinite");
      }
      if (isZero(shift) && isSemidefinite(remainder(alpha.add(SHARPNESS), ZERO)(from))) {
        fail(`α = ${toDouble(alpha)} is not within 1e-10 of the sharp constant`);
      }
      return { provenFrom: from, holdsOn: (points) => points >= from || isSemidefinite(at(points)) };
    },
  };
}

function interpolation(operator: Interpolation): Specification {
  return {
    properties: ["coarse-to-fine is the adjoint Hf⁻¹IᵀHc"],
    parts(points) {
      const reach = halfWidth(operator.interior);
      const phase = (parity: number): Approximation => ({
        name: "the interior stencil of the adjoint",
        weights: operator.interior.map((weight, j) => (j % 2 === parity ? weight.add(weight) : ZERO)),
        derivative: 0,
        node: reach,
      });
      const fineToCoarse = assemble(operator, points).map((weights, i) => ({
        ...approximation(`row ${i}`, weights, 0, i),
        node: 2 * i,
      }));
      const coarseToFine = adjoint(operator, points).map((weights, j) => ({
        ...approximation(`row ${j} of the adjoint`, weights, 0, j),
        spacing: 2,
      }));
      return {
        fineToCoarse: { rows: fineToCoarse, leastDegree: 0 },
        coarseToFine: { rows: coarseToFine, leastDegree: 0 },
        interior: { rows: [interiorRow(operator, 0), phase(0), phase(1)], leastDegree: operator.order - 1 },
      };
    },
  };
}

function approximation(name: string, weights: readonly Rational[], derivative: number, node: number): Approximation {
  return { name, weights, derivative, node };
}

function interiorRow({ interior }: Operator, derivative: number): Approximation {
  return approximation("the interior stencil", interior, derivative, halfWidth(interior));
}

function derivativeParts(operator: Operator, derivative: number, points: number): ReturnType<Specification["parts"]> {
  const D = assemble(operator, points);
  return {
    boundaryRows: { rows: D.map((row, i) => approximation(`row ${i}`, row, derivative, i)), leastDegree: derivative },
    interior: { rows: [interiorRow(operator, derivative)], leastDegree: operator.order + derivative - 1 },
  };
}

/** The first entry of the upper triangle at which the terms of an identity do not cancel. */
function violation(
  identity: string,
  points: number,
  tolerance: Tolerance,
  terms: (row: number, column: number) => Rational[],
): string | undefined {
  for (const i of range(points)) {
    const j = range(points).find((column) => column >= i && !tolerance.vanishes(terms(i, column)));
    if (j !== undefined) return `${identity} is off by ${toDouble(total(terms(i, j))).toPrecision(3)} at [${i},${j}]`;
  }
  return undefined;
}
