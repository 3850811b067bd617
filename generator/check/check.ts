/**
 * The independent checker. It sees only the coefficients of an operator, writes them out as matrices, and proves what
 * the certificate states. Nothing under check/ imports the code that derives operators.
 */
import { range } from "../arrays.js";
import { isPositive, type Rational, toDouble } from "../exact/rational.js";
import { fittingPoints, separatedPoints } from "../operator/matrix.js";
import type { Certificate, Operator } from "../operator/types.js";
import { exactDegree } from "./accuracy.js";
import { type Specification, specificationOf } from "./specifications.js";
import { fail, Tolerance } from "./tolerance.js";

/** What the operator is said to achieve, beyond being consistent and of its interior order. */
export interface Claims {
  readonly exactDegree?: Readonly<Record<string, number>>;
  readonly borrowing?: Readonly<Record<string, Rational>>;
}

/** @throws NoOperatorError, naming the property that does not hold. */
export function check(operator: Operator, claims: Claims = {}): Certificate {
  const negative = operator.norm.findIndex((weight) => !isPositive(weight));
  if (negative >= 0) fail(`the norm weight H[${negative}] = ${toDouble(operator.norm[negative])} is not positive`);

  const specification = specificationOf(operator);
  const tolerance = new Tolerance(operator.digits);
  const separated = separatedPoints(operator);
  const broken = specification.identity?.(separated, tolerance);
  if (broken) fail(broken);

  const degrees = measureDegrees(specification, separated, tolerance, claims);
  const definite = specification.definiteness?.(claims.borrowing ?? {}, tolerance);
  const holdsOn = (points: number): boolean =>
    (definite?.holdsOn(points) ?? true) &&
    (points >= separated ||
      (!specification.identity?.(points, tolerance) &&
        Object.entries(specification.parts(points)).every(
          ([name, { rows }]) => rows.length === 0 || exactDegree(rows, tolerance).degree >= degrees[name],
        )));

  const fitting = fittingPoints(operator);
  const unproven = range(Math.max(separated, definite?.provenFrom ?? 0)).slice(fitting);
  return {
    minPoints: (unproven.findLast((points) => !holdsOn(points)) ?? fitting - 1) + 1,
    exactDegree: degrees,
    residual: tolerance.worst,
    ...(claims.borrowing && { borrowing: claims.borrowing }),
    properties: ["H is positive definite", ...specification.properties],
  };
}

function measureDegrees(
  specification: Specification,
  points: number,
  tolerance: Tolerance,
  claims: Claims,
): Record<string, number> {
  const measured = Object.entries(specification.parts(points)).map(([name, { rows, leastDegree }]) => {
    const { degree, limitedBy } = exactDegree(rows, tolerance);
    if (degree < Math.max(leastDegree, claims.exactDegree?.[name] ?? 0)) {
      fail(`${limitedBy} is not exact for polynomials of degree ${degree + 1}`);
    }
    return [name, degree];
  });
  return Object.fromEntries(measured);
}
