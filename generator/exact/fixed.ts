/** Binary fixed point, for searches and irrational numbers. Nothing computed in it is trusted until it is checked. */
import { type Rational, rational, scaledInteger } from "./rational.js";

export const BITS = 512n;
export const UNIT = 1n << BITS;

export const toFixed = (value: Rational | number): bigint =>
  typeof value === "number" ? BigInt(Math.round(value * Number(UNIT))) : scaledInteger(value, UNIT);
export const toNumber = (value: bigint): number => Number(value) / Number(UNIT);

/** The nearest multiple of 1/`scale`. */
export const toRational = (value: bigint, scale = UNIT): Rational =>
  rational((value * scale + UNIT / 2n) >> BITS, scale);

export const multiply = (a: bigint, b: bigint): bigint => (a * b) >> BITS;
export const divide = (a: bigint, b: bigint): bigint => (a << BITS) / b;

export function squareRoot(value: bigint): bigint {
  if (value <= 0n) return 0n;
  let root = toFixed(Math.sqrt(toNumber(value)));
  for (let newtonStep = 0; newtonStep < 4; newtonStep++) root = (root + divide(value, root)) / 2n;
  return root;
}

export function inner(a: readonly bigint[], b: readonly bigint[]): bigint {
  let sum = 0n;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum >> BITS;
}

export function addMultiple(vector: readonly bigint[], factor: bigint, direction: readonly bigint[]): bigint[] {
  return vector.map((value, k) => value + multiply(factor, direction[k]));
}

/** A vector, with a tail that undergoes the same operations but counts in no inner product. */
export interface Tailed {
  readonly head: readonly bigint[];
  readonly tail: readonly bigint[];
}

export const addTailed = (vector: Tailed, factor: bigint, direction: Tailed): Tailed => ({
  head: addMultiple(vector.head, factor, direction.head),
  tail: addMultiple(vector.tail, factor, direction.tail),
});

export function orthogonalise(vector: Tailed, basis: readonly Tailed[]): Tailed {
  return basis.reduce((rest, direction) => addTailed(rest, -inner(rest.head, direction.head), direction), vector);
}

/** Gram–Schmidt. A vector that depends on those before it is dropped. */
export function orthonormalise(vectors: readonly Tailed[]): Tailed[] {
  const basis: Tailed[] = [];
  for (const vector of vectors) {
    const { head, tail } = orthogonalise(vector, basis);
    const square = inner(head, head);
    if (square < 1n << (BITS / 4n)) continue;
    const length = squareRoot(square);
    basis.push({ head: head.map((value) => divide(value, length)), tail: tail.map((value) => divide(value, length)) });
  }
  return basis;
}

/** Whether a value is no more than amplified rounding. */
export const isNegligible = (value: bigint): boolean => value * value < 1n << (BITS + BITS / 4n);

/** The shortest vector x with `head · x = tail[0]` for every equation, or `undefined` if they contradict each other. */
export function shortestSolution(equations: readonly Tailed[]): bigint[] | undefined {
  const basis: Tailed[] = [];
  let x = equations[0].head.map(() => 0n);
  for (let settled = -1; settled < basis.length; ) {
    settled = basis.length;
    for (const equation of equations) {
      if (isNegligible(inner(equation.head, x) - equation.tail[0])) continue;
      const [direction] = orthonormalise([orthogonalise(equation, basis)]);
      if (!direction) return undefined;
      basis.push(direction);
      x = addMultiple(x, direction.tail[0], direction.head);
    }
  }
  return x;
}
