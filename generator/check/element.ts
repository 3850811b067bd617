/** Full matrices on given nodes, exact on polynomials or on a space of formulas. */
import { range } from "../arrays.js";
import { isZero, ONE, type Row, type Rows } from "../exact/rational.js";
import { endSlopes } from "../operator/energy.js";
import { normAt } from "../operator/entries.js";
import type { Matrices } from "../operator/types.js";
import { chebyshev, formula, type TestFunction } from "./functions.js";
import {
  type Approximation,
  type Equation,
  inexact,
  MINUS,
  negated,
  type Part,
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

  // A row of a band is tried on powers about its own node. A full one is better served by a basis of the whole interval.
  const basis = chebyshev(operator.interval, operator.digits !== undefined);
  const onPolynomials = (least: number, most: number, rows: Rowwise): Part<Matrices> =>
    isDense(operator)
      ? { least, most, equations: (degree) => exactOn(basis(degree), (row) => inexact(row, degree), rows) }
      : partOf(least, most, rows);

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
          formula(text),
          (row) => `${row} is not exact for ${text}`,
          parts.flatMap(({ rows }) => rows),
        ),
      ),
    ],
    parts: space
      ? {}
      : Object.fromEntries(parts.map(({ name, least, rows }) => [name, onPolynomials(least, most(name), rows)])),
  };
}

/** Whether the first row reaches the last node. */
const isDense = ({ d1, d2 }: Matrices): boolean => (d1 ?? d2)?.[0].at(-1)?.n !== 0n;

/** The conditions that rows are exact for a function. They are scaled as if the interval were of length 1. */
function exactOn(f: TestFunction, failure: (row: string) => string, rows: Rowwise): Equation<Matrices>[] {
  return rows.map(([name, row]) => ({
    failure: failure(name),
    terms(operator) {
      const { weights, node, point, derivative = 0 } = row(operator);
      const scale = operator.interval[1].sub(operator.interval[0]).pow(derivative);
      const applied = weights.flatMap((weight, j) => (isZero(weight) ? [] : [[weight, f(node(j), 0), scale]]));
      return [...applied, [MINUS, f(point, derivative), scale]];
    },
  }));
}
