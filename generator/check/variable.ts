/** D2(b), on the half line. Its degree of exactness is the largest m + q up to which it is exact for b = xᵐ, u = x^q. */
import { range } from "../arrays.js";
import { type Rational, rational } from "../exact/rational.js";
import {
  closureColumns,
  closureRows,
  halfWidth,
  nodeAt,
  traceRows,
  variableAt,
  weightAt,
} from "../operator/entries.js";
import type { FirstDerivative, VariableDerivative } from "../operator/types.js";
import { bandedSpecification, traceParts } from "./banded.js";
import {
  type Equation,
  inexact,
  integratesConstants,
  MINUS,
  type Part,
  type Specification,
  upperPairs,
} from "./specification.js";
import type { Term } from "./tolerance.js";

export function variableSpecification(operator: VariableDerivative): Specification<VariableDerivative> {
  const { order, firstDerivative } = operator;
  const reach = halfWidth(operator.interior);
  const size = closureColumns(operator) + reach + 1;
  const symmetry = upperPairs(size).flatMap(([i, j]) =>
    range(i === j ? 0 : size + reach).map(
      (k): Equation<VariableDerivative> => ({
        failure: `M(b) is not symmetric in row ${i}, column ${j}, for b[${k}]`,
        terms: (it) => [[variableAt(it, i, j, k)], [MINUS, variableAt(it, j, i, k)]],
      }),
    ),
  );
  const rows = (
    least: number,
    indices: readonly number[],
    name: (row: number) => string,
  ): Part<VariableDerivative> => ({
    least,
    most: order + 2,
    equations: (degree) =>
      indices.flatMap((i) =>
        range(degree + 1).map((m) => ({
          failure: inexact(name(i), degree),
          terms: (it) => errorTerms(it, i, m, degree - m, size),
        })),
      ),
  });

  const first = firstDerivative && bandedSpecification(compatibleDerivative(operator));
  const lifted = (equations: readonly Equation<FirstDerivative>[]): Equation<VariableDerivative>[] =>
    equations.map(({ failure, terms }) => ({
      failure: `in its first derivative, ${failure}`,
      terms: (it) => terms(compatibleDerivative(it)),
    }));
  const firstParts = Object.entries(
    first ? { firstDerivative: first.parts.boundaryRows, firstDerivativeInterior: first.parts.interior } : {},
  );
  return {
    properties: ["H D(b) = −M(b) − b₀ e sᵀ with M(b) symmetric", ...(first ? ["H D1 + (H D1)ᵀ = B"] : [])],
    identities: [...symmetry, integratesConstants(closureRows(operator)), ...lifted(first?.identities ?? [])],
    parts: {
      // With the boundary row of an order-2 D1 for s, the first row is not consistent.
      boundaryRows: rows(
        operator.boundaryDerivative.length > 2 ? 2 : 1,
        range(closureRows(operator) + 1),
        (i) => `row ${i}`,
      ),
      interior: rows(order + 1, [size - reach - 1], () => "the interior stencil"),
      ...traceParts(operator),
      ...Object.fromEntries(
        firstParts.map(([name, part]) => [
          name,
          { ...part, equations: (degree: number) => lifted(part.equations(degree)) },
        ]),
      ),
    },
  };
}

function compatibleDerivative({
  order,
  norm,
  nodes,
  boundaryValue,
  firstDerivative,
}: VariableDerivative): FirstDerivative {
  return { kind: "d1", order, norm, nodes, boundaryValue, boundaryRows: [], interior: [], ...firstDerivative };
}

/** Row i of H (b u′)′ − H D(b) u, for powers of x − xᵢ. */
function errorTerms(operator: VariableDerivative, i: number, m: number, q: number, size: number): Term[] {
  const offsets = range(size).map((j) => nodeAt(operator, j).sub(nodeAt(operator, i)));
  const [b, u] = [m, q].map((degree): Rational[] => offsets.map((offset) => offset.pow(degree)));
  const [t, s] = traceRows(operator);
  return [
    ...range(size).flatMap((j) => range(size).map((k) => [variableAt(operator, i, j, k), b[k], u[j]])),
    ...(i < t.length ? t.flatMap((weight, k) => s.map((slope, j) => [t[i], weight, b[k], slope, u[j]])) : []),
    [weightAt(operator, i), rational(m + q === 2 ? q : 0)],
  ];
}
