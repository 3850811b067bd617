/**
 * The member nearest to a target, for families of any size. It projects the target onto the conditions themselves, by
 * conjugate gradients in long fixed point. With the conditions of each part made orthonormal first, a handful of steps
 * is enough. As with every search, the only output is a list of decimal pins.
 */
import { addMultiple, BITS, divide, inner, multiply, orthonormalise, toFixed, UNIT } from "../exact/fixed.js";
import { Form } from "../exact/form.js";
import { type Rational, ZERO } from "../exact/rational.js";
import type { Condition } from "../exact/solve.js";
import type { Family } from "../family/family.js";
import { parseEntry } from "../family/pins.js";
import { shortestPins } from "./space.js";

/** The distance is the sum over the open entries of ((entry − value) / scale)². */
export type Target = (indices: readonly number[]) => { readonly value: Rational; readonly scale: number };

/** `normal · y[support] = level`, with a normal of unit length. */
interface Plane {
  readonly support: readonly number[];
  readonly normal: readonly bigint[];
  readonly level: bigint;
}

/** Pins all that is free. */
export function nearest<T>(family: Family<T>, target: Target): Family<T> {
  if (family.parameters.length === 0) return family;
  const forms = new Map(family.unknowns.map((name) => [name, family.entry(name)]));
  const open = [...forms].filter(([, form]) => !form.isConstant);
  const aims = open.map(([name]) => target(parseEntry(name).indices));
  const positions = new Map(open.map(([name], at) => [name, at]));
  const scales = aims.map(({ scale }) => toFixed(scale));

  const planesOf = (conditions: readonly Condition[]): Plane[] => {
    const names = [...new Set(conditions.flatMap(({ form }) => [...form.terms.keys()]))];
    const support = names.flatMap((name) => positions.get(name) ?? []);
    const atTarget = (name: string): Form =>
      Form.of(aims[positions.get(name) ?? -1]?.value ?? forms.get(name)?.constant ?? ZERO);
    const vectors = conditions.map(({ form }) => ({
      head: support.map((at) => multiply(toFixed(form.terms.get(open[at][0]) ?? ZERO), scales[at])),
      tail: [-toFixed(form.substitute(atTarget).constant)],
    }));
    return orthonormalise(vectors).map(({ head, tail }) => ({ support, normal: head, level: tail[0] }));
  };
  const y = project(byPart(family.conditions).flatMap(planesOf), open.length);

  const values = family.parameters.map((name) => {
    const at = positions.get(name) ?? 0;
    return toFixed(aims[at].value) + multiply(scales[at], y[at]);
  });
  const allowed = 1e-5 * Math.min(1, ...aims.map(({ scale }) => scale));
  return family.pin(
    shortestPins(
      family.parameters,
      values,
      open.map(([, form]) => form),
      allowed,
    ),
  );
}

function byPart(conditions: readonly Condition[]): Condition[][] {
  const parts = new Map<string, Condition[]>();
  for (const condition of conditions) {
    const key = condition.part ?? condition.label;
    parts.set(key, [...(parts.get(key) ?? []), condition]);
  }
  return [...parts.values()];
}

/** The point on all the planes that is nearest to the origin (Craig's method). */
function project(planes: readonly Plane[], dimension: number): bigint[] {
  let y = Array<bigint>(dimension).fill(0n);
  let direction = y;
  let residual = planes.map(({ level }) => level);
  let [square, previous] = [inner(residual, residual), UNIT];
  for (let step = 0; step < 2 * planes.length && square > 1n << (BITS / 6n); step++) {
    const ratio = divide(square, previous);
    const sums = direction.map((value) => value * ratio);
    planes.forEach(({ support, normal }, k) => {
      for (let at = 0; at < support.length; at++) sums[support[at]] += normal[at] * residual[k];
    });
    const along = sums.map((value) => value >> BITS);
    const length = divide(square, inner(along, along));
    const moved = planes.map(({ support, normal }) =>
      inner(
        normal,
        support.map((at) => along[at]),
      ),
    );
    [y, residual, direction] = [addMultiple(y, length, along), addMultiple(residual, -length, moved), along];
    [square, previous] = [inner(residual, residual), square];
  }
  return y;
}
