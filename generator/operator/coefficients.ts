/** The coefficients of an operator of any kind, wherever they are nested. */
import { DIGITS, shortFraction, stored } from "../exact/digits.js";
import { isRational, type Rational } from "../exact/rational.js";
import type { Certified, Operator } from "./types.js";

/** The keys and indices that lead to a coefficient. */
export type Path = readonly (string | number)[];

/** The same shape, with `To` for each rational. */
export type Converted<T, To> = T extends Rational ? To : T extends object ? { [K in keyof T]: Converted<T[K], To> } : T;

export function mapCoefficients<T, To>(
  value: T,
  change: (value: Rational, path: Path) => To,
  path: Path = [],
): Converted<T, To> {
  const inner = (part: unknown, step: string | number): unknown => mapCoefficients(part, change, [...path, step]);
  if (isRational(value)) return change(value, path) as Converted<T, To>;
  if (Array.isArray(value)) return value.map(inner) as Converted<T, To>;
  if (typeof value !== "object" || value === null) return value as Converted<T, To>;
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  return Object.fromEntries(entries.map(([key, part]) => [key, inner(part, key)])) as Converted<T, To>;
}

export function coefficientsOf(operator: unknown): { path: Path; value: Rational }[] {
  const found: { path: Path; value: Rational }[] = [];
  mapCoefficients(operator, (value, path) => found.push({ path, value }));
  return found;
}

/** A copy with one coefficient changed. */
export function withCoefficient<T>(whole: T, [step, ...rest]: Path, value: Rational): T {
  if (step === undefined) return value as T;
  const part = withCoefficient((whole as Record<string | number, unknown>)[step], rest, value);
  return (Array.isArray(whole) ? whole.with(step as number, part) : { ...whole, [step]: part }) as T;
}

/** Such as `boundaryRows[2][3]`. */
export const nameOf = (path: Path): string =>
  path.map((step, at) => (typeof step === "number" ? `[${step}]` : at === 0 ? step : `.${step}`)).join("");

/** The operator alone. */
export function uncertified<T extends Operator>({ certificate, provenance, ...operator }: Certified<T>): T {
  return operator as unknown as T;
}

/** An operator that is known to about a hundred digits, as it is kept: exactly if its coefficients are short fractions. */
export function rounded<T extends Operator>(operator: T): T {
  const isExact = coefficientsOf(operator).every(({ value }) => shortFraction(value));
  return { ...(mapCoefficients(operator, stored) as T), ...(!isExact && { digits: DIGITS }) };
}
