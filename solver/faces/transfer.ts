import type { CompiledOperator } from "../../generated/src/index.js";
import { LinearMap, weightedSpace } from "../algebra/linear-map.js";
import { Sparse } from "../algebra/sparse.js";
import { ProblemError } from "../errors.js";
import { AXES } from "../grid/grid.js";
import { operatorMatrix } from "../grid/matrices.js";
import type { Face } from "./face.js";

/** The pair to use for values that go in each direction. Its adjoint carries what comes back. */
export interface Interpolators {
  readonly c2f?: CompiledOperator<"interpolation">;
  readonly f2c?: CompiledOperator<"interpolation">;
}

/** Interpolates from one face to the other: along each tangent, the identity or one direction of a 2:1 pair. */
export function transfer(from: Face, to: Face, interpolators: Interpolators): LinearMap {
  let matrix = Sparse.identity(1);
  let [rows, columns] = [1, 1];
  for (const axis of to.tangents) {
    const faster = matrix;
    matrix = alongTangent(from, to, axis, interpolators).remap((put, row, column, value) =>
      faster.each((i, j, entry) => put(row * rows + i, column * columns + j, value * entry)),
    );
    rows *= to.grid.shape[axis];
    columns *= from.grid.shape[axis];
  }
  return new LinearMap(to.space, from.space, matrix);
}

function alongTangent(from: Face, to: Face, axis: number, interpolators: Interpolators): Sparse {
  const [coarse, fine] = [from, to].sort((a, b) => a.grid.shape[axis] - b.grid.shape[axis]);
  const [n, m] = [coarse.grid.shape[axis], fine.grid.shape[axis]];
  if (n === m) return Sparse.identity(n);

  const meeting = `${coarse.name} has ${n} points along ${AXES[axis]} and meets ${fine.name} with ${m}`;
  if (m !== 2 * n - 1)
    throw new ProblemError(`${meeting}. An interface is conforming or 2:1: use ${n} or ${2 * n - 1} points.`);
  const pair = to === coarse ? interpolators.f2c : interpolators.c2f;
  if (!pair) {
    throw new ProblemError(
      `${meeting}, but these operators have no 2:1 interpolation. Use an order that has, or ${n} points on both.`,
    );
  }
  if (n < pair.minPoints) {
    throw new ProblemError(
      `${meeting}, but interpolation of order ${pair.order} needs ${pair.minPoints} coarse points (minPoints). Add points.`,
    );
  }
  requireSameNorm(pair, coarse.grid.operator);
  const [coarseSpace, fineSpace] = [coarse, fine].map(({ grid }) => weightedSpace(grid.weights[axis]));
  const fineToCoarse = new LinearMap(coarseSpace, fineSpace, operatorMatrix(pair, n, 2));
  return (to === coarse ? fineToCoarse : fineToCoarse.adjoint()).matrix;
}

function requireSameNorm(a: CompiledOperator, b: CompiledOperator): void {
  const nodes = [...a.norm.keys(), ...b.norm.keys()];
  if (nodes.every((node) => Math.abs((a.norm[node] ?? 1) - (b.norm[node] ?? 1)) < 1e-12)) return;
  throw new ProblemError("The interpolation and the second derivative have different norms. Take both from one set.");
}
