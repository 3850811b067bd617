/**
 * Operators with a closure at each end. Their identities and order conditions are linear in what the two ends add to
 * the interior stencil, and the right end mirrors the left. So the half line proves them for every grid that fits.
 */
import { range } from "../arrays.js";
import { rational, ZERO } from "../exact/rational.js";
import {
  boundaryTerms,
  closureColumns,
  closureRows,
  derivativeOf,
  entryAt,
  halfWidth,
  nodeAt,
  normAt,
  opposite,
  traceRows,
} from "../operator/entries.js";
import type { Banded, Periodic, VariableDerivative } from "../operator/types.js";
import {
  type Approximation,
  type Equation,
  integratesConstants,
  negated,
  type Part,
  partOf,
  type Specification,
  upperPairs,
} from "./specification.js";
import type { Term } from "./tolerance.js";

const IDENTITIES: Readonly<Record<Banded["kind"], string>> = {
  d1: "HD + (HD)ᵀ = B",
  d1block: "HD + (HD)ᵀ = B",
  upwind: "HD₊ + (HD₋)ᵀ = B",
  d2: "HD = −M − e sᵀ with M symmetric",
  d3: "HD = R − e s₂ᵀ + ½ s sᵀ with R antisymmetric",
  d4: "HD = N − e s₃ᵀ + s s₂ᵀ with N symmetric",
  dissipation: "HD = (HD)ᵀ",
};

const partner = (operator: Banded): Banded => (operator.kind === "upwind" ? opposite(operator) : operator);

/** An entry of HD with its boundary terms taken out. */
function core(operator: Banded, i: number, j: number): Term[] {
  const coupled = operator.kind === "d1block" && i < operator.normBlock.length ? range(operator.normBlock.length) : [i];
  return [
    ...coupled.map((k) => [normAt(operator, i, k), entryAt(operator, k, j)]),
    ...boundaryTerms(operator).map(({ factor, a, b }) => [factor, a[i] ?? ZERO, b[j] ?? ZERO]),
  ];
}

export function bandedSpecification(operator: Banded): Specification<Banded> {
  const { kind, order } = operator;
  const derivative = derivativeOf(operator);
  const size = closureColumns(operator) + halfWidth(operator.interior) + 1;
  const identity = (i: number, j: number): Equation<Banded> => ({
    failure: `${IDENTITIES[kind]} does not hold in row ${i}, column ${j}`,
    terms: (it) => [...core(it, i, j), ...(derivative % 2 === 1 ? core(partner(it), j, i) : negated(core(it, j, i)))],
  });
  const symmetry = (i: number, j: number): Equation<Banded> => ({
    failure: `the norm is not symmetric in row ${i}, column ${j}`,
    terms: (it) => [[normAt(it, i, j)], ...negated([[normAt(it, j, i)]])],
  });

  const row = (it: Banded, i: number): Approximation => ({
    weights: range(size).map((j) => entryAt(it, i, j)),
    node: (j) => nodeAt(it, j),
    point: nodeAt(it, i),
    derivative: derivative || undefined,
  });
  // The published third and fourth derivatives of low order are stable and converge without being consistent at the ends.
  const least = derivative > 2 ? Math.min(derivative, order / 2) : derivative;
  const rows = (name: string, side: (it: Banded) => Banded): Part<Banded> =>
    partOf(
      least,
      size,
      range(closureRows(operator) + 1).map((i) => [`row ${i}${name}`, (it) => row(side(it), i)]),
    );

  return {
    properties: [IDENTITIES[kind]],
    identities: [
      ...(kind === "d1block" ? upperPairs(operator.normBlock.length).map(([i, j]) => symmetry(i, j)) : []),
      ...upperPairs(size).flatMap(([i, j]) =>
        kind === "upwind" && i < j ? [identity(i, j), identity(j, i)] : [identity(i, j)],
      ),
      integratesConstants(closureRows(operator)),
    ],
    parts: {
      boundaryRows: rows("", (it) => it),
      ...(kind === "upwind" && { boundaryRowsMinus: rows(" of D₋", partner) }),
      interior: interiorPart(operator, derivative),
      ...traceParts(operator),
    },
  };
}

export function periodicSpecification(operator: Periodic): Specification<Periodic> {
  const { derivative, interior } = operator;
  const property = `D is ${derivative % 2 === 0 ? "symmetric" : "antisymmetric"}`;
  return {
    properties: [property],
    identities: interior.map((_, at) => ({
      failure: `"${property}" does not hold at entry ${at} of the stencil`,
      terms: (it) => [
        [it.interior[at]],
        [rational(derivative % 2 === 0 ? -1 : 1), it.interior[interior.length - 1 - at]],
      ],
    })),
    parts: { interior: interiorPart(operator, derivative) },
  };
}

function interiorPart<T extends Banded | Periodic>({ order, interior }: T, derivative: number): Part<T> {
  const stencil = (it: T): Approximation => ({
    weights: it.interior,
    node: (j) => rational(j),
    point: rational(halfWidth(interior)),
    derivative: derivative || undefined,
  });
  return partOf(order + derivative - 1, interior.length + derivative + 1, [["the interior stencil", stencil]]);
}

const TRACES = ["boundaryValue", "boundaryDerivative", "boundaryDerivative2", "boundaryDerivative3"];

/** The rows for u, u′, … at the boundary. Where u is just the first value, there is nothing to measure. */
export function traceParts<T extends Banded | VariableDerivative>(operator: T): Record<string, Part<T>> {
  const parts = traceRows(operator).flatMap((row, derivative): [string, Part<T>][] => {
    const trace = (it: T): Approximation => ({
      weights: traceRows(it)[derivative],
      node: (j) => nodeAt(it, j),
      point: ZERO,
      derivative,
    });
    if (derivative === 0 && row.length === 1 && nodeAt(operator, 0).equals(ZERO)) return [];
    return [
      [TRACES[derivative], partOf(Math.max(1, derivative), row.length + derivative, [[TRACES[derivative], trace]])],
    ];
  });
  return Object.fromEntries(parts);
}
