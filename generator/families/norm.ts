/** The diagonal norm H, which every family with a table `H` settles first and in the same way, so that they share it. */
import { range, tabulate } from "../arrays.js";
import { NoOperatorError } from "../errors.js";
import { toFixed } from "../exact/fixed.js";
import { Form } from "../exact/form.js";
import { maximin } from "../exact/maximin.js";
import { isPositive, ONE, type Rational, type Row, rational, toDouble, total, ZERO } from "../exact/rational.js";
import type { Condition } from "../exact/solve.js";
import { Family } from "../family/family.js";
import { type Shape, unknownVector } from "../family/unknowns.js";
import { nodeAt } from "../operator/entries.js";
import type { Grid } from "../operator/types.js";
import { boundedBelow, choose, diagonal } from "../search/choose.js";
import { shortestPins } from "../search/space.js";
import { centralStencil } from "./stencil.js";

export interface NormShape extends Shape, Grid {
  /** The degree of exactness of the first derivative's closure. The default is order/2, the most that is possible. */
  readonly degree?: number;
}

/**
 * How far H is from summing (fg)′ by parts, for powers f and g of x whose product has a given degree. A first derivative
 * that is exact to degree p exists if and only if this vanishes up to degree 2p (Kreiss and Scherer 1974).
 */
export function quadratureError(H: readonly Form[], shape: NormShape): (degree: number) => Form {
  const { order, closure } = shape;
  const stencil = centralStencil(1, order).slice(order / 2);
  const x = range(closure + order / 2).map((node) => nodeAt(shape, node));
  return (degree) => {
    const [f, g] = [Math.floor(degree / 2), Math.ceil(degree / 2)].map((k) => x.map((node) => node.pow(k)));
    const across = tabulate(closure, order / 2, (i, k) =>
      stencil[closure + k - i]
        ? stencil[closure + k - i].mul(f[i].mul(g[closure + k]).add(g[i].mul(f[closure + k])))
        : ZERO,
    );
    return Form.combine(H, (i) => x[i].pow(degree - 1).mul(rational(degree))).minus(Form.of(total(across.flat())));
  };
}

export function quadratureConditions(H: readonly Form[], shape: NormShape): Condition[] {
  const error = quadratureError(H, shape);
  return range(2 * (shape.degree ?? shape.order / 2)).map((k) => ({
    form: error(k + 1),
    label: `exactness of the norm for degree ${k}`,
  }));
}

/** The norms that the first derivatives of a shape have. */
export function normFamily(shape: NormShape): Family<Row> {
  const H = unknownVector("H", shape.closure);
  return Family.solve({
    title: `order-${shape.order} operator with closure ${shape.closure}`,
    tables: { H },
    conditions: quadratureConditions(H, shape),
    mend: "Widen the closure.",
    build: (value) => H.map(value),
  });
}

/** The largest that the smallest weight can be, exactly. It is `undefined` if the shape has no norm at all. */
export function bestLeastWeight(shape: NormShape): Rational | undefined {
  try {
    return maximin(normFamily(shape).table("H")[0], ONE).least;
  } catch (error) {
    if (error instanceof NoOperatorError) return undefined;
    throw error;
  }
}

/** The rows that reach a node off the even spacing, or the boundary. */
export const leastClosure = ({ order, nodes, boundaryValue = [] }: Omit<NormShape, "closure">): number =>
  Math.max((nodes?.length ?? 1) - 1 + order / 2, boundaryValue.length);

const WIDEST = 200;

/** The fewest rows whose weights can all exceed `floor`. A wider closure can repeat a narrower one, so bisection finds it. */
export function narrowestClosure(shape: Omit<NormShape, "closure">, floor = ZERO, onAttempt?: () => void): number {
  const serves = (closure: number): boolean => {
    onAttempt?.();
    return bestLeastWeight({ ...shape, closure })?.gt(floor) ?? false;
  };
  let [failing, closure] = [leastClosure(shape) - 1, Math.max(leastClosure(shape), shape.order)];
  for (; !serves(closure); closure += Math.ceil(shape.order / 2)) {
    if (closure > WIDEST)
      throw new NoOperatorError(
        `No closure of up to ${WIDEST} rows has a positive norm on these nodes. Space them more evenly.`,
      );
    failing = closure;
  }
  while (closure - failing > 1) {
    const middle = Math.floor((failing + closure) / 2);
    if (serves(middle)) closure = middle;
    else failing = middle;
  }
  return closure;
}

/** A smaller weight makes a stiff operator. */
export const COMFORTABLE_WEIGHT = rational(1, 10);

const classicNorms = new Map<number, Row>();

/** The norm of the narrowest closure that has a positive one. */
export function classicNorm(order: number, onAttempt?: () => void): Row {
  const norm =
    classicNorms.get(order) ??
    chooseNorm(normFamily({ order, closure: narrowestClosure({ order }, ZERO, onAttempt) })).member();
  classicNorms.set(order, norm);
  return norm;
}

/** @throws NoOperatorError with an exact proof, if no member has a positive norm. */
export function requirePositiveNorm(family: Family<unknown>): void {
  const { least } = maximin(family.table("H")[0], ONE);
  if (isPositive(least)) return;
  const mend = Object.keys(family.pins).length > 0 ? "Change the pins" : "Widen the closure";
  throw new NoOperatorError(
    `No ${family.title} has a positive norm: its smallest weight is at most ${toDouble(least).toPrecision(4)}. ${mend}.`,
  );
}

/** Pins weights whose smallest is within a tenth of the best possible: those nearest to 1, where a search can tell. */
export function chooseNorm<T>(family: Family<T>): Family<T> {
  requirePositiveNorm(family);
  const [H] = family.table("H");
  const { least, at } = maximin(H, ONE);
  if (at.size > 16 || toDouble(least) < 1e-3) {
    return family.pin(shortestPins([...at.keys()], [...at.values()].map(toFixed), H, toDouble(least) / 100));
  }
  const positive = boundedBelow(
    tabulate(H.length, H.length, (i, j) => (i === j ? H[i] : Form.zero)),
    diagonal(H.map(() => 1)),
    (best) => 0.9 * best,
    `${family.title} with a positive norm`,
  );
  return choose(
    family,
    [positive],
    H.map((weight) => weight.minus(Form.one)),
  );
}

/** The first `count` weights of a settled norm, as doubles. */
export function weightsOf(family: Family<unknown>, count: number): number[] {
  const [H] = family.table("H");
  return range(count).map((node) => (node < H.length ? toDouble(H[node].constant) : 1));
}
