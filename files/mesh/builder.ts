/** What all mesh formats come down to: numbered nodes, cells on them, and names on cells and on their sides. */
import { type Mapping, type Point, SIDES, type Side } from "../../solver/grid/shape.js";
import { FileError } from "../errors.js";
import { equispaced, type Lattice, mapOf, placeOf } from "./lattice.js";
import type { Records } from "./records.js";

export interface Cell {
  /** Its number in the file. */
  readonly id: number;
  /** From r, s and q in [0, 1] to x, y and z; in 2D, without q and z. */
  readonly map: Mapping;
  /** The names of the boundaries that its sides lie on. */
  readonly sides: Readonly<Partial<Record<Side, readonly string[]>>>;
  /** The names of the groups that it belongs to. */
  readonly regions: readonly string[];
}

export interface Mesh {
  readonly dimension: number;
  readonly cells: readonly Cell[];
}

/** A cell, or a piece of boundary. */
export interface Element {
  readonly id: number;
  /** The numbers of its corner nodes, with the first axis fastest. */
  readonly corners: readonly number[];
  lattice: Lattice;
  readonly names: Set<string>;
}

const keyOf = (corners: readonly number[]): string => corners.toSorted((a, b) => a - b).join();

export function cornersOfSide({ corners }: Element, side: Side): number[] {
  const at = SIDES.indexOf(side);
  return corners.filter((_, corner) => ((corner >> (at >> 1)) & 1) === at % 2);
}

export const sidesOf = ({ lattice }: Element): Side[] => SIDES.slice(0, 2 * lattice.dimension);

export class MeshBuilder {
  readonly nodes = new Map<number, Point>();
  /** Both by their corners. Gmsh 2.2 repeats an element for each group that it is in. */
  private readonly elements = new Map<string, Element>();
  private readonly sideNames = new Map<string, Set<string>>();

  constructor(private readonly records: Records) {}

  addNode(id: number, point: Point): void {
    if (this.nodes.has(id)) this.records.fail(`node ${id} is defined twice. Export the mesh as one part.`);
    this.nodes.set(id, point);
  }

  /** `order` has the lattice indices of each of the `nodes`. */
  addElement(id: number, nodes: readonly number[], order: readonly (readonly number[])[]): Element {
    const [dimension, degree] = [order[0].length, Math.max(1, ...order.flat())];
    const corners: number[] = [];
    const points: Point[] = [];
    for (const [at, indices] of order.entries()) {
      points[placeOf(indices, degree)] =
        this.nodes.get(nodes[at]) ??
        this.records.fail(
          `element ${id} has node ${nodes[at]}, which is not defined. Check the line, and the nodes above.`,
        );
      if (indices.every((index) => index % degree === 0)) corners[placeOf(indices.map(Math.sign), 1)] = nodes[at];
    }
    if (dimension > 1 && new Set(corners).size < corners.length)
      this.records.fail(`element ${id} has the same node at two corners. Mesh without collapsed cells.`);
    const key = keyOf(corners);
    const element = this.elements.get(key) ?? {
      id,
      corners,
      lattice: { dimension, knots: equispaced(degree), points },
      names: new Set(),
    };
    this.elements.set(key, element);
    return element;
  }

  nameSide(corners: readonly number[], name: string): void {
    const key = keyOf(corners);
    this.sideNames.set(key, (this.sideNames.get(key) ?? new Set<string>()).add(name));
  }

  /** The elements of the highest dimension. */
  cells(): Element[] {
    const cells = [this.ofDimension(3), this.ofDimension(2)].find((list) => list.length > 0);
    if (cells) return cells;
    throw new FileError(
      "it has no quadrilaterals or hexahedra. Check that it is whole, and in Gmsh put the surface or volume in a physical group.",
    );
  }

  /** The corners of each side that only one cell has. */
  outerSides(): number[][] {
    const outer = new Map<string, number[]>();
    for (const corners of this.allSides()) if (!outer.delete(keyOf(corners))) outer.set(keyOf(corners), corners);
    return [...outer.values()];
  }

  /** In words: a piece of boundary that is no side of any cell, or an outer side that the pieces leave bare. */
  boundaryFault(): string | undefined {
    const pieces = this.ofDimension(this.cells()[0].lattice.dimension - 1);
    const sides = new Set(this.allSides().map(keyOf));
    const stray = pieces.find(({ corners }) => !sides.has(keyOf(corners)));
    if (stray) return `boundary element ${stray.id} belongs to no cell`;
    const bare = pieces.length > 0 && this.outerSides().find((corners) => !this.elements.has(keyOf(corners)));
    return bare ? `nothing lies beyond the side with the nodes ${bare.join(", ")}` : undefined;
  }

  build(): Mesh {
    const cells = this.cells();
    const { dimension } = cells[0].lattice;
    if (dimension === 2) requireFlat(cells);
    const namesOn = (cell: Element, side: Side): string[] => {
      const key = keyOf(cornersOfSide(cell, side));
      return [...new Set([...(this.sideNames.get(key) ?? []), ...(this.elements.get(key)?.names ?? [])])];
    };
    return {
      dimension,
      cells: cells.map((cell) => ({
        id: cell.id,
        map: mapOf(cell.lattice),
        sides: Object.fromEntries(
          sidesOf(cell)
            .map((side) => [side, namesOn(cell, side)] as const)
            .filter(([, names]) => names.length > 0),
        ),
        regions: [...cell.names],
      })),
    };
  }

  private ofDimension(dimension: number): Element[] {
    return [...this.elements.values()].filter(({ lattice }) => lattice.dimension === dimension);
  }

  private allSides(): number[][] {
    return this.cells().flatMap((cell) => sidesOf(cell).map((side) => cornersOfSide(cell, side)));
  }
}

function requireFlat(cells: readonly Element[]): void {
  const pointsOf = ({ lattice }: Element): Point[] => lattice.points.filter((point) => point !== undefined);
  const [[x0, y0, z0]] = pointsOf(cells[0]);
  const size = cells.flatMap(pointsOf).reduce((most, [x, y]) => Math.max(most, Math.hypot(x - x0, y - y0)), 0);
  const tilted = cells.find((cell) => pointsOf(cell).some(([, , z]) => Math.abs(z - z0) > 1e-6 * size));
  if (!tilted) return;
  throw new FileError(
    `quadrilateral ${tilted.id} leaves the plane z = ${z0}. Lay a 2D mesh in x and y; for a 3D one, export its hexahedra too.`,
  );
}
