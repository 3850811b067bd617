import type { CompiledOperator } from "../../generated/src/index.js";
import { ProblemError } from "../errors.js";
import { normWeights } from "./matrices.js";

export const AXES = ["x", "y", "z"] as const;

export type Interval = readonly [low: number, high: number];

/** A Cartesian block. The axes that its box names give the dimension. */
export interface BlockShape {
  readonly box: { readonly x: Interval; readonly y?: Interval; readonly z?: Interval };
  /** The nodes along each axis, both ends included. */
  readonly points: readonly number[];
}

/** Rows of at least this many nodes are padded to whole cache lines. */
const PADDED_FROM = 128;
const CACHE_LINE = 8;

const toCacheLines = (length: number): number => Math.ceil(length / CACHE_LINE) * CACHE_LINE;

/** The nodes of one block, and their place in a field that holds all blocks. x is the contiguous axis. */
export class Grid {
  readonly intervals: readonly Interval[];
  readonly shape: readonly number[];
  readonly spacing: readonly number[];
  readonly strides: readonly number[];
  readonly points: number;
  /** The elements that it takes in a field, padding included. */
  readonly length: number;
  /** The positions of the nodes, and their weights in the norm, along each axis. */
  readonly coordinates: readonly Float64Array[];
  readonly weights: readonly Float64Array[];

  constructor(
    readonly name: string,
    block: BlockShape,
    readonly operator: CompiledOperator<"d2">,
    readonly offset: number,
  ) {
    this.intervals = intervalsOf(name, block, operator);
    this.shape = [...block.points];
    this.spacing = this.intervals.map(([low, high], axis) => (high - low) / (this.shape[axis] - 1));
    const [nx, ny = 1, nz = 1] = this.shape;
    const row = nx >= PADDED_FROM ? toCacheLines(nx) : nx;
    this.strides = [1, row, row * ny].slice(0, this.shape.length);
    this.points = nx * ny * nz;
    this.length = toCacheLines(row * ny * nz);
    if (offset + this.length >= 2 ** 31) {
      throw new ProblemError(`Block ${name} takes the problem past 2³¹ points, more than a field can hold. Use fewer.`);
    }
    this.coordinates = this.intervals.map(([low, high], axis) =>
      new Float64Array(this.shape[axis]).map((_, i, { length }) =>
        i === length - 1 ? high : low + i * this.spacing[axis],
      ),
    );
    this.weights = this.shape.map((points, axis) => normWeights(operator, points, this.spacing[axis]));
  }

  /** This block's part of a field. */
  view(field: Float64Array): Float64Array {
    return field.subarray(this.offset, this.offset + this.length);
  }

  /** The indices, along each axis, of the node at that element of a field. */
  nodeAt(element: number): number[] {
    const { strides } = this;
    return strides.map((stride, axis) =>
      Math.floor(((element - this.offset) % (strides[axis + 1] ?? Infinity)) / stride),
    );
  }

  /** Visits each line along x: where it starts in the block's view, its y and z, and its weight in the norm. */
  forEachLine(visit: (start: number, y: number, z: number, weight: number) => void): void {
    const [, ys = [0], zs = [0]] = this.coordinates;
    const [, wy = [1], wz = [1]] = this.weights;
    const [, sy = 0, sz = 0] = this.strides;
    for (let k = 0; k < zs.length; k++) {
      for (let j = 0; j < ys.length; j++) visit(j * sy + k * sz, ys[j], zs[k], wy[j] * wz[k]);
    }
  }

  /** The inner product of two views in the norm H; or of the layers `from` to `to` of the last axis, which they start with. */
  inner(u: Float64Array, v: Float64Array, from = 0, to = Infinity): number {
    const [wx, wy = [1], wz = [1]] = this.weights.with(-1, this.weights[this.shape.length - 1].subarray(from, to));
    const [, sy = 0, sz = 0] = this.strides;
    let sum = 0;
    for (let k = 0; k < wz.length; k++) {
      for (let j = 0; j < wy.length; j++) sum += wy[j] * wz[k] * weightedDot(wx, u, v, j * sy + k * sz);
    }
    return sum;
  }
}

function weightedDot(weights: Float64Array, u: Float64Array, v: Float64Array, start: number): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i] * u[start + i] * v[start + i];
  return sum;
}

function intervalsOf(name: string, { box, points }: BlockShape, { order, minPoints }: CompiledOperator): Interval[] {
  const axes = AXES.slice(0, Math.max(1, AXES.findLastIndex((axis) => box[axis]) + 1));
  if (points.length !== axes.length) {
    throw new ProblemError(
      `Block ${name} has a box in ${axes.join(", ")} but ${points.length} point count(s). Give one per axis.`,
    );
  }
  return axes.map((axis, at) => {
    const interval = box[axis];
    if (!interval) throw new ProblemError(`The box of block ${name} lacks ${axis}. Give x; or x and y; or x, y and z.`);
    if (!(interval[0] < interval[1] && interval.every(Number.isFinite))) {
      throw new ProblemError(
        `Block ${name} has ${axis} = [${interval.join(", ")}]. Give two finite ends, the lower first.`,
      );
    }
    if (!Number.isInteger(points[at])) {
      throw new ProblemError(`Block ${name} has ${points[at]} points along ${axis}. Give a whole number.`);
    }
    if (points[at] < minPoints) {
      throw new ProblemError(
        `Block ${name} has ${points[at]} points along ${axis}, but order ${order} needs at least ${minPoints} (minPoints). ` +
          "Add points, or lower the order.",
      );
    }
    return interval;
  });
}
