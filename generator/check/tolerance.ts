import { NoOperatorError } from "../errors.js";
import { commonDenominator, isZero, larger, power, type Rational, rational, ZERO } from "../exact/rational.js";

/** A product of factors. */
export type Term = readonly Rational[];

export function fail(reason: string): never {
  throw new NoOperatorError(`The operator fails its check: ${reason}.`);
}

/**
 * The relative residual that a table of so many digits may have: two digits are lost in checking it. A table of 12 to
 * 17 digits was most likely computed in doubles, which loses some more; published ones are off by up to 1.4e-11.
 */
export function allowedResidual(digits: number | undefined): Rational {
  if (digits === undefined) return ZERO;
  return power(10, (digits <= 17 ? Math.min(digits, 12) : digits) - 2).inverse();
}

/** The sum of the terms and the sum of their magnitudes, both over `scale`. Integers are far quicker than fractions. */
function add(terms: readonly Term[]): { sum: bigint; size: bigint; scale: bigint } {
  const products = terms
    .filter((factors) => !factors.some(isZero))
    .map((factors) =>
      factors.reduce((all, { s, n, d }) => ({ s: all.s * s, n: all.n * n, d: all.d * d }), { s: 1n, n: 1n, d: 1n }),
    );
  const scale = commonDenominator(products);
  let [sum, size] = [0n, 0n];
  for (const { s, n, d } of products) {
    const magnitude = n * (scale / d);
    [sum, size] = [sum + s * magnitude, size + magnitude];
  }
  return { sum, size, scale };
}

export function sumOf(terms: readonly Term[]): Rational {
  const { sum, scale } = add(terms);
  return rational(sum, scale);
}

/** Judges sums that should vanish: exactly, or to the digits of a rounded table. It keeps the worst one it passed. */
export class Tolerance {
  /** The residual allowed, relative to the size of the terms. */
  readonly allowed: Rational;
  worst = ZERO;

  constructor(digits: number | undefined) {
    this.allowed = allowedResidual(digits);
  }

  vanishes(terms: readonly Term[]): boolean {
    const { sum, size, scale } = add(terms);
    const [residual, reference] = [sum < 0n ? -sum : sum, larger(size, scale)];
    const exceeds = ({ n, d }: Rational): boolean => residual * d > n * reference;
    if (exceeds(this.allowed)) return false;
    if (exceeds(this.worst)) this.worst = rational(residual, reference);
    return true;
  }
}
