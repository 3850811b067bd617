/**
 * Lets a target with wide vectors take the rows of a closure along x side by side, one in each lane. The rows differ only
 * in their weights, so their stencils become a sum over the columns of the closure: a vector of weights times one value.
 * Each lane adds the same terms in the same order as its own row, and some zeros.
 */
import { ONE, type Rational, ZERO } from "../exact/rational.js";
import { choice, product, scalar, sum, term } from "./build.js";
import { keyOf, lineOf } from "./traverse.js";
import type { Expression, Load, Term } from "./types.js";

export interface Column {
  /** The scalar that stands for weights · value. */
  readonly name: string;
  readonly weights: readonly Rational[];
  /** As the first row reads it. */
  readonly value: Load;
}

/** One expression for those of neighbouring nodes, if they are alike enough. */
export function sideBySide(rows: readonly Expression[]): { value: Expression; columns: Column[] } | undefined {
  const columns: Column[] = [];

  function merge(nodes: readonly Expression[]): Expression | undefined {
    const [first] = nodes;
    if (nodes.every((node) => keyOf(node) === keyOf(first))) return first;
    const test = nodes.find((node) => node.op === "choice")?.test;
    if (test !== undefined) {
      const [zero, otherwise] = (["zero", "otherwise"] as const).map((branch) =>
        merge(nodes.map((node) => (node.op === "choice" && node.test === test ? node[branch] : node))),
      );
      return zero && otherwise && choice(test, zero, otherwise);
    }
    if (nodes.every((node) => node.op === "product")) {
      const [left, right] = [merge(nodes.map((node) => node.left)), merge(nodes.map((node) => node.right))];
      return left && right && product(left, right);
    }
    const sums = nodes.map((node) => (node.op === "sum" ? node.terms : [term(ONE, node)]));
    const found = columnsOf(sums);
    if (found)
      return sum(...found.map((column) => scalar(`w${columns.push({ ...column, name: `w${columns.length}` }) - 1}`)));
    if (
      nodes.some(({ op }) => op !== "sum") ||
      new Set(sums.map((terms) => keyOf(terms.map(({ weight }) => weight)))).size > 1
    )
      return undefined;
    const values = sums[0].map((_, at) => merge(sums.map((terms) => terms[at].value)));
    if (!values.every((value) => value !== undefined)) return undefined;
    return { op: "sum", terms: values.map((value, at) => term(sums[0][at].weight, value)) };
  }

  const value = merge(rows);
  return value && { value, columns };
}

/** The columns of stencils along one grid line, if all go through their nodes in one direction. */
function columnsOf(sums: readonly (readonly Term[])[]): Omit<Column, "name">[] | undefined {
  const loads = sums.flat().map(({ value }) => value);
  if (!loads.every((value) => value.op === "load") || new Set(loads.map(lineOf)).size !== 1) return undefined;
  const places = sums.map((terms, lane) => terms.map(({ value }) => lane + (value as Load).along));
  const direction = [1, -1].find((sign) =>
    places.every((row) => row.every((place, at) => at === 0 || sign * (place - row[at - 1]) > 0)),
  );
  if (!direction) return undefined;
  return [...new Set(places.flat())]
    .sort((a, b) => direction * (a - b))
    .map((along) => ({
      weights: sums.map((terms, lane) => terms[places[lane].indexOf(along)]?.weight ?? ZERO),
      value: { ...loads[0], along },
    }));
}
