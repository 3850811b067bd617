/**
 * Well-conditioned coordinates for a search. The free parameters of a family are poor ones: from order 8 a change in
 * their last digit moves other entries by far more. So the directions in which the entries can move are made
 * orthonormal in 256-bit fixed point, and only then rounded to doubles.
 */
import { range } from "../arrays.js";
import type { Form } from "../exact/form.js";
import { type Rational, rational, scaledInteger, ZERO } from "../exact/rational.js";

const BITS = 256n;
const UNIT = 1n << BITS;

/** Rounding the parameters may move no entry by more than this, in fixed point. */
const ROUNDING_ERROR = UNIT / 100_000n;

/** `constant + slope · y` at the coordinates y. */
export interface Affine {
  readonly constant: number;
  readonly slope: readonly number[];
}

/** A point or a direction, as the entries and as the parameters that give them. */
interface Vector {
  readonly entries: bigint[];
  readonly parameters: bigint[];
}

export class SearchSpace {
  private readonly parameters: string[];
  private readonly basis: Vector[] = [];
  private readonly origin: Vector;

  /** The space in which these entries move. Each parameter that they depend on must be among them. */
  constructor(private readonly entries: readonly Form[]) {
    this.parameters = [...new Set(entries.flatMap((entry) => [...entry.terms.keys()]))];
    const vector = (part: (entry: Form) => Rational, name?: string): Vector => ({
      entries: entries.map((entry) => scaledInteger(part(entry), UNIT)),
      parameters: this.parameters.map((other) => (other === name ? UNIT : 0n)),
    });
    for (const name of this.parameters) {
      this.basis.push(normalised(this.orthogonalised(vector((entry) => entry.terms.get(name) ?? ZERO, name))));
    }
    this.origin = this.orthogonalised(vector((entry) => entry.constant));
  }

  get dimension(): number {
    return this.basis.length;
  }

  affine(form: Form): Affine {
    const change = this.changeOf(form);
    return {
      constant: toNumber(scaledInteger(form.constant, UNIT) + change(this.origin.parameters)),
      slope: this.basis.map((direction) => toNumber(change(direction.parameters))),
    };
  }

  /** The shortest decimals for the parameters that still give the entries at y. */
  round(y: readonly number[]): Record<string, Rational> {
    const point = this.basis.reduce((sum, direction, k) => addMultiple(sum, toFixed(y[k]), direction), this.origin);
    const changes = this.entries.map((entry) => this.changeOf(entry));
    for (let scale = 1000n; ; scale *= 10n) {
      const digits = point.parameters.map((value) => (value * scale + UNIT / 2n) >> BITS);
      const error = digits.map((value, k) => (value * UNIT) / scale - point.parameters[k]);
      if (changes.every((change) => change(error) ** 2n <= ROUNDING_ERROR ** 2n)) {
        return Object.fromEntries(this.parameters.map((name, k) => [name, rational(digits[k], scale)]));
      }
    }
  }

  /** How a form changes with the parameters. */
  private changeOf(form: Form): (parameters: readonly bigint[]) => bigint {
    const terms = this.parameters.flatMap((name, at) => {
      const coefficient = form.terms.get(name);
      return coefficient ? [{ at, factor: scaledInteger(coefficient, UNIT) }] : [];
    });
    return (parameters) => terms.reduce((sum, { at, factor }) => sum + factor * parameters[at], 0n) >> BITS;
  }

  private orthogonalised(vector: Vector): Vector {
    return this.basis.reduce((rest, direction) => addMultiple(rest, -dot(rest, direction), direction), vector);
  }
}

const toNumber = (value: bigint): number => Number(value) / Number(UNIT);
const toFixed = (value: number): bigint => BigInt(Math.round(value * Number(UNIT)));

function dot(a: Vector, b: Vector): bigint {
  return range(a.entries.length).reduce((sum, k) => sum + a.entries[k] * b.entries[k], 0n) >> BITS;
}

function addMultiple(vector: Vector, factor: bigint, direction: Vector): Vector {
  const add = (part: keyof Vector): bigint[] =>
    vector[part].map((value, k) => value + ((factor * direction[part][k]) >> BITS));
  return { entries: add("entries"), parameters: add("parameters") };
}

function normalised(vector: Vector): Vector {
  const square = dot(vector, vector) << BITS;
  let length = toFixed(Math.sqrt(toNumber(square >> BITS)));
  for (let newtonStep = 0; newtonStep < 3; newtonStep++) length = (length + square / length) / 2n;
  const divide = (value: bigint): bigint => (value << BITS) / length;
  return { entries: vector.entries.map(divide), parameters: vector.parameters.map(divide) };
}
