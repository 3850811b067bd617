import { describe, expect, it } from "vitest";
import { derive, normWeights, toDouble, toMatrix, toOperatorFile, verify } from "../../generator/index.js";
import { byparts, expectRefusal, scratch } from "../support/cli.js";

const csv = (rows, format = String) => rows.map((row) => `${[row].flat().map(format).join(",")}\n`).join("");

function matrixMarket(rows) {
  const entries = rows.flatMap((row, i) =>
    row.flatMap((value, j) => (value === 0 ? [] : [`${i + 1} ${j + 1} ${value.toExponential(18)}\n`])),
  );
  return `%%MatrixMarket matrix coordinate real general\n% a comment\n${rows.length} ${rows.length} ${entries.length}\n${entries.join("")}`;
}

/** An operator in doubles on [0, 1], as another program would hold it. */
function inDoubles(kind, request, points = 31) {
  const operator = derive(kind, { variant: "classic", ...request });
  const scale = (points - 1) ** Number(kind[1]);
  return {
    H: normWeights(operator, points).map((weight) => toDouble(weight) / (points - 1)),
    D: toMatrix(operator, points).map((row) => row.map((entry) => toDouble(entry) * scale)),
  };
}

describe("plain matrices", () => {
  it("as CSV give the kind, the degrees and the spectral radius", async () => {
    const [file, { H, D }] = [scratch(), inDoubles("d1", { order: 6 }, 101)];
    const { status, out } = await byparts("verify", file("H.csv", csv(H)), file("D.csv", csv(D)), "--json");
    expect([status, JSON.parse(out)]).toMatchObject([
      0,
      { ok: true, kind: "d1", exactDegree: { boundaryRows: 3, interior: 6 }, spectralRadius: expect.closeTo(1.8, 2) },
    ]);
  });

  it("as Matrix Market give a second derivative's borrowing constant, in either order", async () => {
    const [file, { H, D }] = [scratch(), inDoubles("d2", { order: 4 })];
    const norm = file("norm.mtx", `%%MatrixMarket matrix array real general\n31 1\n${H.join("\n")}`);
    const { out } = await byparts("verify", file("second.mtx", matrixMarket(D)), norm);
    expect(out).toMatch(/d2\. It passes to 1e-10.*M is positive semidefinite.*alpha = 0\.25085602/s);
  });

  it.each([
    ["d1", "D[2][3]", ({ H, D }) => ({ H, D: D.with(2, D[2].with(3, D[2][3] + 1e-5)) })],
    ["d2", "D[29][27]", ({ H, D }) => ({ H, D: D.with(29, D[29].with(27, -D[29][27])) })],
    ["d1", "H[1]", ({ H, D }) => ({ H: H.with(1, H[1] + 1e-6), D })],
  ])("of %s name a wrong %s, with its right value", (kind, entry, spoil) => {
    const sound = inDoubles(kind, { order: 6 });
    const right = entry.match(/\w+/g).reduce((part, key) => part[key], sound);
    expect(verify(spoil(sound))).toMatchObject({
      ok: false,
      failure: expect.stringMatching(/row \d+/),
      suspect: { entry, expected: expect.closeTo(right, 8) },
    });
  });

  it.each(["lobatto", "gauss", "radau"])("on %s nodes need no nodes given", (nodes) => {
    const { norm, d1 } = derive("gsbp", { nodes, points: 5 });
    expect(verify({ H: norm.map(toDouble), D: d1.map((row) => row.map(toDouble)) })).toMatchObject({
      ok: true,
      exactDegree: { boundaryRows: 4 },
    });
  });

  it("are held to the digits that they have", () => {
    const { H, D } = inDoubles("d1", { order: 4 });
    const short = {
      H: H.map((weight) => weight.toPrecision(8)),
      D: D.map((row) => row.map((entry) => entry.toPrecision(8))),
    };
    expect(verify(short)).toMatchObject({ ok: true, digits: 8, tolerance: 1e-6 });
    expect(verify({ H, D: D.with(0, short.D[0]) }).ok).toBe(false);
  });

  it.each([
    [["1\n1\n", "1,2,3\n4,5,6\n"], /D must be square/],
    [["1\n1\n1\n", "-1,1\n-1,1\n"], /H must be 2 weights/],
    [["1\n1\n", "%%MatrixMarket matrix coordinate real general\n2 2 4\n1 1 -1\n"], /1 entries, and announces 4/],
    [["1\n1\n", "%%MatrixMarket matrix coordinate real general\n2 2 1\n3 1 -1\n"], /line 3/],
    [["1\n1\n", "%%MatrixMarket matrix coordinate real general\n1000000 1000000 0\n"], /600×600/],
    [["1,2\n3,4\n"], /two plain matrices/],
  ])("are refused if malformed (%#)", async (texts, cause) => {
    const file = scratch();
    expectRefusal(await byparts("verify", ...texts.map((text, at) => file(`${"HD"[at]}.csv`, text))), 2, cause);
  });
});

describe("an operator file", () => {
  const file = toOperatorFile(derive("d2", { order: 4 }));
  it.each([
    [{ borrowing: { alpha: "0.2509" } }, /alpha = 0.2509 is not safe/],
    [{ exactDegree: { boundaryRows: 4 } }, /row 0 is not exact for polynomials of degree 4/],
    [{ order: 6 }, /interior stencil is not exact/],
  ])("fails if it claims %j", (claim, cause) => {
    expect(verify({ ...file, ...claim })).toMatchObject({ ok: false, failure: expect.stringMatching(cause) });
  });

  it("that fails still gives one JSON document, and exit status 1", async () => {
    const path = scratch()("bad.json", JSON.stringify({ ...file, interior: file.interior.with(0, "1/12") }));
    const { status, out } = await byparts("verify", path, "--json");
    expect([status, JSON.parse(out).suspect]).toEqual([1, { entry: "interior[0]", value: 1 / 12, expected: -1 / 12 }]);
  });
});

it("lists the kinds, their orders and their presets", async () => {
  expect((await byparts("list")).out).toMatch(
    /upwind: .*\n +--order +a whole number from 2 to 13\n.*\n +--preset mattsson-2017/,
  );
  expect(JSON.parse((await byparts("list", "--json")).out)).toHaveLength(15);
});

it.each([
  "d2var --order 4",
  "d1block --order 4",
  "gsbp --nodes gauss --points 3",
  "junction --order 4",
  "periodic --order 4",
  "glue --order 2",
])("shows %s on a terminal", async (line) => {
  expect((await byparts("derive", ...line.split(" "))).out).toMatch(/\n +(0: +)?-?\d.*Certified.*exact to degree/s);
});
