/** The order in which each format lists the nodes of a cell, as indices in its lattice. */

type Indices = readonly number[];

const digits = (table: string): Indices[] => table.split(" ").map((word) => [...word].map(Number));

/** By dimension. All formats list the corners alike: round the bottom, and then round the top. */
export const CORNERS = [[[]], digits("0 1"), digits("00 10 11 01"), digits("000 100 110 010 001 101 111 011")];

const GMSH_EDGES = [[], digits("01"), digits("01 12 23 30"), digits("01 03 04 12 15 23 26 37 45 47 56 67")];

/** A face's first corner, and those that its two axes lead to. */
const GMSH_FACES = digits("031 014 043 125 236 457");

const cornersOf = (dimension: number, degree: number): Indices[] =>
  CORNERS[dimension].map((corner) => corner.map((index) => index * degree));

/**
 * Gmsh manual, "Node ordering": the corners, then the nodes within the edges, the faces and the volume, where each
 * inside is ordered like a whole cell of two degrees less. An incomplete cell stops after its edges.
 */
export function gmshOrder(dimension: number, degree: number, isComplete = true): Indices[] {
  if (degree <= 0) return degree < 0 ? [] : [new Array(dimension).fill(0)];
  const corners = cornersOf(dimension, degree);
  const within = ([first, ...ends]: Indices, steps: Indices): Indices =>
    corners[first].map((start, axis) =>
      ends.reduce((index, end, at) => index + steps[at] * Math.sign(corners[end][axis] - start), start),
    );
  const inside = (dimension: number): Indices[] =>
    gmshOrder(dimension, degree - 2).map((indices) => indices.map((index) => index + 1));

  const edges = GMSH_EDGES[dimension].flatMap((edge) =>
    Array.from({ length: degree - 1 }, (_, i) => within(edge, [i + 1])),
  );
  if (!isComplete || dimension < 2) return [...corners, ...edges];
  const faces = dimension === 3 ? GMSH_FACES.flatMap((face) => inside(2).map((steps) => within(face, steps))) : [];
  return [...corners, ...edges, ...faces, ...inside(dimension)];
}

/** C3D27: the bottom, top and upright edges, the centre, and the faces S1 to S6. C3D20 stops after the edges. */
const ABAQUS_BRICK = [
  ...cornersOf(3, 2),
  ...digits("100 210 120 010 102 212 122 012 001 201 221 021 111 110 112 101 211 121 011"),
];

const MAX_DEGREE = 10;

/** Abaqus has no cells above degree 2. Gmsh writes them nonetheless, in its own order. */
export function abaqusOrder(dimension: number, nodes: number): Indices[] | undefined {
  if (dimension === 1 && nodes === 3) return digits("0 1 2");
  if (dimension === 3 && (nodes === 20 || nodes === 27)) return ABAQUS_BRICK.slice(0, nodes);
  for (const isComplete of [true, false]) {
    for (let degree = 1; degree <= MAX_DEGREE; degree++) {
      const count = isComplete
        ? (degree + 1) ** dimension
        : 2 ** dimension + GMSH_EDGES[dimension].length * (degree - 1);
      if (count === nodes) return gmshOrder(dimension, degree, isComplete);
    }
  }
  return undefined;
}
