import { toDouble } from "../exact/rational.js";
import { type Formula, fold, OPERATIONS } from "./formula.js";

/**
 * A formula as a function of doubles, whose arguments are the variables in the given order.
 * Its source is built from numbers and the whitelist's own code alone, with each common subexpression computed once.
 */
export function compileFormula(formula: Formula, variables: readonly string[]): (...values: number[]) => number {
  const locals = new Map<string, string>();
  const result = fold<string>(formula, (node, [a, b]) => {
    if (node.op === "number") return `(${toDouble(node.value)})`;
    if (node.op === "variable") return `v${variables.indexOf(node.name)}`;
    const code = OPERATIONS.get(node.name)?.code.replace(/\b[ab]\b/g, (operand) => (operand === "a" ? a : b)) ?? "NaN";
    const local = locals.get(code) ?? `w${locals.size}`;
    locals.set(code, local);
    return local;
  });
  const body = [...locals].map(([code, local]) => `const ${local} = ${code};`).join("\n");
  return new Function(...variables.map((_, at) => `v${at}`), `${body}\nreturn ${result};`) as (
    ...values: number[]
  ) => number;
}
