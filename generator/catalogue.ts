/** For each kind of operator: how a request becomes a family, and what `classic` means in it. */
import { range } from "./arrays.js";
import { InputError, NoOperatorError } from "./errors.js";
import { ONE, type Rational, rational } from "./exact/rational.js";
import { chooseFirstDerivative, firstDerivativeFamily } from "./families/first-derivative.js";
import { chooseInterpolation, interpolationFamily } from "./families/interpolation.js";
import { bestLeastWeight, chooseNorm } from "./families/norm.js";
import { FIRST_DERIVATIVES, INTERPOLATIONS, type Published, SECOND_DERIVATIVES } from "./families/published.js";
import { chooseSecondDerivative, secondDerivativeFamily } from "./families/second-derivative.js";
import type { Family } from "./family/family.js";
import { entryName, type Pins } from "./family/pins.js";
import type { Direction, Kind, OperatorOf } from "./operator/types.js";

export interface Request {
  /** The order of accuracy in the interior. */
  readonly order: number;
  /** The number of boundary rows. The default is the published one, or else the fewest that are usable. */
  readonly closure?: number;
  /** Values for entries of the family. The free parameters that they leave are chosen for you. */
  readonly pins?: Pins;
  readonly variant?: "classic";
  /** Interpolation only: the direction that gets the extra order. Without it the pair is traditional. */
  readonly good?: Direction;
}

export interface Plan<T> {
  readonly family: Family<T>;
  readonly defaultClosure: number;
  /** Pins that apply unless the request has its own for the same table. */
  readonly defaultPins: Pins;
  /** Who published the member that the default pins give. */
  readonly source?: string;
  /** The degrees of exactness that the checker must find. */
  readonly exactDegree: Readonly<Record<string, number>>;
  /** Pins whatever is still free. */
  choose(family: Family<T>): Family<T>;
}

export const MAX_INTERPOLATION_ORDER = 8;

export const CATALOGUE: { readonly [K in Kind]: (request: Request) => Plan<OperatorOf<K>> } = {
  d1({ order, closure = usableClosure(order) }) {
    return {
      family: firstDerivativeFamily({ order, closure }),
      ...derivativeDefaults(order, closure, FIRST_DERIVATIVES[order]),
      exactDegree: { boundaryRows: order / 2 },
      choose: chooseFirstDerivative,
    };
  },

  d2({ order, closure = usableClosure(order) }) {
    const published = SECOND_DERIVATIVES[order];
    const derivativePoints = published?.closure === closure ? published.derivativePoints : order / 2 + 4;
    return {
      family: secondDerivativeFamily({ order, closure, derivativePoints }),
      ...derivativeDefaults(order, closure, published),
      exactDegree: { boundaryRows: order / 2 + 1, boundaryDerivative: order / 2 + 1 },
      choose: chooseSecondDerivative,
    };
  },

  interpolation({ order, good, closure: requested }) {
    const published = INTERPOLATIONS[good ?? "traditional"][order];
    if (!published)
      throw new InputError(`Interpolation is derived at orders 2 to ${MAX_INTERPOLATION_ORDER}, not ${order}.`);
    const defaultClosure = published.closure;
    const closure = requested ?? defaultClosure;
    const matching = published.closure === closure ? published : undefined;
    const { reach, columns } = matching ?? {
      reach: order,
      columns: 2 * Math.max(closure, usableClosure(order)) + order - 1,
    };
    const degree = (direction: Direction): number => order / 2 - (good === direction ? 0 : 1);
    return {
      family: interpolationFamily({ order, closure, columns, reach, good, norm: classicNorm(order) }),
      defaultClosure,
      defaultPins: matching?.pins ?? {},
      source: matching?.source,
      exactDegree: { fineToCoarse: degree("f2c"), coarseToFine: degree("c2f") },
      choose: chooseInterpolation,
    };
  },
};

/** A wider closure keeps the classic norm, so that it still goes with the other operators of its order. */
function derivativeDefaults(
  order: number,
  closure: number,
  published: Published | undefined,
): Pick<Plan<unknown>, "defaultClosure" | "defaultPins" | "source"> {
  const defaultClosure = usableClosure(order);
  if (published?.closure === closure)
    return { defaultClosure, defaultPins: published.pins ?? {}, source: published.source };
  if (closure < defaultClosure) return { defaultClosure, defaultPins: {} };
  const norm = classicNorm(order);
  const weights = range(closure).map((node) => [entryName("H", [node]), norm[node] ?? ONE]);
  return { defaultClosure, defaultPins: Object.fromEntries(weights) };
}

/** A small weight makes a stiff operator: order 12 with 14 rows has one of 0.01, and ten times the spectral radius. */
const LEAST_USABLE_WEIGHT = rational(1, 10);

const classicNorms = new Map<number, readonly Rational[]>();

/** The norm of the narrowest closure whose weights can all be usable. */
function classicNorm(order: number): readonly Rational[] {
  for (let closure = order / 2; !classicNorms.has(order); closure++) {
    try {
      const family = firstDerivativeFamily({ order, closure });
      if (bestLeastWeight(family).lt(LEAST_USABLE_WEIGHT)) continue;
      const [H] = chooseNorm(family).table("H");
      classicNorms.set(
        order,
        H.map((weight) => weight.constant),
      );
    } catch (error) {
      if (!(error instanceof NoOperatorError)) throw error;
    }
  }
  return classicNorms.get(order) ?? [];
}

const usableClosure = (order: number): number => classicNorm(order).length;
