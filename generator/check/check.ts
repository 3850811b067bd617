/**
 * The independent checker. It sees only the coefficients of an operator, and proves what the certificate states.
 * Nothing under check/ imports the code that derives operators.
 */
import { range } from "../arrays.js";
import { type Rational, toDouble } from "../exact/rational.js";
import { hasTwoGrids } from "../operator/two-grids.js";
import type { Certificate, Operator } from "../operator/types.js";
import { bandedSpecification, periodicSpecification } from "./banded.js";
import { proveDefinite, requirePositiveNorms } from "./definite.js";
import { elementSpecification } from "./element.js";
import type { Equation, Specification } from "./specification.js";
import { fail, sumOf, Tolerance } from "./tolerance.js";
import { transferSpecification } from "./transfers.js";
import { variableSpecification } from "./variable.js";

/** What the operator is said to achieve, beyond being consistent and of its interior order. */
export interface Claims {
  readonly exactDegree?: Readonly<Record<string, number>>;
  /** It is asked for only once the identities hold. */
  readonly borrowing?: () => Readonly<Record<string, Rational>>;
}

export function specificationOf(operator: Operator): Specification<Operator> {
  if (hasTwoGrids(operator)) return transferSpecification(operator);
  if (operator.kind === "element") return elementSpecification(operator);
  if (operator.kind === "periodic") return periodicSpecification(operator);
  return operator.kind === "d2var" ? variableSpecification(operator) : bandedSpecification(operator);
}

/** The first equation that an operator breaks, or else the degree of exactness of each part. */
export function measure(
  operator: Operator,
  { identities, parts }: Specification<Operator>,
  tolerance: Tolerance,
  claimed: Claims["exactDegree"] = {},
): { broken: Equation<Operator> } | { degrees: Record<string, number> } {
  const firstBroken = (equations: readonly Equation<Operator>[]): Equation<Operator> | undefined =>
    equations.find(({ terms }) => !tolerance.vanishes(terms(operator)));
  const broken = firstBroken(identities);
  if (broken) return { broken };

  const degrees: Record<string, number> = {};
  for (const [name, { least, most, equations }] of Object.entries(parts)) {
    for (const degree of range(Math.max(least, most) + 1)) {
      const before = tolerance.worst;
      const broken = firstBroken(equations(degree));
      if (broken && degree <= Math.max(least, claimed[name] ?? 0)) return { broken };
      if (broken) {
        tolerance.worst = before;
        break;
      }
      degrees[name] = degree;
    }
  }
  return { degrees };
}

/** @throws NoOperatorError, naming the property that does not hold. */
export function check(operator: Operator, { exactDegree, borrowing: proposed }: Claims = {}): Certificate {
  requirePositiveNorms(operator);
  const specification = specificationOf(operator);
  const tolerance = new Tolerance(operator.digits);
  const measured = measure(operator, specification, tolerance, exactDegree);
  if ("broken" in measured) {
    fail(
      `${measured.broken.failure} (off by ${toDouble(sumOf(measured.broken.terms(operator)).abs()).toPrecision(3)})`,
    );
  }
  const borrowing = proposed?.() ?? {};
  const { minPoints, properties } = proveDefinite(operator, borrowing, tolerance.allowed);
  return {
    minPoints,
    exactDegree: measured.degrees,
    residual: tolerance.worst,
    ...(Object.keys(borrowing).length > 0 && { borrowing }),
    properties: [
      ...(operator.kind === "periodic" ? [] : ["H is positive definite"]),
      ...specification.properties,
      ...properties,
    ],
  };
}
