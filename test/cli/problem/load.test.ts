import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { parseTable } from "../../../files/arrays/csv.js";
import { encodeNpy } from "../../../files/arrays/npy.js";
import { readNpy } from "../../../files/index.js";
import { byparts, expectRefusal, jsonOf, scratch } from "../../support/cli.js";
import { ABAQUS, GMSH_4, ISM_MM } from "../../support/meshes.js";

const problemWith = (block, rest = "") => `equation: wave
operators: { order: 4 }
blocks:
  one: { ${block} }
exact: sin(x + 2*y) * cos(2*t)
time: { end: 0.1, steps: 40 }
${rest.includes("boundary") ? "" : "boundary: { default: neumann, west: dirichlet }"}
${rest}
`;

const ring = (r, s) => [Math.cos, Math.sin].map((f) => (1 + r) * f((Math.PI / 2) * s));
const NODES = Array.from({ length: 17 * 21 }, (_, at) => ring((at % 17) / 16, Math.floor(at / 17) / 20));
const RING = "map: { x: (1 + r)*cos(pi/2*s), y: (1 + r)*sin(pi/2*s) }, points: [17, 21]";

function withFiles() {
  const file = scratch();
  const npy = (name, shape, values) => file(name, encodeNpy({ shape, values: Float64Array.from(values) }));
  const [x, y] = [0, 1].map((axis) => NODES.map((node) => node[axis]));
  npy("x.npy", [21, 17], x);
  npy("y.npy", [21, 17], y);
  npy("last.npy", [21, 17, 2], NODES.flat());
  npy("first.npy", [2, 21, 17], [...x, ...y]);
  file("nodes.csv", `node;Y;X\n${NODES.map(([x, y], at) => `${at};${y};${x}`).join("\n")}`);
  file("line.csv", "x,y\n1,0\n1.2,0\n2,0\n");
  file("speed.csv", "1,1.4\n1.2,2\n");
  for (const [name, text] of Object.entries({ "two.msh": GMSH_4, "two.inp": ABAQUS, "two.mesh": ISM_MM }))
    file(name, text);
  file("cut.msh", GMSH_4.slice(0, -40));
  return file;
}

const errorOf = async (file, ...parts) => (await jsonOf("run", file("problem.yaml", problemWith(...parts)))).error.l2;

it.each([
  "edges: { west: { x: cos(pi/2*t), y: sin(pi/2*t) }, east: { arc: [[0, 2], [1.2, 1.6], [2, 0]] } }, points: [17, 21]",
  `edges: { West: { x: cos(pi/2*s), y: sin(pi/2*s) }, east: { x: 2*sin(pi/2*s), y: 2*cos(pi/2*s) },
     south: { file: line.csv }, north: [[0, 2], [0, 1]] }, points: [17, 21]`,
  "nodes: { x: x.npy, y: y.npy }",
  "nodes: { file: last.npy }",
  "nodes: { file: first.npy }",
  "nodes: { file: nodes.csv }, points: [17, 21]",
])("a quarter ring by %s is the one by its map", async (block) => {
  const file = withFiles();
  const [error, expected] = [await errorOf(file, block), await errorOf(file, RING)];
  expect(expected).toBeLessThan(1e-4);
  expect(error / expected).toBeCloseTo(1, 6);
});

it("takes nodes that stand in the file, and a medium from a file, as their formulas", async () => {
  const file = withFiles();
  const sampled = await errorOf(
    file,
    "nodes: { x: [[0, 2], [0, 3/2]], y: [[0, 0], [2, 2]] }, points: 21",
    "speed: { file: speed.csv, box: { x: [0, 2], y: [0, 2] } }",
  );
  const stated = await errorOf(
    file,
    "map: { x: r*(2 - s/2), y: 2*s }, points: 21",
    "speed: 1 + 0.2*x + 0.1*y + 0.1*x*y",
  );
  expect(stated).toBeLessThan(1e-3);
  expect(sampled / stated).toBeCloseTo(1, 4);
});

describe("forcing and data follow from `exact`", () => {
  it.each([
    [
      "with Robin and outflow sides",
      RING,
      "constants: { ripple: sin(x*y) }\nspeed: 2 + ripple\nboundary: { default: outflow, east: { type: robin, coefficient: 1 + y } }",
    ],
    ["on a surface", "map: { x: r + s^2/4, y: s, z: sin(2*r)*s }, points: 21", "speed: 1 + z/4"],
    ["on elements", RING.replace("points: [17, 21]", "element: { degree: 3 }, cells: [2, 3]"), "speed: 2 + sin(x*y)"],
    ["on the cells of a mesh", "mesh: two.msh, points: 15", "boundary: { default: neumann, Inlet: dirichlet }"],
  ])("%s", async (_, block, rest) => {
    const { rates } = await jsonOf("converge", withFiles()("problem.yaml", problemWith(block, rest)), "--levels", "2");
    expect(rates[0]).toBeGreaterThan(3.5);
  });
});

it.each(["two.msh", "two.inp", "two.mesh"])("the regions of %s get their own speed and method", async (mesh) => {
  const file = withFiles();
  // Its flux 4 cos(x − 1) is the same on both sides of x = 1.
  const foam = "speed: 2, exact: sin(x - 1)*cos(t), points: 19";
  const block = `mesh: ${mesh}, element: { degree: 7 }, exact: 4*sin(x - 1)*cos(t), regions: { FOAM: { ${foam} } }`;
  const rest =
    "boundary: { default: neumann, one.inlet: dirichlet }\noutput: { snapshots: 1, frames: 0, formats: [npy] }";
  const { points, error } = await jsonOf("run", file("problem.yaml", problemWith(block, rest)), "--out", file("out"));
  expect([points, error.l2 < 1e-5]).toEqual([8 * 8 + 19 * 19, true]);
  expect(
    ["one", "one-2"].map((name) => [
      readNpy(file(`out/snapshots/u-0001-${name}.npy`)).shape,
      ...readNpy(file(`out/grid/${name}-cells.npy`)).values,
    ]),
  ).toEqual([
    [[1, 8, 8], 1],
    [[1, 19, 19], 2],
  ]);
});

it.each([
  ["{ type: ricker, frequency: 5, delay: 0.3 }", (t) => (t - 0.3) * Math.exp(-((5 * Math.PI * (t - 0.3)) ** 2))],
  ["{ file: wavelet.csv, dt: 0.005, delay: 0.05 }", (t) => Math.exp(-200 * (t - 0.35) ** 2)],
  ["-400*(t - 0.3)*exp(-200*(t - 0.3)^2)", (t) => Math.exp(-200 * (t - 0.3) ** 2)],
  ["{ type: gaussian, width: 0.04 }", (t) => (t < 0 ? 0 : t > 0.48 ? 1 : t === 0.24 ? 0.5 : undefined)],
])("a source of %s sends out its integral", async (wavelet, integral) => {
  const file = scratch();
  file(
    "wavelet.csv",
    Array.from({ length: 121 }, (_, at) => -400 * (at / 200 - 0.3) * Math.exp(-200 * (at / 200 - 0.3) ** 2)).join("\n"),
  );
  const problem = `equation: wave
operators: { order: 6 }
blocks: { line: { box: { x: [0, 2] }, points: 401 } }
sources: [{ at: 0.503, amplitude: 2, wavelet: ${wavelet} }]
receivers: { row: { from: 0.703, to: 0.903, count: 3 }, back: [0.303] }
boundary: outflow
time: { end: 1, steps: 400 }
output: { snapshots: 0, frames: 0 }`;
  await jsonOf("run", file("problem.yaml", problem), "--out", file("out"));
  const { header, rows } = parseTable(readFileSync(file("out/traces.csv"), "utf8"));
  expect(header).toEqual(["t", "row-1", "row-2", "row-3", "back"]);
  const errors = rows.flatMap(([t, ...values]) =>
    [0.2, 0.3, 0.4, 0.2]
      .map((distance, at) => values[at] - integral(+(t - distance).toFixed(9)))
      .filter(Number.isFinite),
  );
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-4);
});

it.each([
  ["map: { x: r*(r - 0.7), y: s }, points: 21", "", /Block one folds.*r = /],
  [RING, "speed: 1 - x", /speed.*x = .*y = /],
  [RING, "sources: [{ at: [0.1, 0.2], wavelet: sin(t) }]", /x = 0.1, y = 0.2/],
  [
    RING,
    "sources: [{ at: [1, 1], wavelet: { type: ricker, freqency: 3 } }]",
    /line 8: sources.0.wavelet: .*Did you mean "frequency"/,
  ],
  [RING, "sources: [{ at: [1, 1], wavelet: { type: riker, frequency: 3 } }]", /wavelet.type: "riker".*ricker/],
  [RING, "receivers: { a: { from: [1, 1], to: [1, 1.2], count: 1 } }", /receivers.a.count: it is 1/],
  [RING, "constants: { r: 2 }", /line 4: blocks.one.map.x: r is both a constant and a parameter/],
  [RING, "speed: { file: speed.csv, box: { x: [0, 1], y: [0, 2] } }", /speed.csv covers x from 0 to 1/],
  [RING, "speed: { file: none.csv }", /line 8: speed: Cannot read .*none.csv/],
  [RING, "speed: rock.npy", /write { file: rock.npy }/],
  [RING, "constants: { rise: 1 + t }\nspeed: rise", /line 9: speed: a constant in it depends on t/],
  [RING, "sources: [{ at: [1, 1], wavelet: { type: gaussian, frequency: 3 } }]", /gaussian takes a width/],
  [RING, "speed: 1,500", /line 8: speed: the comma in "1,500"/],
  [`${RING}, mesh: two.msh`, "", /both map and mesh/],
  [`${RING}, element: { degree: 3 }`, "", /either points/],
  ["map: { x: r, y: r^2 }, points: [21, 21]", "", /1 of the parameters.*2 axes/],
  ["edges: { south: [[0, 0], [1, 0]], nord: [[0, 1], [1, 1]] }, points: 21", "", /edges.nord: there is no such edge/],
  ["nodes: { x: x.npy, y: y.npy }, points: [21, 17]", "", /points: the nodes are 17 × 21/],
  ["nodes: { file: nodes.csv }, points: [17, 20]", "", /357 nodes, not 17 × 20/],
  ["nodes: { x: x.npy, y: y.npy, z: x.npy }", "", /forcing: on a surface/],
  ["mesh: cut.msh, points: 15", "", /line 4: blocks.one.mesh: .*cut.msh: line \d+: .*cut off/],
  [
    "mesh: two.msh, points: 15",
    "boundary: { default: neumann, inlt: dirichlet }",
    /"inlt" names no side.*inlet, far wall/,
  ],
  ["mesh: two.msh, points: 15, regions: { water: { speed: 2 } }", "", /no such region. Use one of: air, foam/],
])("says where a problem is at fault: %s %s", async (block, rest, cause) => {
  expectRefusal(await byparts("run", withFiles()("problem.yaml", problemWith(block, rest))), 2, cause);
});
