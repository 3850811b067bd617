/** The diagonal norm H, which every family with a table `H` settles first and in the same way, so that they share it. */
import { range, tabulate } from "../arrays.js";
import { NoOperatorError } from "../errors.js";
import { Form } from "../exact/form.js";
import { maximin } from "../exact/maximin.js";
import { isPositive, ONE, type Rational, toDouble } from "../exact/rational.js";
import type { Family } from "../family/family.js";
import { type Bound, choose } from "../search/choose.js";

/** The largest that the smallest weight can be. */
export const bestLeastWeight = (family: Family<unknown>): Rational => maximin(family.table("H")[0], ONE);

/** @throws NoOperatorError with an exact proof, if no member has a positive norm. */
export function requirePositiveNorm(family: Family<unknown>): void {
  const best = bestLeastWeight(family);
  if (isPositive(best)) return;
  const mend = Object.keys(family.pins).length > 0 ? "Change the pins" : "Widen the closure";
  throw new NoOperatorError(
    `No ${family.title} has a positive norm: its smallest weight is at most ${toDouble(best).toPrecision(4)}. ${mend}.`,
  );
}

/** Pins the weights nearest to 1 whose smallest is within a tenth of the best possible. */
export function chooseNorm<T>(family: Family<T>): Family<T> {
  requirePositiveNorm(family);
  const [H] = family.table("H");
  const positive: Bound = {
    matrix: tabulate(H.length, H.length, (i, j) => (i === j ? H[i] : Form.zero)),
    scale: tabulate(H.length, H.length, (i, j) => (i === j ? 1 : 0)),
    allow: (least) => 0.9 * least,
  };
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
