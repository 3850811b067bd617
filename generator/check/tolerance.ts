import { NoOperatorError } from "../errors.js";
import { isZero, ONE, power, type Rational, total, ZERO } from "../exact/rational.js";

export function fail(reason: string): never {
  throw new NoOperatorError(`The operator fails its check: ${reason}.`);
}

/** Judges sums that should vanish: exactly, or to the digits of a rounded table. It keeps the worst one it passed. */
export class Tolerance {
  /** The residual allowed, relative to the size of the terms. */
  readonly allowed: Rational;
  worst = ZERO;

  constructor(digits: number | undefined) {
    this.allowed = digits === undefined ? ZERO : power(10, digits - 2).inverse();
  }

  vanishes(terms: readonly Rational[]): boolean {
    const sum = total(terms);
    if (isZero(sum)) return true;
    const size = total(terms.map((term) => term.abs()));
    const relative = sum.abs().div(size.gt(ONE) ? size : ONE);
    if (relative.gt(this.allowed)) return false;
    if (relative.gt(this.worst)) this.worst = relative;
    return true;
  }
}
