/**
 * Well-conditioned coordinates for a search. The free parameters of a family are poor ones: from order 8 a change in
 * their last digit moves other entries by far more. So the directions in which the entries can move are made
 * orthonormal in long fixed point, and only then rounded to doubles.
 */
import {
  addTailed,
  BITS,
  orthogonalise,
  orthonormalise,
  type Tailed,
  toFixed,
  toNumber,
  toRational,
  UNIT,
} from "../exact/fixed.js";
import type { Form } from "../exact/form.js";
import { type Rational, ZERO } from "../exact/rational.js";

/** `constant + slope · y` at the coordinates y. */
export interface Affine {
  readonly constant: number;
  readonly slope: readonly number[];
}

export class SearchSpace {
  private readonly parameters: string[];
  /** Points and directions hold the entries, with the parameters that give them as their tail. */
  private readonly basis: Tailed[];
  private readonly origin: Tailed;

  /** The space in which these entries move. Each parameter that they depend on must be among them. */
  constructor(private readonly entries: readonly Form[]) {
    this.parameters = [...new Set(entries.flatMap((entry) => [...entry.terms.keys()]))];
    const vector = (part: (entry: Form) => Rational, name?: string): Tailed => ({
      head: entries.map((entry) => toFixed(part(entry))),
      tail: this.parameters.map((other) => (other === name ? UNIT : 0n)),
    });
    this.basis = orthonormalise(this.parameters.map((name) => vector((entry) => entry.terms.get(name) ?? ZERO, name)));
    this.origin = orthogonalise(
      vector((entry) => entry.constant),
      this.basis,
    );
  }

  get dimension(): number {
    return this.basis.length;
  }

  /** The size of the entries, at the point where they are smallest together. */
  get largestAtOrigin(): number {
    return Math.max(0, ...this.origin.head.map((entry) => Math.abs(toNumber(entry))));
  }

  affine(form: Form): Affine {
    const change = changeOf(form, new Map(this.parameters.map((name, at) => [name, at])));
    return {
      constant: toNumber(toFixed(form.constant) + change(this.origin.tail)),
      slope: this.basis.map((direction) => toNumber(change(direction.tail))),
    };
  }

  /** Pins for the point y, to within what is allowed in each entry. */
  round(y: readonly number[], allowed = 1e-5): Record<string, Rational> {
    const point = this.basis.reduce((sum, direction, k) => addTailed(sum, toFixed(y[k]), direction), this.origin);
    return shortestPins(this.parameters, point.tail, this.entries, allowed);
  }
}

/** The shortest decimals for the parameters that move no entry by more than `allowed`. */
export function shortestPins(
  parameters: readonly string[],
  values: readonly bigint[],
  entries: readonly Form[],
  allowed: number,
): Record<string, Rational> {
  const positions = new Map(parameters.map((name, at) => [name, at]));
  const changes = entries.map((entry) => changeOf(entry, positions));
  for (let scale = 1000n; ; scale *= 10n) {
    const rounded = values.map((value) => toRational(value, scale));
    const error = rounded.map((value, k) => toFixed(value) - values[k]);
    if (changes.every((change) => Math.abs(toNumber(change(error))) <= allowed)) {
      return Object.fromEntries(parameters.map((name, k) => [name, rounded[k]]));
    }
  }
}

/** How a form changes with the parameters. */
function changeOf(form: Form, positions: ReadonlyMap<string, number>): (parameters: readonly bigint[]) => bigint {
  const terms = [...form.terms].flatMap(([name, coefficient]) => {
    const at = positions.get(name);
    return at === undefined ? [] : [{ at, factor: toFixed(coefficient) }];
  });
  return (parameters) => terms.reduce((sum, { at, factor }) => sum + factor * parameters[at], 0n) >> BITS;
}
