/**
 * ∇·(a∇u) on `length` nodes of elements that lie end to end: a gradient along each axis, the fluxes a · ∇u, and their weak
 * divergence. Each row of a matrix runs over all the elements, so its weights stay in registers, and since an element's
 * strides are known its neighbours lie at constant offsets.
 */
import { range, tabulate } from "../../arrays.js";
import { isRational, type Rows, ZERO } from "../../exact/rational.js";
import type { Matrices } from "../../operator/types.js";
import { combination, plus, product, scalar, scaled, sum, term, times } from "../build.js";
import { reader, type Update } from "../sweep.js";
import type { Block, Expression, Index, Kernel, Run } from "../types.js";
import { here } from "./axis.js";

/** Each kernel spells out a full matrix, so longer elements get none. */
const MOST_POINTS = 32;

export function elementDiffusion({ d1, norm }: Matrices): Kernel[] {
  if (!d1 || !norm.every(isRational) || norm.length > MOST_POINTS) return [];
  const weak = tabulate(norm.length, norm.length, (i, j) => (d1[j][i] ?? ZERO).mul(norm[j]).div(norm[i]).neg());
  const start = sum(scaled("beta", here("dest")), product(scalar("gamma"), here("base")));
  return [..."XYZ"].flatMap((name, axis): Kernel[] => {
    const fluxes = range(axis + 1).map((j) => product(product(scalar(`c${j}`), here(`a${j}`)), here(`g${j}`)));
    const update: Update = (row) => sum(axis === 0 ? start : here("dest"), product(here("scale"), row));
    const kernels = [
      {
        name: `gradient${name}`,
        summary: `dest = D1 · src, along axis ${axis} of each element.`,
        body: alongAxis(d1, axis, (row) => row),
      },
      {
        name: `flux${axis + 1}`,
        summary: `dest = Σ cⱼ · aⱼ · gⱼ, over ${axis + 1} axes.`,
        body: [run(0, "length", 1, sum(...fluxes))],
      },
      {
        name: `divergence${name}`,
        summary: `dest = ${axis === 0 ? "beta · dest + gamma · base" : "dest"} − scale · H⁻¹D1ᵀH · src, along axis ${axis} of each element.`,
        body: alongAxis(weak, axis, update),
      },
    ];
    return kernels.map((kernel) => ({ ...kernel, invariants: [] }));
  });
}

function run(start: Index, end: Index, step: number, value: Expression): Run {
  return { op: "run", cursors: [{ name: "i", start, step }], end, value, interior: false };
}

function alongAxis(matrix: Rows, axis: number, update: Update): Block {
  const points = matrix.length;
  const stride = points ** axis;
  return matrix.map((weights, i) => {
    const value = update(combination(weights.map((weight, j) => term(weight, reader(0)("src", (j - i) * stride)))));
    if (axis === 0) return run(i, "length", points, value);
    const first = plus(times("slab", points * stride), i * stride);
    const slabs: Index = { op: "/", left: "length", right: points * stride };
    return { op: "loop", counter: "slab", from: 0, to: slabs, body: [run(first, plus(first, stride), 1, value)] };
  });
}
