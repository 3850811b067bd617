/**
 * Exact rationals, on fraction.js. That library approximates a JavaScript number when it builds a fraction and
 * overflows when it converts one back, so every value enters and leaves through this file.
 */
import Fraction from "fraction.js";
import { InputError } from "../errors.js";

export type Rational = Fraction;

/** The quotient of two integers. A non-integer throws. */
export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  return new Fraction(BigInt(numerator), BigInt(denominator));
}

export const ZERO = rational(0);
export const ONE = rational(1);
export const HALF = rational(1, 2);

export const isRational = (value: unknown): value is Rational => value instanceof Fraction;
export const isZero = (value: Rational): boolean => value.n === 0n;
export const isPositive = (value: Rational): boolean => value.s * value.n > 0n;

export function total(values: readonly Rational[]): Rational {
  return values.reduce((sum, value) => sum.add(value), ZERO);
}

/** An integer power of an integer, with 0⁰ = 1. */
export function power(base: number, exponent: number): Rational {
  return rational(BigInt(base) ** BigInt(exponent));
}

export function withoutTrailingZeros(row: readonly Rational[]): Rational[] {
  return row.slice(0, row.findLastIndex((value) => !isZero(value)) + 1);
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export function commonDenominator(values: Iterable<Rational>): bigint {
  let multiple = 1n;
  for (const { d } of values) if (multiple % d !== 0n) multiple *= d / gcd(multiple, d);
  return multiple;
}

/** `value · scale`, rounded towards zero. */
export function scaledInteger(value: Rational, scale: bigint): bigint {
  return (value.s * value.n * scale) / value.d;
}

const FRACTION = /^([+-]?\d+)\s*\/\s*(\d+)$/;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:[eE]([+-]?\d{1,3}))?$/;

/** Reads an integer, `p/q` or a decimal, exactly. */
export function parseRational(text: string): Rational {
  const fraction = FRACTION.exec(text.trim());
  if (fraction && BigInt(fraction[2]) !== 0n) return rational(BigInt(fraction[1]), BigInt(fraction[2]));
  const decimal = DECIMAL.exec(text.trim());
  if (!decimal) throw new InputError(`"${text}" is not a number: write an integer, p/q or a decimal.`);
  const [, sign, whole, places, exponent = "0"] = decimal;
  const digits = rational(BigInt(sign + whole + places));
  const shift = Number(exponent) - places.length;
  return shift < 0 ? digits.div(power(10, -shift)) : digits.mul(power(10, shift));
}

/** An integer or `p/q`. */
export function formatRational(value: Rational): string {
  const numerator = value.s * value.n;
  return value.d === 1n ? `${numerator}` : `${numerator}/${value.d}`;
}

const bitLength = (value: bigint): number => value.toString(2).length;

/** The nearest double, with ties to even. */
export function toDouble(value: Rational): number {
  if (isZero(value)) return 0;
  const inUnits = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [value.n << BigInt(-exponent), value.d] : [value.n, value.d << BigInt(exponent)];
  const estimate = bitLength(value.n) - bitLength(value.d);
  const [top, bottom] = inUnits(estimate);
  const lastPlace = Math.max((top >= bottom ? estimate : estimate - 1) - 52, -1074);
  const [numerator, denominator] = inUnits(lastPlace);
  const floor = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  const roundsUp = excess > 0n || (excess === 0n && floor % 2n === 1n);
  return Number(value.s) * Number(roundsUp ? floor + 1n : floor) * 2 ** lastPlace;
}
