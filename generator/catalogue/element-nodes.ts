/** Where an element's nodes lie. */
import { InputError } from "../errors.js";
import { shortFraction } from "../exact/digits.js";
import { HALF, ONE, type Rational, type Row, toDouble } from "../exact/rational.js";
import { ELEMENT_NODES } from "../nodes/gaussian.js";
import { numbersOf, requireAscending } from "./lists.js";
import type { Settings } from "./plan.js";

export const MOST_POINTS = 100;
export const NODE_NAMES = Object.keys(ELEMENT_NODES).join(", ");

export interface Placement {
  readonly interval: Row;
  readonly nodes: Row;
  /** Whether all these numbers are rational. */
  readonly isExact: boolean;
}

export const isName = (nodes: Settings["nodes"]): nodes is string =>
  typeof nodes === "string" && /^[a-z-]+$/i.test(nodes);

/** The interval that the request gives, or else this one. */
export function intervalOf({ interval: given }: Settings, otherwise: Row = [ONE.neg(), ONE]): Omit<Placement, "nodes"> {
  const { values: interval, areExact } =
    given === undefined ? { values: otherwise, areExact: true } : numbersOf(given, "ends of the interval", 2);
  const length = interval.length === 2 ? toDouble(interval[1].sub(interval[0])) : 0;
  if (length >= 1e-12 && length <= 1e12) return { interval, isExact: areExact };
  throw new InputError(
    "An interval is two numbers, the lower first, between 1e-12 and 1e12 apart. Write it like --interval=-1,1.",
  );
}

/** Takes a point of [−1, 1] to the interval. */
export const onto =
  ([a, b]: Row) =>
  (ξ: Rational): Rational =>
    a.add(ξ.add(ONE).mul(HALF).mul(b.sub(a)));

/** Named nodes lie on [−1, 1] by default. Listed ones span their own interval by default. */
export function placementOf(settings: Settings): Placement {
  const { nodes: wanted = "equidistant", points } = settings;
  if (isName(wanted)) {
    if (!Object.hasOwn(ELEMENT_NODES, wanted))
      throw new InputError(`There are no "${wanted}" nodes. Use ${NODE_NAMES}, or list them.`);
    if (points === undefined) throw new InputError(`${wanted} nodes need --points, from 2 to ${MOST_POINTS}.`);
    const { interval, isExact } = intervalOf(settings);
    const reference = ELEMENT_NODES[wanted](points);
    return { interval, nodes: reference.map(onto(interval)), isExact: isExact && reference.every(shortFraction) };
  }
  const { values: nodes, areExact } = numbersOf(wanted, "nodes", MOST_POINTS);
  requireAscending(nodes);
  if (nodes.length < 2 || nodes.length !== (points ?? nodes.length)) {
    throw new InputError(`The list has ${nodes.length} node(s), but ${points ?? "at least 2"} are needed.`);
  }
  const { interval, isExact } = intervalOf(settings, [nodes[0], nodes[nodes.length - 1]]);
  const outside = nodes.find((node) => node.lt(interval[0]) || node.gt(interval[1]));
  if (outside) throw new InputError(`The node ${toDouble(outside)} lies outside the interval. Widen --interval.`);
  return { interval, nodes, isExact: isExact && areExact };
}

/** An irrational element is found without a family, so there is nothing to show or pin. */
export function refuseFamily(): never {
  throw new InputError(
    "Only an element on rational nodes and polynomials has an exact family to show or pin. Drop --family and --pin.",
  );
}
