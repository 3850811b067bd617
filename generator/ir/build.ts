/** Constructors for the IR, which simplify as they go. */
import { isZero, ONE, type Rational } from "../exact/rational.js";
import type { Expression, Index, Term } from "./types.js";

export function plus(left: Index, right: Index): Index {
  if (typeof right === "number") {
    if (typeof left === "number") return left + right;
    if (right <= 0) return right === 0 ? left : { op: "-", left, right: -right };
  }
  return left === 0 ? right : { op: "+", left, right };
}

export function times(left: Index, right: Index): Index {
  if (left === 0 || right === 0) return 0;
  if (left === 1 || right === 1) return left === 1 ? right : left;
  return { op: "*", left, right };
}

export const atLeast = (left: Index, right: number): Index => (right === 0 ? left : { op: "max", left, right });
export const atMost = (left: Index, right: Index): Index => ({ op: "min", left, right });

/** The quotient, rounded up, of a value above −divisor. */
export function ceilingOf(value: Index, offset: number, divisor: number): Index {
  const left = plus(value, offset + divisor - 1);
  return divisor === 1 ? left : { op: "/", left, right: divisor };
}

export const scalar = (name: string): Expression => ({ op: "scalar", name });
export const product = (left: Expression, right: Expression): Expression => ({ op: "product", left, right });
export const term = (weight: Rational, value: Expression): Term => ({ weight, value });

export function combination(terms: readonly Term[]): Expression {
  const kept = terms.filter(({ weight }) => !isZero(weight));
  return kept.length === 1 && kept[0].weight.equals(ONE) ? kept[0].value : { op: "sum", terms: kept };
}

export const sum = (...values: Expression[]): Expression => combination(values.map((value) => term(ONE, value)));

export const choice = (test: string, zero: Expression, otherwise: Expression): Expression => ({
  op: "choice",
  test,
  zero,
  otherwise,
});

/** `factor · value`, which is 0 for a zero factor even where the value is not a number. */
export const scaled = (factor: string, value: Expression): Expression =>
  choice(factor, combination([]), product(scalar(factor), value));
