import { LinearMap, type Space, weightedSpace } from "../algebra/linear-map.js";
import { Sparse } from "../algebra/sparse.js";
import type { Grid } from "../grid/grid.js";
import type { Mesh } from "../grid/mesh.js";

/** The low and the high side along x, y and z. */
export const SIDES = ["west", "east", "south", "north", "bottom", "top"] as const;
export type Side = (typeof SIDES)[number];

/** One side of a block, in any dimension, with the operators that take a field to it. */
export class Face {
  readonly axis: number;
  /** The sign of the outward normal along the axis. */
  readonly normal: -1 | 1;
  /** The other axes. The face's nodes are numbered with the first of them fastest. */
  readonly tangents: readonly number[];

  constructor(
    readonly mesh: Mesh,
    readonly grid: Grid,
    readonly side: Side,
  ) {
    this.axis = SIDES.indexOf(side) >> 1;
    this.normal = SIDES.indexOf(side) % 2 === 0 ? -1 : 1;
    this.tangents = [...grid.shape.keys()].filter((axis) => axis !== this.axis);
  }

  get name(): string {
    return `${this.grid.name}.${this.side}`;
  }

  /** Where the face lies along its axis. */
  get position(): number {
    return this.grid.intervals[this.axis][this.normal < 0 ? 0 : 1];
  }

  /** The grid spacing across the face. */
  get spacing(): number {
    return this.grid.spacing[this.axis];
  }

  /** The elements of a field that lie on the face. */
  get elements(): Int32Array {
    const { offset, shape, strides } = this.grid;
    const first = offset + (this.normal < 0 ? 0 : (shape[this.axis] - 1) * strides[this.axis]);
    return Int32Array.from(this.overNodes(first, (element, axis, index) => element + index * strides[axis]));
  }

  /** Functions on the face, with its quadrature. */
  get space(): Space {
    return weightedSpace(this.overNodes(1, (weight, axis, index) => weight * this.grid.weights[axis][index]));
  }

  /** e: the values on the face. */
  get restriction(): LinearMap {
    return this.trace([1]);
  }

  /** d: the derivative along the outward normal. */
  get normalDerivative(): LinearMap {
    return this.trace((this.grid.operator.boundaryDerivative ?? []).map((weight) => -weight / this.spacing));
  }

  /** A stencil that starts on the face and runs into the block. */
  private trace(stencil: readonly number[]): LinearMap {
    const inwards = -this.normal * this.grid.strides[this.axis];
    const matrix = Sparse.of((put) => {
      for (const [node, element] of this.elements.entries()) {
        for (const [depth, weight] of stencil.entries()) put(node, element + depth * inwards, weight);
      }
    });
    return new LinearMap(this.space, this.mesh, matrix);
  }

  private overNodes(start: number, extend: (value: number, axis: number, index: number) => number): number[] {
    return this.tangents.reduce(
      (values, axis) =>
        Array.from({ length: this.grid.shape[axis] }).flatMap((_, index) =>
          values.map((value) => extend(value, axis, index)),
        ),
      [start],
    );
  }
}

export function facesOf(mesh: Mesh): Face[] {
  return mesh.grids.flatMap((grid) => SIDES.slice(0, 2 * grid.shape.length).map((side) => new Face(mesh, grid, side)));
}
