import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { byparts, expectRefusal, scratch } from "../support/cli.js";

it("prints an operator as one JSON document of strings", async () => {
  const { status, out } = await byparts("derive", "d2", "--order", "2", "--json");
  expect(status).toBe(0);
  expect(JSON.parse(out)).toMatchObject({
    format: 1,
    kind: "d2",
    order: 2,
    exact: true,
    minPoints: 5,
    borrowing: { alpha: "2/5" },
    norm: ["1/2"],
    boundaryRows: [["1", "-2", "1"]],
    interior: ["1", "-2", "1"],
    boundaryDerivative: ["-3/2", "2", "-1/2"],
  });
});

it("records a command that derives the same operator again", async () => {
  const { out } = await byparts("derive", "d1", "--order", "6", "--closure", "7", "--pin", "Q[5][6] = 0.7", "--json");
  const again = await byparts(...JSON.parse(out).command.replaceAll("'", "").split(" ").slice(1), "--json");
  expect(again.out).toBe(out);
});

it("lays matrices out in columns that fit the terminal", async () => {
  expect((await byparts("derive", "d1", "--order", "4")).out).toMatch(/0: +-24\/17 +59\/34 +-4\/17 +-3\/34\n/);
  const wide = await byparts("derive", "d2", "--order", "8");
  expect(Math.max(...wide.out.split("\n").map((line) => line.length))).toBeLessThanOrEqual(120);
});

it("prints a family in its free parameters", async () => {
  expect((await byparts("derive", "d1", "--order", "6", "--family")).out).toMatch(
    /Q\[0,1\] += -953\/16200 \+ Q\[4,5\]/,
  );
});

it("writes a file, and overwrites another only by force", async () => {
  const path = scratch()("mine.json", "precious");
  expectRefusal(await byparts("derive", "d1", "--order", "2", "--out", path), 2, /exists already.*--force/);
  expect(readFileSync(path, "utf8")).toBe("precious");
  await byparts("derive", "d1", "--order", "2", "--out", path, "--force");
  expect(JSON.parse(readFileSync(path, "utf8")).kind).toBe("d1");
});

it("emits operator files under their own names", async () => {
  const file = scratch();
  await byparts("derive", "d1", "--order", "4", "--out", file("my-d1.json"));
  expect((await byparts("emit", file("my-d1.json"), "--out", file("kernels"))).status).toBe(0);
  expect((await import(file("kernels/lib/index.js"))).myD1).toMatchObject({ kind: "d1", order: 4 });
  expectRefusal(await byparts("emit", file("broken.json", "{"), "--out", file("other")), 2, /not valid JSON/);
});

it("emits a set without the members that are not wanted", async () => {
  const folder = scratch()("kernels");
  await byparts("emit", "--order", "2", "--without", "d2var,glue", "--out", folder);
  const { classic2 } = await import(`${folder}/lib/index.js`);
  expect(Object.keys(classic2)).toEqual(["order", "variant", "d1", "d2", "interpolation"]);
});

it.each([
  ["emit --order 2 --without d1 --out nowhere", 2, /some of d2var/],
  ["derive d1 --order 5", 2, /odd/],
  ["derive d1 --order four", 2, /whole number/],
  ["derive d1", 2, /--order/],
  ["derive d1 --order 6 --closure 4", 1, /Widen the closure/],
  ["derive d1 --order 4 --pin Q[0,1]=1", 1, /contradictory/],
  ["derive d1 --order 6 --pin Q[4,5]=1 --pin Q[4,5]=2", 2, /two contradictory values/],
  ["derive d1 --order 6 --pin 0.7", 2, /malformed/],
  ["derive d1 --order 6 --variant best", 2, /variant/],
  ["emit --out nowhere", 2, /nothing to emit/],
  ["emit missing.json --out nowhere", 2, /no such file/],
  ["drive", 2, /Did you mean derive/],
])("refuses `%s` with status %i", async (line, status, cause) => {
  expectRefusal(await byparts(...line.split(" ")), status, cause);
});

it.each(["derive", "emit", "run", "converge"])("%s --help has examples", async (command) => {
  expect(await byparts(command, "--help")).toMatchObject({
    status: 0,
    out: expect.stringContaining(`  byparts ${command} `),
  });
});
