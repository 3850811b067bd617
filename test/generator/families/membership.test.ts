import { expect, it } from "vitest";
import { longest, range } from "../../../generator/arrays.js";
import { inverse, product, transpose } from "../../../generator/exact/dense.js";
import { Form } from "../../../generator/exact/form.js";
import { ONE, power, toDouble, ZERO } from "../../../generator/exact/rational.js";
import { interpolationFamily } from "../../../generator/families/interpolation.js";
import { secondDerivativeFamily } from "../../../generator/families/second-derivative.js";
import { differences } from "../../../generator/families/stencil.js";
import { variableFamily } from "../../../generator/families/variable-coefficient.js";
import { parseEntry } from "../../../generator/family/pins.js";
import { derive, deriveFamily, toMatrix } from "../../../generator/index.js";
import { localStiffness } from "../../../generator/operator/energy.js";
import { boundaryTerms, entryAt, halfWidth } from "../../../generator/operator/entries.js";
import { readOperatorFile } from "../../../generator/operator/file.js";
import { smallest } from "../../../generator/search/choose.js";
import { describeShared, table, tableNames } from "../../support/shared.js";

/** Our family for a table's kind and shape, and how to read each of its unknowns off the table. */
function familyFor(name, operator) {
  const { kind, order, norm, nodes, boundaryRows, interior } = operator;
  const { exactDegree } = table(name);
  if (kind === "d2var") return variableFamilyFor(operator);
  if (kind === "interpolation") {
    const reach = halfWidth(interior);
    const shape = {
      order,
      norm,
      reach,
      ratio: [2, 1],
      closure: boundaryRows.length,
      columns: longest(boundaryRows),
      good: /good-(...)/.exec(name)?.[1],
    };
    return [
      interpolationFamily(shape),
      (symbol, i, j) => (symbol === "w" ? interior[reach + i] : entryAt(operator, i, j)),
    ];
  }
  const core = (i, j) =>
    boundaryTerms(operator).reduce(
      (sum, { factor, a, b }) => sum.add(factor.mul(a[i] ?? ZERO).mul(b[j] ?? ZERO)),
      entryAt(operator, i, j).mul(norm[i] ?? ONE),
    );
  const read = (symbol, i, j) =>
    ({ H: () => norm[i] ?? ONE, s: () => operator.boundaryDerivative[i], M: () => core(i, j).neg() })[symbol]?.() ??
    core(i, j);
  const degree = exactDegree.boundaryRows;
  // The narrowest closures on uneven grids exist only for exact nodes. With 14 digits, they lie in the usual one.
  const closure = nodes ? order : norm.length;
  if (kind === "d2")
    return [
      secondDerivativeFamily({ order, closure, degree, derivativePoints: operator.boundaryDerivative.length }),
      read,
    ];
  return [deriveFamily(kind, { order, closure, nodes, ...(kind !== "upwind" && { degree }) }), read];
}

function variableFamilyFor(operator) {
  const { order } = operator;
  const d1 = derive("d1", { order, preset: order === 6 ? "sbplib" : undefined });
  const closure = Math.max(2, longest(operator.boundaryBlock.flat()));
  const Δ = differences(order / 2 + 1, closure - 1);
  const undo = product(inverse(product(Δ, transpose(Δ))), Δ);
  const G = range(closure).map((k) => {
    const R = localStiffness(operator, [k], d1);
    return product(
      product(
        undo,
        Δ[0].map((_, i) => Δ[0].map((_, j) => R[i]?.[j] ?? ZERO)),
      ),
      transpose(undo),
    );
  });
  const read = (symbol, i, j) =>
    symbol === "W" ? G.reduce((sum, part) => sum.add(part[i][j]), ZERO) : G[symbol.slice(1)][i][j];
  return [variableFamily({ d1, closure }), read];
}

function largestDifference(ours, theirs) {
  const options = { coefficient: range(61).map((k) => 1 + ((k * k) % 7)) };
  const [a, b] = [ours, theirs].map((operator) => toMatrix(operator, 61, options).flat());
  return Math.max(...a.map((entry, at) => (entry.equals(b[at]) ? 0 : toDouble(entry.sub(b[at]).abs()))));
}

describeShared("our families", () => {
  it.each(tableNames())("contain %s", (name) => {
    const { operator } = readOperatorFile(table(name));
    const [family, read] = familyFor(name, operator);
    const entry = (unknown) => read(parseEntry(unknown).symbol, ...parseEntry(unknown).indices);
    const digits = table(name).exact ? Number.POSITIVE_INFINITY : operator.digits;
    // A few free entries fix all others, and would amplify the rounding of a short table. That gets the nearest member.
    const member =
      digits > 20
        ? family.pin(Object.fromEntries(family.parameters.map((unknown) => [unknown, entry(unknown)])))
        : smallest(
            family,
            family.unknowns.map((unknown) =>
              Form.unknown(unknown)
                .minus(Form.of(entry(unknown)))
                .times(power(10, 20)),
            ),
          );
    expect(largestDifference(member.member(), operator)).toBeLessThanOrEqual(
      operator.nodes ? 1e-9 : 10 ** (6 - digits),
    );
  });

  it.each([
    ...[2, 3, 4, 5, 6, 7, 8, 9].map((order) => ["upwind", order, undefined, `mattsson-2017-upwind-${order}`]),
    ...["d1", "d2", "d3", "d4"].flatMap((kind) =>
      [2, 4, 6].map((order) => [kind, order, "mattsson-2014", `mattsson-2014-${kind}-${order}`]),
    ),
    ["d1", 8, "mattsson-nordstrom-2004", "mattsson-nordstrom-2004-d1-8"],
    ["d1", 10, "sbplib", "sbplib-standard-d1-10"],
    ["upwind", 3, "sbplib", "sbplib-upwind-3"],
    ["d2var", 2, undefined, "mattsson-2012-d2var-2"],
  ])("give %s of order %i, preset %s, as in %s", (kind, order, preset, name) => {
    expect(largestDifference(derive(kind, { order, preset }), readOperatorFile(table(name)).operator)).toBe(0);
  });
});
