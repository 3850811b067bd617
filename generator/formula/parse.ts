import { InputError } from "../errors.js";
import { ONE, parseRational } from "../exact/rational.js";
import { call, type Formula, negate, number, OPERATIONS, variable } from "./formula.js";

const MAX_LENGTH = 4000;
const MAX_DEPTH = 100;

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[\p{L}_][\p{L}\d_]*|\*\*|\S/gu;
const SPELLINGS: ReadonlyMap<string, string> = new Map(Object.entries({ "**": "^", "−": "-", π: "pi", ln: "log" }));

/** What a name can stand for, besides `pi` and `e`: a variable, or another formula. */
export interface Scope {
  readonly variables?: readonly string[];
  readonly constants?: ReadonlyMap<string, Formula>;
}

/** @throws InputError that says what is wrong, and where. */
export function parseFormula(text: string, { variables = [], constants = new Map() }: Scope = {}): Formula {
  if (text.length > MAX_LENGTH)
    throw new InputError(`The formula has over ${MAX_LENGTH} characters. Move parts into constants.`);
  const tokens = [...text.matchAll(TOKEN)].map((match) => ({
    word: SPELLINGS.get(match[0]) ?? match[0],
    column: match.index + 1,
  }));
  let next = 0;
  let depth = 0;

  function refuse(problem: string, mend: string, at = next): never {
    const place = at < tokens.length ? `at column ${tokens[at].column} of` : "at the end of";
    throw new InputError(`${problem} ${place} the formula "${text.replace(/\s+/g, " ").slice(0, 120)}". ${mend}.`);
  }
  const take = (...words: string[]): string | undefined =>
    words.includes(tokens[next]?.word) ? tokens[next++].word : undefined;
  const refuseLeftover = (): never => {
    const { word } = tokens[next];
    return refuse(`Unexpected "${word}"`, /^[\p{L}\d(]/u.test(word) ? "Write products with *" : "Remove it");
  };

  function chain(operators: string[], operand: () => Formula): Formula {
    let result = operand();
    for (let name = take(...operators); name; name = take(...operators)) result = call(name, result, operand());
    return result;
  }
  const sum = (): Formula => chain(["+", "-"], () => chain(["*", "/"], signedPower));

  function signedPower(): Formula {
    if (++depth > MAX_DEPTH) refuse(`Nesting passes ${MAX_DEPTH} levels`, "Move parts into constants");
    const sign = take("+", "-");
    const base = sign ? signedPower() : atom();
    const result = sign === "-" ? negate(base) : !sign && take("^") ? call("^", base, signedPower()) : base;
    depth--;
    return result;
  }

  function bracketed(): Formula[] {
    const list = [sum()];
    while (take(",")) list.push(sum());
    if (take(")")) return list;
    return next < tokens.length ? refuseLeftover() : refuse('A ")" is missing', "Close the bracket");
  }

  function atom(): Formula {
    const at = next;
    const word = tokens[next++]?.word ?? "";
    if (/^\.?\d/.test(word)) return number(parseRational(word));
    if (word === "(") {
      const [inner, ...rest] = bracketed();
      return rest.length === 0 ? inner : refuse("A list stands in the brackets", "Write decimals with a point", at);
    }
    if (!/^[\p{L}_]/u.test(word)) refuse("A number or a name is missing", "Complete the expression", at);
    const arity = OPERATIONS.get(word)?.arity;
    if (arity) {
      const operands = take("(") ? bracketed() : [];
      if (operands.length === arity) return call(word, ...operands);
      refuse(`${word} takes ${arity} argument(s)`, `Write ${word}(${arity === 1 ? "a" : "a, b"})`, at);
    }
    if (variables.includes(word)) return variable(word);
    const constant =
      constants.get(word) ?? (word === "pi" ? call("pi") : word === "e" ? call("exp", number(ONE)) : undefined);
    if (constant) return constant;
    if (tokens[next]?.word !== "(")
      refuse(
        `Unknown name "${word}"`,
        `Here you can use ${[...variables, ...constants.keys(), "pi", "e"].join(", ")}`,
        at,
      );
    const functions = [...OPERATIONS]
      .filter(([name, { arity }]) => arity > 0 && /^\w/.test(name))
      .map(([name]) => name);
    return refuse(`Unknown function "${word}"`, `The functions are ${functions.join(", ")}`, at);
  }

  const formula = sum();
  return next < tokens.length ? refuseLeftover() : formula;
}
