/** Elements that are exact on a space F of formulas. d1 is made exact on F + F′, so that d2 = d1² is exact on F. */
import { range } from "../arrays.js";
import { NoOperatorError } from "../errors.js";
import { DIGITS } from "../exact/digits.js";
import { divide, orthonormalise, toFixed } from "../exact/fixed.js";
import { type Rational, type Row, rational } from "../exact/rational.js";
import { withSecondDerivative } from "../families/element.js";
import { type Sampler, spaceElement } from "../families/function-space.js";
import { differentiate } from "../formula/differentiate.js";
import type { Formula } from "../formula/formula.js";
import { parseFormula } from "../formula/parse.js";
import { evaluate } from "../formula/precise.js";
import { rounded } from "../operator/coefficients.js";
import type { Element } from "../operator/types.js";
import { intervalOf, isName, MOST_POINTS, NODE_NAMES, onto, placementOf, refuseFamily } from "./element-nodes.js";
import { itemsOf } from "./lists.js";
import type { Entry, Settings } from "./plan.js";

const MOST_FUNCTIONS = 81;

export const fsbp: Entry<Element> = {
  summary: "element that is exact on a space of functions, with a first and a second derivative",
  options: {
    space: `up to ${MOST_FUNCTIONS} formulas in x`,
    interval: "a,b (default: −1,1, or the span of the listed nodes)",
    nodes: `${NODE_NAMES}, or a list (default: equidistant)`,
    points: { from: 2, to: MOST_POINTS },
  },
  required: "space",
  plan: (settings) => ({
    family: refuseFamily,
    member() {
      if (Object.keys(settings.pins ?? {}).length > 0) refuseFamily();
      const texts = itemsOf(settings.space ?? [], "functions", MOST_FUNCTIONS);
      const operator = withSecondDerivative({ ...firstPart(settings, texts), order: Math.max(1, texts.length - 1) });
      return { operator: { ...rounded(operator), space: texts, digits: DIGITS } };
    },
  }),
};

/** Without a number of points, takes the fewest that have a positive quadrature. */
function firstPart(
  settings: Settings,
  texts: readonly string[],
): NonNullable<ReturnType<typeof spaceElement>>["first"] {
  const isOpen = settings.points === undefined && isName(settings.nodes ?? "equidistant");
  const space = independent(texts, (isOpen ? intervalOf(settings) : placementOf(settings)).interval);
  const fewest = Math.max(2, space.length);
  const counts = isOpen
    ? range(Math.min(MOST_POINTS + 1 - fewest, 20 + 4 * fewest)).map((more) => fewest + more)
    : [settings.points];
  for (const [done, points] of counts.entries()) {
    settings.onProgress?.(done, counts.length);
    const found = spaceElement({ ...placementOf({ ...settings, points }), space });
    if (found) return found.first;
  }
  const [where, mend] = isOpen
    ? [`Up to ${counts.at(-1) ?? MOST_POINTS} of these nodes`, "Try --nodes lobatto"]
    : ["These nodes", "Take more points"];
  throw new NoOperatorError(
    `${where} have no positive quadrature that is exact for this function space. ${mend}, or a smaller space.`,
  );
}

/** A basis of F + F′, each function scaled to a size of about 1. */
function independent(texts: readonly string[], interval: Row): Sampler[] {
  const count = 2 * texts.length + 4;
  // Unevenly spread, so that no two periodic functions agree on them all.
  const probes = range(count).map((k) =>
    onto(interval)(rational(Math.round(1e6 * Math.cos((Math.PI * (k + 0.37)) / count)), 1e6)),
  );
  const towers = texts.map((text) => {
    const f = parseFormula(text, { variables: ["x"] });
    const slope = differentiate(f, "x");
    return [f, slope, differentiate(slope, "x")].map(remembered);
  });
  const candidates = [0, 1].flatMap((level) => towers.map((tower) => tower.slice(level)));
  const sizes = candidates.map(
    ([f]) => probes.map(f).reduce((most, value) => (value * value > most * most ? value : most), 0n) || 1n,
  );
  const basis = orthonormalise(
    candidates.map(([f], at) => ({
      head: probes.map((x) => divide(f(x), sizes[at])),
      tail: candidates.map((_, other) => toFixed(other === at ? 1 : 0)),
    })),
  );
  const kept = basis.map(({ tail }) => tail.findLastIndex((part) => part !== 0n));
  const dependent = texts.find((_, at) => !kept.includes(at));
  if (dependent !== undefined) {
    throw new NoOperatorError(
      `The function space is dependent: ${dependent} is zero, or a combination of the functions before it. Drop it.`,
    );
  }
  return kept.map((at) => (x) => [divide(candidates[at][0](x), sizes[at]), divide(candidates[at][1](x), sizes[at])]);
}

function remembered(formula: Formula): (x: Rational) => bigint {
  const known = new Map<Rational, bigint>();
  return (x) => {
    const value = known.get(x) ?? toFixed(evaluate(formula, x));
    known.set(x, value);
    return value;
  };
}
