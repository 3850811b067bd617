/** Operators between two grids, and their adjoints, read off a pair of matrices that is wide enough to show the interior. */
import { range } from "../../arrays.js";
import type { Rows } from "../../exact/rational.js";
import { assemblePair, fittingCycles, type Side, sidesOf } from "../../operator/two-grids.js";
import type { TwoGrids } from "../../operator/types.js";
import { type Sweep, stencil } from "../sweep.js";
import { dense } from "./axis.js";

export function twoGridSweeps(operator: TwoGrids): Record<"forward" | "adjoint", Sweep> {
  const sides = sidesOf(operator);
  const { source, target } = sides;
  const cycles = source.perCycle === 0 ? 0 : fittingCycles(sides) + 4;
  const { forward, adjoint } = assemblePair(sides, cycles);
  return { forward: sweepOf(forward, target, source), adjoint: sweepOf(adjoint, source, target) };
}

function sweepOf(matrix: Rows, { closure, perCycle }: Side, source: Side): Sweep {
  if (perCycle === 0) return dense(matrix, { oneGrid: false });
  const cycle = Math.ceil(closure / perCycle);
  return {
    left: range(closure).map((i) => stencil(matrix[i], 0)),
    right: range(closure).map((i) => stencil(matrix[matrix.length - 1 - i].toReversed(), 0, -1)),
    interior: range(perCycle).map((phase) => stencil(matrix[cycle * perCycle + phase], -cycle * source.perCycle)),
    sourceStep: source.perCycle,
  };
}
