import { readdirSync, readFileSync } from "node:fs";
import { decode } from "fast-png";
import { describe, expect, it } from "vitest";
import { byparts, expectRefusal, scratch } from "../support/cli.js";
import { describeShared, shared } from "../support/shared.js";

const PROBLEM = `equation: wave
constants: { k: 2*pi, half: k/2 }
operators: { order: 4 }
blocks:
  line: { box: { x: [0, 1/2 + 1/2] }, points: [41] }
speed: 2
exact: sin(half*x + 1) * exp(-t)
boundary: { west: dirichlet, east: neumann }
time: { end: 0.5 }
`;

const report = async (...args) => {
  const { out, err } = await byparts(...args, "--json");
  expect(err).toBe("");
  return JSON.parse(out);
};

describeShared("the reference problems", () => {
  it("two-speeds.yaml gives the published error", async () => {
    const { points, backend, threads, error } = await report("run", shared("problems/two-speeds.yaml"));
    expect([points, backend, threads, Math.log10(error.l2).toFixed(2)]).toEqual([50602, "wasm", 1, "-5.28"]);
  });

  it("pulse.yaml keeps its energy", async () => {
    const { steps, energy, error } = await report("run", shared("problems/pulse.yaml"));
    expect([steps, energy.final / energy.initial, error]).toEqual([400, expect.closeTo(1, 10), undefined]);
  });
});

it.each(readdirSync("examples/problems"))("the example %s runs", async (name) => {
  const { energy } = await report("run", `examples/problems/${name}`);
  expect(energy.final / energy.initial).toBeCloseTo(1, 10);
});

it("derives forcing and boundary data from `exact`, and converges at the operator's rate", async () => {
  const { levels, rates } = await report("converge", scratch()("problem.yaml", PROBLEM));
  expect(levels.map(({ points }) => points)).toEqual([41, 81, 161]);
  expect(rates[1]).toBeGreaterThan(3.8);
});

it("takes stated boundary data, where Neumann data are the outward derivative", async () => {
  const boundary =
    "boundary: { west: { type: neumann, data: -half*cos(1)*exp(-t) }, line.east: { type: dirichlet, data: -sin(1)*exp(-t) } }";
  const { error } = await report("run", scratch()("problem.yaml", PROBLEM.replace(/boundary.*/, boundary)));
  expect(error.l2).toBeLessThan(1e-5);
});

it("runs an order that is not shipped, and a user's own operator", async () => {
  const file = scratch();
  await byparts("derive", "d2", "--order", "4", "--closure", "7", "--out", file("wide.json"));
  const errorWith = async (operators) =>
    (await report("run", file("problem.yaml", PROBLEM.replace("order: 4", operators)))).error.l2;
  const [shipped, own, derived] = [
    await errorWith("order: 4"),
    await errorWith("order: 4, files: { d2: wide.json }"),
    await errorWith("order: 10"),
  ];
  expect(own).not.toBe(shipped);
  expect(own).toBeLessThan(1e-5);
  expect(derived).toBeLessThan(shipped / 100);
});

it("reads UTF-16 and CRLF alike", async () => {
  const file = scratch();
  const windows = Buffer.from(`\ufeff${PROBLEM.replaceAll("\n", "\r\n")}`, "utf16le");
  expect((await report("run", file("windows.yaml", windows))).error).toEqual(
    (await report("run", file("plain.yaml", PROBLEM))).error,
  );
});

it("writes a report and a picture, and keeps earlier ones", async () => {
  const file = scratch();
  const args = ["run", file("problem.yaml", PROBLEM), "--out", file("results")];
  expect(await report(...args)).toEqual(JSON.parse(readFileSync(file("results/report.json"), "utf8")));
  expect(decode(readFileSync(file("results/field.png"))).width).toBe(960);
  expectRefusal(await byparts(...args), 2, /exists already/);
  expect((await byparts(...args, "--force")).status).toBe(0);
});

describe("bad problem files", () => {
  it.each([
    ["order: 4", "order: 5", 2, /odd/],
    ["[41]", "[9]", 2, /at least 14/],
    ["blocks:", "blocks:\n  other: { box: { x: [0.5, 2] }, points: [41] }", 2, /overlap/],
    ["speed:", "sped:", 2, /unknown key "sped". Did you mean "speed"/],
    ["points:", "pionts:", 2, /blocks.line: unknown key "pionts". Did you mean "points"/],
    ["exp(-t)", "exp(-t", 2, /exact: .*"\)" is missing/],
    ["exp(-t)", "exp(-y)", 2, /Unknown name "y"/],
    ["exp(-t)", "sqrt(x - 0.5)", 2, /not a number at x = 0/],
    ["end: 0.5", "end: 1/0", 2, /time.end.*no finite value/],
    ["end: 0.5", "end: 0.5, scheme: euler", 2, /time.scheme.*leapfrog/],
    ["k: 2*pi", "x: 2*pi", 2, /cannot name a constant/],
    ["dirichlet", "dirichet", 2, /boundary.west.*dirichlet/],
    ["time: { end: 0.5 }", "", 2, /time: it is missing/],
    ["end: 0.5 }", "end: 0.5", 2, /not valid YAML.*line/],
    ["equation: wave", "format: 99\nnovelty: 1\nequation: wave", 2, /reads format 1/],
    ["speed: 2", "forcing: 1e300", 1, /overflowed/],
  ])("%j → %j", async (from, to, status, cause) => {
    expectRefusal(await byparts("run", scratch()("problem.yaml", PROBLEM.replace(from, to)), "--json"), status, cause);
  });

  it("converge needs an exact solution", async () => {
    expectRefusal(
      await byparts("converge", scratch()("problem.yaml", PROBLEM.replace(/exact.*/, ""))),
      2,
      /Give exact/,
    );
  });
});
