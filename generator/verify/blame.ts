/** Finds the one coefficient whose correction would mend a table, if there is one. */
import { range } from "../arrays.js";
import { measure, specificationOf } from "../check/check.js";
import type { Equation } from "../check/specification.js";
import { sumOf, Tolerance } from "../check/tolerance.js";
import { DIGITS, shortened } from "../exact/digits.js";
import { isZero, power, type Rational } from "../exact/rational.js";
import { coefficientsOf, nameOf, type Path, withCoefficient } from "../operator/coefficients.js";
import type { Operator } from "../operator/types.js";

export interface Suspect {
  /** Such as `boundaryRows[2][3]`. */
  readonly entry: string;
  readonly value: Rational;
  /** The value with which every identity and order condition holds. */
  readonly expected: Rational;
}

/** In a larger table, only those coefficients are tried that stand in the broken equation as they are. */
const MOST_TRIED = 3000;

const NUDGE = power(10, 12).inverse();

export function suspectIn(operator: Operator, claimed?: Readonly<Record<string, number>>): Suspect | undefined {
  const specification = specificationOf(operator);
  const firstBroken = (it: Operator, digits = operator.digits): Equation<Operator> | undefined => {
    const result = measure(it, specification, new Tolerance(digits), claimed);
    return "broken" in result ? result.broken : undefined;
  };
  const broken = firstBroken(operator);
  if (!broken) return undefined;
  const residual = (path: Path, value: Rational): Rational =>
    sumOf(broken.terms(withCoefficient(operator, path, value)));
  const terms = broken.terms(operator);
  const factors = new Set(terms.flat());
  const all = coefficientsOf(operator);

  for (const { path, value } of all.length > MOST_TRIED ? all.filter((it) => factors.has(it.value)) : all) {
    const expected = root((trial) => residual(path, trial), value, sumOf(terms));
    if (expected && !firstBroken(withCoefficient(operator, path, expected), operator.digits ?? DIGITS)) {
      return { entry: nameOf(path), value, expected };
    }
  }
  return undefined;
}

/** The secant method. Nearly every coefficient enters linearly, and then the first step is exact. */
function root(f: (x: Rational) => Rational, start: Rational, atStart: Rational): Rational | undefined {
  let [before, atBefore, x] = [start, atStart, start.add(NUDGE)];
  for (const _ of range(12)) {
    const atX = f(x);
    if (isZero(atX) || x.equals(before)) return x;
    if (atX.equals(atBefore)) return undefined;
    [before, atBefore, x] = [x, atX, shortened(x.sub(atX.mul(x.sub(before)).div(atX.sub(atBefore))))];
  }
  return x;
}
