/** Reads the lists of a request: nodes, intervals and function spaces. */
import { InputError, NoOperatorError } from "../errors.js";
import { type Rational, type Row, toDouble, ZERO } from "../exact/rational.js";
import { parseFormula } from "../formula/parse.js";
import { evaluate } from "../formula/precise.js";
import { type List, textOf, type Value } from "./request.js";

const LONGEST_TEXT = 100_000;

/** Splits at the commas outside brackets. */
export function itemsOf(list: List, noun: string, most: number): string[] {
  const tooMany = (): never => {
    throw new InputError(`There are too many ${noun}: the limit is ${most}.`);
  };
  if (typeof list !== "string") return list.length > most ? tooMany() : list.map(textOf);
  if (list.length > LONGEST_TEXT) tooMany();
  const items = [""];
  let depth = 0;
  for (const letter of list) {
    depth += letter === "(" ? 1 : letter === ")" ? -1 : 0;
    if (letter === "," && depth === 0) items.push("");
    else items[items.length - 1] += letter;
  }
  return items.length > most ? tooMany() : items.map((item) => item.trim());
}

export interface Numbers {
  readonly values: Row;
  /** False if one of them is a formula with a function or π, and so is rounded. */
  readonly areExact: boolean;
}

export function numbersOf(list: List, noun: string, most: number): Numbers {
  const formulas = itemsOf(list, noun, most).map((text) => parseFormula(text));
  return {
    values: formulas.map((formula) => (formula.op === "number" ? formula.value : evaluate(formula, ZERO))),
    areExact: formulas.every(({ op }) => op === "number"),
  };
}

export const numberOf = (value: Value): Rational => numbersOf([value], "points", 1).values[0];

export function requireAscending(nodes: Row): void {
  const repeated = nodes.find((node, at) => nodes.findIndex((other) => other.equals(node)) < at);
  if (repeated)
    throw new NoOperatorError(
      `The node ${toDouble(repeated)} is repeated, and no operator tells two values at one place apart. Drop one.`,
    );
  const early = nodes.find((node, at) => at > 0 && node.lt(nodes[at - 1]));
  if (early) throw new InputError(`The node ${toDouble(early)} is out of order. List the nodes from left to right.`);
}
