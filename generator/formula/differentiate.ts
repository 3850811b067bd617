/**
 * Symbolic derivatives. On whole formulas nerdamer goes wrong without warning: it loses constant factors such as
 * sqrt(2), shortens long decimals, and expands exponents. So it is asked about one operation at a time, on bare
 * symbols; each answer is checked against a difference quotient; and the chain rule joins them here.
 */
import nerdamer from "nerdamer";
import "nerdamer/Calculus.js";
import { ONE, ZERO } from "../exact/rational.js";
import { compileFormula } from "./compile.js";
import { call, type Formula, fold, number, OPERATIONS, variable } from "./formula.js";
import { parseFormula } from "./parse.js";

export function differentiate(formula: Formula, name: string): Formula {
  return fold<Formula>(formula, (node, inner) => {
    if (node.op !== "call") return number(node.op === "variable" && node.name === name ? ONE : ZERO);
    const terms = inner.map((derivative, at) =>
      call("*", withOperands(slope(node.name, at), node.operands), derivative),
    );
    return terms.reduce((sum, term) => call("+", sum, term), number(ZERO));
  });
}

const SYMBOLS = ["a", "b"];

function withOperands(rule: Formula, operands: readonly Formula[]): Formula {
  return fold<Formula>(rule, (node, parts) => {
    if (node.op === "variable") return operands[SYMBOLS.indexOf(node.name)];
    return node.op === "call" ? call(node.name, ...parts) : node;
  });
}

const slopes = new Map<string, Formula>();

/** The partial derivative of an operation with respect to one operand. */
function slope(name: string, operand: number): Formula {
  const key = `${name} ${operand}`;
  const rule =
    slopes.get(key) ?? verified(name, operand, parseFormula(slopeText(name, operand), { variables: SYMBOLS }));
  slopes.set(key, rule);
  return rule;
}

function slopeText(name: string, operand: number): string {
  const operation = /^\w/.test(name) ? `${name}(a)` : `a${name}b`;
  return OPERATIONS.get(name)?.slopes?.[operand] ?? nerdamer.diff(operation, SYMBOLS[operand]).toString();
}

const STEP = 1e-6;
const PROBES = [
  [0.37, 0.81],
  [0.73, -0.29],
];

/** @throws Error unless the rule agrees with central differences of the operation. */
export function verified(name: string, operand: number, rule: Formula): Formula {
  const operation = compileFormula(call(name, ...SYMBOLS.map(variable)), SYMBOLS);
  const claimed = compileFormula(rule, SYMBOLS);
  for (const probe of PROBES) {
    const shifted = (by: number): number => operation(...probe.with(operand, probe[operand] + by));
    if (!(Math.abs((shifted(STEP) - shifted(-STEP)) / (2 * STEP) - claimed(...probe)) < 1e-7)) {
      throw new Error(`The derivative of ${name} fails its cross-check.`);
    }
  }
  return rule;
}
