/**
 * Writes a formula as a sum of products of a function of time and a function of place, where it can. The solver then
 * samples each function of place once, and not at every stage of every step.
 */
import { ONE } from "../../generator/exact/rational.js";
import { compileFormula } from "../../generator/formula/compile.js";
import { call, type Formula, fold, negate, number } from "../../generator/formula/formula.js";
import type { Evolving } from "../../solver/index.js";
import { evolving, product, sum, uses } from "./formulas.js";

/** Constants belong to the function of place, so that terms with the same factors of time can merge. */
interface Term {
  readonly times: readonly Formula[];
  readonly place: Formula;
}

/** Nothing, if the formula does not separate. */
type Terms = readonly Term[] | undefined;

/** Each term costs the memory of a field. */
const MOST_TERMS = 8;

const UNIT = number(ONE);

/** The formula as a function, with its `terms` if it has any. `compile` makes each function that depends on place. */
export function separated(formula: Formula, compile: (formula: Formula) => Evolving = evolving): Evolving {
  const terms = termsOf(formula)?.map(({ times, place }) => ({
    time: compileFormula(product(UNIT, ...times), ["t"]),
    place: compile(place).bind(undefined, 0),
  }));
  return Object.assign(compile(formula), terms && { terms });
}

function termsOf(formula: Formula): Terms {
  const spellings = new Map<string, number>();
  const idOf = (factor: Formula): number =>
    fold<number>(factor, (node, parts) => {
      const spelling = node.op === "number" ? node.value.toFraction() : `${node.name}(${parts})`;
      spellings.set(spelling, spellings.get(spelling) ?? spellings.size);
      return spellings.get(spelling) ?? 0;
    });

  function merged(terms: Terms): Terms {
    const byTime = new Map<string, Term>();
    for (const { times, place } of terms ?? []) {
      const key = times.map(idOf).sort().join();
      const earlier = byTime.get(key);
      byTime.set(key, { times, place: earlier ? call("+", earlier.place, place) : place });
    }
    return terms && byTime.size <= MOST_TERMS ? [...byTime.values()] : undefined;
  }

  return fold<Terms>(formula, (node, operands) => {
    if (node.op !== "call") return [uses(node, ["t"]) ? { times: [node], place: UNIT } : { times: [], place: node }];
    if (operands.every(isSteady)) return [{ times: [], place: node }];
    const [a, b] = operands;
    const terms = a && operands.every(Boolean) ? merged(combined(node.name, a, b ?? [])) : undefined;
    return terms ?? (variesInSpace(node) ? undefined : [{ times: [node], place: UNIT }]);
  });
}

const isSteady = (terms: Terms): boolean => terms?.every(({ times }) => times.length === 0) ?? false;

const variesInSpace = (formula: Formula): boolean =>
  fold<boolean>(formula, (node, parts) => (node.op === "variable" ? node.name !== "t" : parts.includes(true)));

/** Powers and exponentials of sums are left whole: their terms could cancel or overflow. */
function combined(operation: string, a: readonly Term[], b: readonly Term[]): Terms {
  if (operation === "+") return [...a, ...b];
  if (operation === "-") return [...a, ...b.map(({ times, place }) => ({ times, place: negate(place) }))];
  if (operation === "*")
    return a.flatMap((p) => b.map((q) => ({ times: [...p.times, ...q.times], place: product(p.place, q.place) })));
  if (operation === "/" && b.length === 1) {
    const inverses = b[0].times.map((factor) => call("/", UNIT, factor));
    return a.map(({ times, place }) => ({ times: [...times, ...inverses], place: call("/", place, b[0].place) }));
  }
  return operation === "sin" || operation === "cos" ? byAngles(operation, a) : undefined;
}

/** The sine or cosine of T(t) + X(x, y, z), by the addition theorems. */
function byAngles(operation: "sin" | "cos", angle: readonly Term[]): Terms {
  const [fixed, moving] = [
    angle.find(({ times }) => times.length === 0),
    angle.filter(({ times }) => times.length > 0),
  ];
  if (!fixed || moving.some(({ place }) => variesInSpace(place))) return undefined;
  const T = sum(moving.map(({ times, place }) => product(place, ...times)));
  const [sin, cos] = [call("sin", fixed.place), call("cos", fixed.place)];
  return [
    { times: [call("cos", T)], place: operation === "sin" ? sin : cos },
    { times: [call("sin", T)], place: operation === "sin" ? cos : negate(sin) },
  ];
}
