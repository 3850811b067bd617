/** Full matrices on given nodes, exact on polynomials or on a space of formulas. */
import { range } from "../arrays.js";
import { isZero, ONE, power, type Rational, type Row, type Rows, rational, ZERO } from "../exact/rational.js";
import { parseFormula } from "../formula/parse.js";
import { evaluate } from "../formula/precise.js";
import { endSlopes } from "../operator/energy.js";
import { normAt } from "../operator/entries.js";
import type { Matrices } from "../operator/types.js";
import {
  type Approximation,
  type Equation,
  MINUS,
  negated,
  partOf,
  type Specification,
  upperPairs,
} from "./specification.js";
import type { Term } from "./tolerance.js";

type Rowwise = readonly (readonly [string, (operator: Matrices) => Approximation])[];

const slopes = new WeakMap<Matrices, [Row, Row]>();

function slopesOf(operator: Matrices): [Row, Row] {
  const rows = slopes.get(operator) ?? endSlopes(operator);
  slopes.set(operator, rows);
  return rows;
}

export function elementSpecification(operator: Matrices): Specification<Matrices> {
  const { nodes, d1, d2, space } = operator;
  const indices = range(nodes.length);
  const coupled = indices.map((i) => indices.filter((k) => !isZero(normAt(operator, i, k))));
  const weighted = (it: Matrices, D: Rows = [], i: number, j: number): Term[] =>
    coupled[i].map((k) => [normAt(it, i, k), D[k][j]]);
  const stiffness = (it: Matrices, i: number, j: number): Term[] => {
    const [left, right] = slopesOf(it);
    return [...weighted(it, it.d2, i, j), [it.left[i], left[j]], [MINUS, it.right[i], right[j]]];
  };
  const identities: Record<string, ((it: Matrices, i: number, j: number) => Term[]) | undefined> = {
    "H = Hᵀ": Array.isArray(operator.norm[0])
      ? (it, i, j) => [[normAt(it, i, j)], [MINUS, normAt(it, j, i)]]
      : undefined,
    "H D1 + (H D1)ᵀ = B":
      d1 &&
      ((it, i, j) => [
        ...weighted(it, it.d1, i, j),
        ...weighted(it, it.d1, j, i),
        [it.left[i], it.left[j]],
        [MINUS, it.right[i], it.right[j]],
      ]),
    "H D2 = −M + B S with M symmetric": d2 && ((it, i, j) => [...stiffness(it, i, j), ...negated(stiffness(it, j, i))]),
  };
  const stated = Object.entries(identities).flatMap(([name, terms]) => (terms ? [{ name, terms }] : []));

  const derivative = (key: "d1" | "d2", order: number): Rowwise =>
    indices.map((i) => [
      `row ${i} of ${key}`,
      (it) => ({ weights: it[key]?.[i] ?? [], node: (j) => it.nodes[j], point: it.nodes[i], derivative: order }),
    ]);
  const ends = (suffix: string, order: number, rows: (it: Matrices) => Rows): Rowwise =>
    ["left", "right"].map((end, at) => [
      end + suffix,
      (it) => ({ weights: rows(it)[at], node: (j) => it.nodes[j], point: it.interval[at], derivative: order }),
    ]);
  const parts = [
    { name: "d1", least: 1, rows: d1 && derivative("d1", 1) },
    { name: "d2", least: d1 ? 1 : 2, rows: d2 && derivative("d2", 2) },
    { name: "ends", least: Math.min(1, nodes.length - 1), rows: ends("", 0, (it) => [it.left, it.right]) },
    { name: "endDerivatives", least: 1, rows: d2 && ends("Derivative", 1, slopesOf) },
  ].flatMap(({ rows, ...part }) => (rows ? [{ ...part, rows }] : []));
  const isOnNodes =
    operator.left[0].equals(ONE) &&
    operator.right[nodes.length - 1].equals(ONE) &&
    [...operator.left, ...operator.right].filter((entry) => !isZero(entry)).length === 2;
  const most = (name: string): number => (name === "ends" && isOnNodes ? 1 : nodes.length - 1);

  return {
    properties: [...stated.map(({ name }) => name), ...(space ? [`exact on ${space.join(", ")}`] : [])],
    identities: [
      ...stated.flatMap(({ name, terms }) =>
        upperPairs(nodes.length).map(([i, j]) => ({
          failure: `${name} does not hold in row ${i}, column ${j}`,
          terms: (it: Matrices) => terms(it, i, j),
        })),
      ),
      ...(space ?? []).flatMap((text) =>
        exactOn(
          text,
          parts.flatMap(({ rows }) => rows),
        ),
      ),
    ],
    parts: space
      ? {}
      : Object.fromEntries(parts.map(({ name, least, rows }) => [name, partOf(least, most(name), rows)])),
  };
}

const STEP = power(10, 40).inverse();

/** The derivatives of the function come from difference quotients in high precision, and owe nothing to calculus by rules. */
function exactOn(text: string, rows: Rowwise): Equation<Matrices>[] {
  const formula = parseFormula(text, { variables: ["x"] });
  const known = new Map<string, Rational>();
  const f = (x: Rational): Rational => {
    const value = known.get(x.toFraction()) ?? evaluate(formula, x);
    known.set(x.toFraction(), value);
    return value;
  };
  const quotient = (x: Rational, derivative = 0): Rational => {
    if (derivative === 0) return f(x);
    const [above, below] = [x.add(STEP), x.sub(STEP)].map(f);
    return derivative === 1
      ? above.sub(below).div(STEP.add(STEP))
      : above
          .add(below)
          .sub(f(x).mul(rational(2)))
          .div(STEP)
          .div(STEP);
  };
  return rows.map(([name, row]) => ({
    failure: `${name} is not exact for ${text}`,
    terms(operator) {
      const { weights, node, point, derivative } = row(operator);
      return [
        ...weights.map((weight, j) => [weight, isZero(weight) ? ZERO : f(node(j))]),
        [MINUS, quotient(point, derivative)],
      ];
    },
  }));
}
