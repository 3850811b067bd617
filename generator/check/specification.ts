/** The vocabulary in which the checker states what each kind of operator must satisfy. */
import { range } from "../arrays.js";
import { factorial, HALF, ONE, type Rational, type Row, rational } from "../exact/rational.js";
import { nodeAt, normAt } from "../operator/entries.js";
import type { Banded, VariableDerivative } from "../operator/types.js";
import type { Term } from "./tolerance.js";

/** A sum that must vanish. It is a function of the operator, so that it can be tried on a mended copy. */
export interface Equation<T> {
  /** What is wrong if it does not vanish. */
  readonly failure: string;
  terms(operator: T): Term[];
}

/** Rows whose degree of exactness is measured together. */
export interface Part<T> {
  /** The degree without which the operator is not what its kind says. */
  readonly least: number;
  /** The measurement stops here. */
  readonly most: number;
  equations(degree: number): Equation<T>[];
}

export interface Specification<T> {
  /** What holds, in words, once the identities and the definiteness are proven. */
  readonly properties: readonly string[];
  readonly identities: readonly Equation<T>[];
  readonly parts: Readonly<Record<string, Part<T>>>;
}

export const MINUS = rational(-1);

export const negated = (terms: readonly Term[]): Term[] => terms.map((factors) => [MINUS, ...factors]);

export const inexact = (name: string, degree: number): string =>
  `${name} is not exact for polynomials of degree ${degree}`;

/** The pairs i ≤ j below `size`. */
export const upperPairs = (size: number): [number, number][] =>
  range(size).flatMap((i) => range(size - i).map((offset): [number, number] => [i, i + offset]));

/** A row that approximates a derivative at `point`. Without a derivative it approximates zero. */
export interface Approximation {
  readonly weights: Row;
  node(index: number): Rational;
  readonly point: Rational;
  readonly derivative?: number;
}

/** The error of a row on (x − point)^degree. */
export function errorTerms({ weights, node, point, derivative }: Approximation, degree: number): Term[] {
  const terms = weights.flatMap((weight, j) => (weight.n === 0n ? [] : [[weight, node(j).sub(point).pow(degree)]]));
  return degree === derivative ? [...terms, [MINUS, factorial(degree)]] : terms;
}

export function partOf<T>(
  least: number,
  most: number,
  rows: readonly (readonly [string, (operator: T) => Approximation])[],
): Part<T> {
  return {
    least,
    most,
    equations: (degree) =>
      rows.map(([name, row]) => ({
        failure: inexact(name, degree),
        terms: (operator) => errorTerms(row(operator), degree),
      })),
  };
}

/** The weights of the first `size` nodes add up to the distance from the boundary to halfway past the last. */
export function integratesConstants<T extends Banded | VariableDerivative>(size: number): Equation<T> {
  return {
    failure: "the norm does not add up to the length of the grid",
    terms: (operator) => [
      ...range(size).flatMap((i) => range(size).map((j) => [normAt(operator, i, j)])),
      [MINUS, nodeAt(operator, size)],
      [ONE, HALF],
    ],
  };
}
