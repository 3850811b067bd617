import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { FileError, readMesh } from "../../../files/index.js";
import { parseMesh } from "../../../files/mesh/read.js";
import {
  ABAQUS,
  GMSH_2,
  GMSH_4,
  HOHQMESH_ABAQUS,
  ISM,
  ISM_MM,
  ISM_V2,
  measure,
  pointsOn,
} from "../../support/meshes.js";
import { describeShared, shared } from "../../support/shared.js";
import { SAVED } from "../../support/variants.js";

const parse = (text) => parseMesh(Buffer.from(text));

const SAMPLES = Object.entries({ GMSH_2, GMSH_4, ABAQUS, HOHQMESH_ABAQUS, ISM, ISM_V2, ISM_MM });

const summary = (mesh) => mesh.cells.map(({ id, map, sides }) => [id, map(0.75, 0.5), Object.keys(sides)]);

const TWO_CELLS = [
  [1, [0.75, 0.5], ["west"]],
  [2, [expect.closeTo(1.9375, 14), expect.closeTo(0.5, 14)], ["east"]],
];

describe.each(SAMPLES)("%s", (_, text) => {
  it("gives the cells, their curved side and their names", () => {
    const mesh = parse(text);
    expect(summary(mesh)).toEqual(TWO_CELLS);
    expect(measure(mesh)).toBeCloseTo(2 + 1 / 6, 8);
    expect(mesh.cells.flatMap(({ sides }) => Object.values(sides))).toEqual([
      ["inlet"],
      [expect.stringMatching(/^far/)],
    ]);
  });

  it.each(
    Object.entries({
      ...SAVED,
      "in capitals": (text) => text.toUpperCase(),
      "with tabs": (text) => text.replace(/(?<=[\d,]) (?=\d)/g, "\t"),
      "with Fortran's exponents": (text) => text.replaceAll("2.25", "0.225D+01"),
      "with semicolons and decimal commas": (text) =>
        text.replace(/^.*\d\.\d*5\b.*$/gm, (line) => line.replace(/(?<=\d),? /g, ";").replaceAll(".", ",")),
    }),
  )("reads alike %s", (_, save) => {
    expect(summary(parse(save(text)))).toEqual(TWO_CELLS);
  });

  it("is refused, with the line, when it is cut off after any line", () => {
    const lines = text.trimEnd().split("\n");
    for (let count = 3; count < lines.length; count++) {
      // Without HOHQMesh's comments, what is left is a whole mesh of straight cells.
      if (lines[count].includes("boundary information") || lines[count - 1] === "** The curved one") continue;
      expect(() => parse(lines.slice(0, count).join("\n"))).toThrow(new RegExp(`^line ${count}: .*cut off`));
    }
  });

  it("gives a mesh or a plain refusal, however it is damaged", () => {
    const words = text.split(/(\s+)/);
    const junk = fc.constantFrom("", "0", "-1", "3", "99999999999", "1e999", "x", "*", "$Nodes", ",", "\n", "0.5");
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(words.length - 1), junk), { minLength: 1, maxLength: 3 }), (changes) => {
        try {
          const { cells } = parse(changes.reduce((all, [at, word]) => all.with(at, word), words).join(""));
          expect(cells.flatMap(({ map }) => map(0.5, 0.5, 0.5)).every(Number.isFinite)).toBe(true);
        } catch (error) {
          expect(error).toBeInstanceOf(FileError);
        }
      }),
    );
  });
});

it.each([GMSH_2, GMSH_4, ABAQUS, ISM_MM])("names the regions (%#)", (text) => {
  expect(parse(text).cells.map(({ regions }) => regions)).toEqual([["air"], ["foam"]]);
});

it("reads an ISM hexahedron, whose faces come in the order −y +y −z +x +z −x", () => {
  const corners = ["0 0 0", "1 0 0", "1 1 0", "0 1 0", "0 0 1", "1 0 1", "1 1 1", "0 1 1"];
  const top = [0, 0.5, 1].flatMap((y) => [0, 0.5, 1].map((x) => `${x} ${y} ${x === 0.5 && y === 0 ? 1.2 : 1}`));
  const mesh = parse(["8 1 2", ...corners, "1 2 3 4 5 6 7 8", "0 0 0 0 1 0", ...top, "a b c d e f"].join("\n"));
  const [{ map, sides }] = mesh.cells;
  expect(sides).toEqual({ south: ["a"], north: ["b"], bottom: ["c"], east: ["d"], top: ["e"], west: ["f"] });
  expect(map(0.5, 0, 0.5)).toEqual([0.5, 0, 0.6].map((value) => expect.closeTo(value, 14)));
});

it.each([
  [GMSH_2, "1 3 2 3 1 1 2 5 4", "1 2 2 3 1 1 2 5", /line 28: element 1 is a triangle.*SubdivisionAlgorithm/],
  [GMSH_2, "1 2 5 4", "1 2 55 4", /line 28: element 1 has node 55, which is not defined/],
  [GMSH_2, "2.25 0.5 0", "2.25 0.5 1", /quadrilateral 2 leaves the plane/],
  [GMSH_4, "4.1 0", "4 0", /line 2: this is version "4"/],
  [ABAQUS, "CPS4R", "CPS3", /line 15: elements of type "CPS3" cannot serve/],
  [ABAQUS, "foam, S2", "fome, S2", /line 23: there is no element set "fome"/],
  [ABAQUS, "*End Part", "*Include, input=more.inp", /line 24: .*another file/],
  [
    ISM,
    "2 0 0\n2.25 0.5 0\n2 1 0",
    "2 1 0\n2.25 0.5 0\n2 0 0",
    /line 13: side 2 of element 2 does not run through its corners/,
  ],
  [ISM, "2.25", "2.2x", /line 14: "2.2x" stands where/],
  [ISM, "6 2 2", "6 1 2", /line 11: the file goes on after the 1 elements/],
  [ISM, ISM, "solid cube", /not how a Gmsh, Abaqus or ISM mesh begins/],
  [ISM, ISM, "", /empty/],
])("says where a mesh is at fault (%#)", (text, from, to, cause) => {
  expect(() => parse(text.replace(from, to))).toThrow(cause);
});

describeShared("the reference meshes", () => {
  const read = (name) => readMesh(shared(`reference/meshes/${name}`));

  it.each([12, 21, 42, 84, 340])("the disc of %i cells is round", (count) => {
    const mesh = read(`disc-${count}.mesh`);
    const names = new Set(mesh.cells.flatMap(({ sides }) => Object.values(sides).flat()));
    const rim = [...names].flatMap((name) => pointsOn(mesh, name));
    expect([mesh.cells.length, measure(mesh)]).toEqual([count, expect.closeTo(Math.PI, 5)]);
    expect(Math.max(...rim.map((point) => Math.abs(Math.hypot(...point) - 1)))).toBeLessThan(1e-6);
  });

  it("the seabed meets the water at y = 0", () => {
    const mesh = read("seabed.mesh");
    expect(mesh.cells).toHaveLength(940);
    expect(pointsOn(mesh, "interface").map(([, y]) => y)).toEqual(Array(25).fill(expect.closeTo(0, 9)));
    expect(measure(mesh)).toBeLessThan(100 * 100);
  });

  it("Cubit's square has its four sides, and two regions", () => {
    const mesh = read("square-circle-56.inp");
    expect([mesh.cells.length, measure(mesh)]).toEqual([56, expect.closeTo(16, 5)]);
    for (const name of ["SS1", "SS2", "SS3", "SS4"])
      expect(new Set(pointsOn(mesh, name).map((point) => Math.max(...point.map(Math.abs)).toFixed(6)))).toEqual(
        new Set(["2.000000"]),
      );
    expect(mesh.cells.every(({ regions }) => regions.includes("EB1") !== regions.includes("EB2"))).toBe(true);
  });
});
