/** Reads the four ways to say where a block lies into one. */
import { forEachWeight, lagrange } from "../algebra/lagrange.js";
import { ProblemError } from "../errors.js";
import type { Patch } from "../geometry/patch.js";
import { transfinite } from "../geometry/transfinite.js";
import { AXES, type BlockShape, type Box, type Interval, type Mapping, type NodeArrays } from "./shape.js";

export interface Region {
  /** The number of parameters. */
  readonly dimension: number;
  readonly patch: Patch;
  readonly box?: readonly Interval[];
  /** The positions of the nodes, where they are given one by one. */
  readonly nodes?: readonly ArrayLike<number>[];
  /** Whether the patch only interpolates its true shape. */
  readonly isSampled?: boolean;
}

/** Node arrays of up to this many points along an axis are one polynomial; longer ones are interpolated locally. */
const ONE_POLYNOMIAL = 11;
const LOCAL_WIDTH = 8;

export function regionOf(name: string, block: BlockShape): Region {
  const { box, map, edges, nodes } = block;
  const given = Object.entries({ box, map, edges, nodes }).flatMap(([key, value]) => (value ? [key] : []));
  if (given.length > 1) throw new ProblemError(`Block ${name} has both ${given[0]} and ${given[1]}. Give only one.`);
  if (box) return boxRegion(intervalsOf(name, box));
  if (edges) return transfinite(name, edges);
  if (nodes) return sampledRegion(name, nodes, block.points);
  if (!map) throw new ProblemError(`Block ${name} has no shape. Give it a box, a map, edges or nodes.`);
  const patch: Patch = (parameters) => map(parameters[0], parameters[1] ?? 0, parameters[2] ?? 0);
  return { dimension: (block.points ?? block.cells ?? patch([0.5, 0.5, 0.5])).length, patch };
}

/** One of the equal cells that a region is cut into. */
export function cellOf(region: Region, cells: readonly number[], cell: readonly number[]): Region {
  const { dimension, patch, box, isSampled } = region;
  const part: Patch = (parameters) => patch(parameters.map((value, axis) => (cell[axis] + value) / cells[axis]));
  if (!box) return { dimension, patch: part, isSampled };
  const [low, high] = [0, 1].map((end) => part(box.map(() => end)));
  return boxRegion(low.map((value, axis) => [value, high[axis]]));
}

function boxRegion(box: readonly Interval[]): Region {
  const patch: Patch = (parameters) => box.map(([low, high], axis) => along(low, high, parameters[axis]));
  return { dimension: box.length, patch, box };
}

/** It is exact at both ends. */
export const along = (low: number, high: number, share: number): number =>
  share === 1 ? high : low + share * (high - low);

function axesOf<T>(what: string, parts: Readonly<Partial<Record<(typeof AXES)[number], T>>>): T[] {
  return AXES.slice(0, Math.max(1, AXES.findLastIndex((axis) => parts[axis]) + 1)).map((axis) => {
    const part = parts[axis];
    if (part) return part;
    throw new ProblemError(`${what} lacks ${axis}. Give x; or x and y; or x, y and z.`);
  });
}

function intervalsOf(name: string, box: Box): Interval[] {
  return axesOf(`The box of block ${name}`, box).map((interval, axis) => {
    if (interval[0] < interval[1] && interval.every(Number.isFinite)) return interval;
    throw new ProblemError(
      `Block ${name} has ${AXES[axis]} = [${interval.join(", ")}]. Give two finite ends, the lower first.`,
    );
  });
}

function sampledRegion(name: string, given: NodeArrays, points?: readonly number[]): Region {
  const arrays = axesOf(`The node table of block ${name}`, given);
  const shape = given.shape ?? points;
  if (!shape?.every((count) => Number.isInteger(count) && count >= 2)) {
    throw new ProblemError(`The nodes of block ${name} need a shape, with at least 2 positions along each axis.`);
  }
  const size = shape.reduce((product, count) => product * count, 1);
  for (const [axis, { length }] of arrays.entries()) {
    if (length === size) continue;
    throw new ProblemError(
      `Block ${name} has ${length} values of ${AXES[axis]} for ${shape.join(" × ")} nodes. Give one for each node.`,
    );
  }
  const lines = shape.map((count) => new Float64Array(count).map((_, node) => node / (count - 1)));
  const strides = [1, shape[0], shape[0] * shape[1]];
  const patch: Patch = (parameters) => {
    const place = arrays.map(() => 0);
    const interpolants = lines.map((line, axis) =>
      lagrange(line, parameters[axis], line.length <= ONE_POLYNOMIAL ? line.length : LOCAL_WIDTH),
    );
    forEachWeight(interpolants, strides, (node, weight) => {
      for (let axis = 0; axis < arrays.length; axis++) place[axis] += weight * arrays[axis][node];
    });
    return place;
  };
  return { dimension: shape.length, patch, isSampled: true, ...(`${shape}` === `${points}` && { nodes: arrays }) };
}

/** The map of a block of any shape: the point that has given parameters. */
export function mapOf(block: BlockShape): Mapping {
  const { patch, dimension } = regionOf("given", block);
  return (...parameters) => patch(parameters.slice(0, dimension));
}
