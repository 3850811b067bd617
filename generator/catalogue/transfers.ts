/** The operators between two grids. All stand on the norm of their order and variant. */
import { InputError } from "../errors.js";
import { gcd, rational, toDouble, ZERO } from "../exact/rational.js";
import { deltaFamily } from "../families/delta.js";
import { chooseGlue, glueFamily } from "../families/glue.js";
import { chooseInterpolation, degreeOf, interpolationFamily } from "../families/interpolation.js";
import { chooseJunction, junctionFamily } from "../families/junction.js";
import type { OperatorOf } from "../operator/types.js";
import { tuneGlue, tuneInterpolation } from "../tuning/transfer.js";
import { normOf } from "./closures.js";
import { CLOSURES } from "./derivatives.js";
import { numberOf } from "./lists.js";
import { type Entry, planOf, whileSolving } from "./plan.js";
import { evenOrders } from "./request.js";

export const MOST_INTERPOLATION_ORDER = 12;
const ORDERS = evenOrders(MOST_INTERPOLATION_ORDER);
const LARGEST_RATIO_TERM = 32;

/** The coarse and the fine spacing, in lowest terms. */
export function ratioOf(text = "2:1"): [number, number] {
  const terms = /^\s*([1-9]\d*)\s*:\s*([1-9]\d*)\s*$/.exec(text)?.slice(1).map(BigInt);
  if (!terms || terms[0] === terms[1])
    throw new InputError(`"${text}" is no ratio of two spacings. Write two different whole numbers, like 3:2.`);
  const [p, q] = terms.map((term) => Number(term / gcd(terms[0], terms[1]))).sort((a, b) => b - a);
  if (p <= LARGEST_RATIO_TERM) return [p, q];
  throw new InputError(
    `The terms of a ratio go up to ${LARGEST_RATIO_TERM}, not ${p}. For such grids, use a glue projection.`,
  );
}

export const interpolation: Entry<OperatorOf<"interpolation">> = {
  summary: "interpolation between two spacings, traditional or order-preserving",
  options: {
    order: ORDERS,
    closure: CLOSURES,
    ratio: `p:q, with terms up to ${LARGEST_RATIO_TERM}`,
    good: ["c2f", "f2c"],
  },
  plan(settings) {
    const { order, good, band } = settings;
    const [p, q] = ratioOf(settings.ratio);
    const norm = normOf(settings);
    // For a whole ratio, the narrowest interior stencil is Lagrange's, the most accurate. A good pair needs a wider one.
    const {
      closure = Math.max(norm.length, order),
      reach = ((p + q - 1) * order) / 2 - (band && q === 1 && !good ? 1 : 0),
    } = settings;
    const { columns = Math.floor(((Math.max(closure, norm.length) - 1) * p + reach) / q) + 1 } = settings;
    const shape = { order, closure, columns, reach, good, norm, ratio: [p, q] } as const;
    return planOf(interpolationFamily(shape, whileSolving(settings)), settings, {
      choose: (family) => (band ? tuneInterpolation(family, shape, band) : chooseInterpolation(family, shape)),
      exactDegree: { fineToCoarse: degreeOf(shape, "f2c"), coarseToFine: degreeOf(shape, "c2f") },
    });
  },
};

export const glue: Entry<OperatorOf<"glue">> = {
  summary: "projection to piecewise polynomials, to join unrelated grids",
  options: { order: ORDERS, closure: CLOSURES },
  plan(settings) {
    const norm = normOf(settings);
    const { order, band, closure = Math.max(norm.length - 1, order / 2) } = settings;
    return planOf(glueFamily(order, closure, norm), settings, {
      choose: (family) => (band ? tuneGlue(family, order, closure, norm, band) : chooseGlue(family, norm)),
      exactDegree: { forward: order / 2 - 1, adjoint: order / 2 - 1 },
    });
  },
};

export const junction: Entry<OperatorOf<"junction">> = {
  summary: "T-junction operator, from one unbroken face to two that meet",
  options: { order: ORDERS, closure: CLOSURES, degree: { from: 0, to: 12 } },
  plan(settings) {
    const norm = normOf(settings);
    const { order, closure = norm.length, degree = order / 2 - 1 } = settings;
    if (closure < norm.length)
      throw new InputError(
        `A junction of order ${order} spans its norm's ${norm.length} rows. Give at least that closure.`,
      );
    const shape = { order, closure, degree, norm };
    return planOf(junctionFamily(shape), settings, {
      choose: (family) => chooseJunction(family, shape),
      exactDegree: { forward: degree, adjoint: degree },
    });
  },
};

const FARTHEST_POINT = 1e9;

export const delta: Entry<OperatorOf<"delta">> = {
  summary: "discrete delta, and the sampling at a point that is its adjoint",
  options: {
    order: evenOrders(16),
    at: "the point, in spacings from the boundary (default: 1/2)",
    smoothness: { from: 0, to: 16 },
  },
  plan(settings) {
    const { order, smoothness = 0 } = settings;
    const at = numberOf(settings.at ?? "1/2");
    if (at.lt(ZERO) || at.gt(rational(FARTHEST_POINT)))
      throw new InputError(
        `The point must lie from 0 to ${FARTHEST_POINT} spacings inside the grid, not at ${toDouble(at)}.`,
      );
    return planOf(deltaFamily({ order, at, smoothness, norm: normOf(settings) }), settings, {});
  },
};
