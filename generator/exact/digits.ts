/** How irrational operators are held. */
import { power, type Rational, rational, roundToPlaces, toDouble, ZERO } from "./rational.js";

/** The digits to which they are certified. */
export const DIGITS = 50;

/** Stored beyond those, since differences of close nodes lose some. */
const GUARD_DIGITS = 6;

/** A value known to a hundred digits that lies this close to a fraction with a short denominator is that fraction. */
const COINCIDENCE = power(10, 80).inverse();
const SHORT = 10n ** 25n;

/** The short fraction that a value is, if any. It is found among the convergents of the continued fraction. */
export function shortFraction(value: Rational): Rational | undefined {
  let [n, d] = [value.n, value.d];
  let [p, q, previousP, previousQ] = [1n, 0n, 0n, 1n];
  while (d !== 0n) {
    const quotient = n / d;
    if (quotient * q + previousQ > SHORT) break;
    [p, q, previousP, previousQ] = [quotient * p + previousP, quotient * q + previousQ, p, q];
    [n, d] = [d, n - quotient * d];
  }
  const fraction = p === 0n ? ZERO : rational(value.s * p, q);
  return fraction.sub(value).abs().lt(COINCIDENCE) ? fraction : undefined;
}

/** A short fraction, or else a decimal with enough significant digits. */
export function stored(value: Rational): Rational {
  const leadingZeros = (): number => -Math.ceil(Math.log10(Math.abs(toDouble(value))));
  return shortFraction(value) ?? roundToPlaces(value, Math.max(0, DIGITS + GUARD_DIGITS + leadingZeros()));
}

/** Keeps long fractions from growing on the way to a result that will be rounded anyway. */
export const shortened = (value: Rational): Rational => shortFraction(value) ?? roundToPlaces(value, 120);
