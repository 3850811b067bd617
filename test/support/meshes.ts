/** One mesh in every format: the rectangle [0, 2] × [0, 1] in two cells, whose east side bulges to x = 2.25. */
const NODES = ["0 0", "1 0", "2 0", "0 1", "1 1", "2 1", "1.5 0", "2.25 0.5", "1.5 1", "1 0.5"].map((xy) => `${xy} 0`);

const NAMES = `$PhysicalNames
4
1 1 "inlet"
1 2 "far wall"
2 3 "air"
2 4 "foam"
$EndPhysicalNames`;

export const GMSH_2 = `$MeshFormat
2.2 0 8
$EndMeshFormat
${NAMES}
$Nodes
10
${NODES.map((node, at) => `${at + 1} ${node}`).join("\n")}
$EndNodes
$Elements
4
3 1 2 1 1 1 4
4 8 2 2 2 3 6 8
1 3 2 3 1 1 2 5 4
2 16 2 4 2 2 3 6 5 7 8 9 10
$EndElements
`;

export const GMSH_4 = `$MeshFormat
4.1 0 8
$EndMeshFormat
${NAMES}
$Entities
0 2 2 0
1 0 0 0 0 1 0 1 1 0
2 2 0 0 2.25 1 0 1 2 0
1 0 0 0 1 1 0 1 3 0
2 1 0 0 2.25 1 0 1 4 0
$EndEntities
$Nodes
1 10 1 10
2 1 0 10
${NODES.map((_, at) => at + 1).join("\n")}
${NODES.join("\n")}
$EndNodes
$Elements
4 4 1 4
1 1 1 1
3 1 4
1 2 8 1
4 3 6 8
2 1 3 1
1 1 2 5 4
2 2 16 1
2 2 3 6 5 7 8 9 10
$EndElements
`;

export const ABAQUS = `*Heading
 Two cells
*Part, name=Duct
*Node
${NODES.map((node, at) => `${at + 1}, ${node.replaceAll(" ", ", ")}`).join("\n")}
*Element, type=CPS4R, elset=air
1, 1, 2, 5, 4
** The curved one
*Element, type=AC2D8, elset=foam
2, 2, 3, 6, 5, 7, 8, 9, 10
*Nset, nset=inlet, generate
1, 4, 3
*Surface, type=ELEMENT, name="far wall"
foam, S2
*End Part
`;

const CURVED_CELL = `0 1 0 0\n2 0 0\n2.25 0.5 0\n2 1 0`;

const ism = (head, edges = "", [air, foam] = ["", ""]) => `${head}
${NODES.slice(0, 6).join("\n")}${edges}
1 2 5 4 ${air}
0 0 0 0
--- --- --- inlet
2 3 6 5 ${foam}
${CURVED_CELL}
--- far --- ---
`;

const EDGES = "\n1 2 1 0 1 0\n2 5 1 2 2 4\n4 5 1 0 3 0\n1 4 1 0 4 0\n2 3 2 0 1 0\n3 6 2 0 2 0\n5 6 2 0 3 0";

export const ISM = ism("6 2 2");
export const ISM_V2 = ism("ISM-V2\n6 7 2 2", EDGES);
export const ISM_MM = ism("ISM-MM\n6 7 2 2", EDGES, ["air", "foam"]);

export const HOHQMESH_ABAQUS = `*Heading
 File created by HOHQMesh
*NODE
${NODES.slice(0, 6)
  .map((node, at) => `${at + 1}, ${node.replaceAll(" ", ", ")}`)
  .join("\n")}
*ELEMENT, type=CPS4, ELSET=Surface1
1, 1, 2, 5, 4
2, 2, 3, 6, 5
${`***** HOHQMesh boundary information ***** **
mesh polynomial degree = 2
1 2 5 4
0 0 0 0
2 3 6 5
${CURVED_CELL}
inlet --- --- ---
--- far --- ---`.replace(/^/gm, "** ")}
`;

/** The area or volume of a mesh, by a Gauss rule in each cell. A cell that folds makes it NaN. */
export function measure({ cells, dimension }) {
  const rule = [-0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526].map((x) => ({
    at: (1 + x) / 2,
    weight: (Math.abs(x) > 0.5 ? 0.3478548451374538 : 0.6521451548625462) / 2,
  }));
  const last = dimension === 3 ? rule : [{ at: 0, weight: 1 }];
  const points = rule.flatMap((r) => rule.flatMap((s) => last.map((q) => [r, s, q])));
  return cells.reduce((total, { map }) => {
    const parts = points.map((point) => {
      const at = point.map(({ at }) => at);
      const [a, b, c = [0, 0, 1]] = at.slice(0, dimension).map((value, axis) => {
        const [low, high] = [-1e-5, 1e-5].map((step) => map(...at.with(axis, value + step)));
        return [0, 1, 2].map((i) => (high[i] - low[i]) / 2e-5 || 0);
      });
      const jacobian = a.reduce(
        (sum, _, i) => sum + a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]),
        0,
      );
      return point.reduce((product, { weight }) => product * weight, jacobian);
    });
    const isFolded = parts.some((part) => part * parts[0] <= 0);
    return total + (isFolded ? Number.NaN : Math.abs(parts.reduce((sum, part) => sum + part)));
  }, 0);
}

/** A point off the middle of each side that has that name. */
export function pointsOn({ cells }, name) {
  const sides = ["west", "east", "south", "north", "bottom", "top"];
  return cells.flatMap(({ map, sides: names }) =>
    sides.flatMap((side, at) => (names[side]?.includes(name) ? [map(...[0.3, 0.6, 0.2].with(at >> 1, at % 2))] : [])),
  );
}
