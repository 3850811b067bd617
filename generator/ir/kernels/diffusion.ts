/**
 * The two kernels that the runtime composes ∇·(a∇u) from, one axis at a time: a flux a · D1 u, and the divergence of the
 * fluxes together with the narrow second derivative. The divergence is weak: −H⁻¹D1ᵀH and −H⁻¹M take a zero flux at
 * each end, which makes the whole symmetric in the norm.
 */
import { tabulate } from "../../arrays.js";
import { isZero, type Rational } from "../../exact/rational.js";
import { closureColumns, closureRows, entryAt, halfWidth, normAt } from "../../operator/entries.js";
import type { VariableDerivative } from "../../operator/types.js";
import { choice, combination, product, scalar, scaled, sum, term } from "../build.js";
import { alongX, alongY, type Row, type Sweep, type Update } from "../sweep.js";
import type { Kernel } from "../types.js";
import { here } from "./axis.js";
import { banded } from "./banded.js";
import { variableDerivative } from "./variable.js";

export function differenceDiffusion(operator: VariableDerivative): Kernel[] {
  const { firstDerivative: D1 } = operator;
  if (!D1) return [];
  const unit = commonestWeight(operator);
  const boundaryRows = tabulate(closureRows(operator), closureColumns(operator), (i, j) =>
    entryAt(D1, j, i)
      .mul(normAt(operator, j, j))
      .div(normAt(operator, i, i))
      .div(unit)
      .neg(),
  );
  const narrow = variableDerivative(operator, { isWeak: true, unit });
  const wide = ofFlux(banded({ boundaryRows, interior: D1.interior.map((weight) => weight.div(unit)) }, 1));
  const both = (zone: "left" | "right" | "interior"): Row[] =>
    narrow[zone].map((row, at) => (read) => sum(row(read), choice("crossed", sum(), wide[zone][at](read))));
  return kernels(banded(D1, 1), { left: both("left"), right: both("right"), interior: both("interior") }, unit);
}

/** The weight that the interior multiplies by most often. Taken out of all rows, it costs no multiplication at all. */
function commonestWeight({ interior }: VariableDerivative): Rational {
  const distinct = (row: readonly Rational[]): Rational[] =>
    row
      .map((weight) => weight.abs())
      .filter((weight, at, all) => !isZero(weight) && all.findIndex((other) => other.equals(weight)) === at);
  const weights = interior.toSpliced(halfWidth(interior), 1).flatMap(distinct);
  const uses = (weight: Rational): number => weights.filter((other) => other.equals(weight)).length;
  return weights.reduce((best, weight) => (uses(weight) > uses(best) ? weight : best));
}

/** The same operator on the field `flux`. */
function ofFlux({ left, right, interior }: Sweep): Sweep {
  const moved = (rows: readonly Row[]): Row[] => rows.map((row) => (read) => row((_, offset) => read("flux", offset)));
  return { left: moved(left), right: moved(right), interior: moved(interior) };
}

function kernels(derivative: Sweep, divergence: Sweep, unit: Rational): Kernel[] {
  const old = scaled("beta", here("dest"));
  const toFlux: Update = (row) => sum(old, product(product(scalar("alpha"), here("coefficient")), row));
  const factor = choice("scaled", scalar("factor"), product(scalar("factor"), here("scale")));
  const invariants = [{ name: "factor", value: combination([term(unit, scalar("alpha"))]) }];
  const first: Update = (row) => sum(sum(old, product(scalar("gamma"), here("base"))), product(factor, row));
  const further: Update = (row) => sum(here("dest"), product(factor, row));

  const flux = "dest = alpha · coefficient · D1 · src + beta · dest, along";
  const terms = "alpha · scale · (D(coefficient) · src + D1 · flux)";
  return [
    { name: "fluxX", summary: `${flux} the contiguous axis.`, invariants: [], body: alongX(derivative, toFlux) },
    { name: "fluxY", summary: `${flux} a strided axis.`, invariants: [], body: alongY(derivative, toFlux) },
    {
      name: "divergenceX",
      summary: `dest = ${terms} + beta · dest + gamma · base, along the contiguous axis.`,
      invariants,
      body: alongX(divergence, first),
    },
    {
      name: "divergenceY",
      summary: `dest += ${terms}, along a strided axis.`,
      invariants,
      body: alongY(divergence, further),
    },
  ];
}
