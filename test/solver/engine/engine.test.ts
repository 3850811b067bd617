import { describe, expect, it, onTestFinished, vi } from "vitest";
import { elements, operatorSet } from "../../../generated/src/index.js";
import { ricker, Simulation } from "../../../solver/index.js";
import { Sweeps } from "../../../solver/sweeps/sweeps.js";
import { cells, manufactured, planeWave } from "../../support/problems.js";
import { refusal } from "../../support/sound.js";
import { describeWith, hasCompiler } from "../../support/tools.js";

const box = (points, x = [0, 1]) => ({
  box: Object.fromEntries(points.map((_, axis) => ["xyz"[axis], axis === 0 ? x : [0, 1]])),
  points,
});
const bent = (r, s) => [1 + r + 0.2 * r * s * s, s + 0.1 * r * r];
const stations = (...rest) => ({
  sources: [{ at: [0.4, ...rest], wavelet: ricker(900) }],
  receivers: { near: [0.41, ...rest], far: [0.8, ...rest] },
});
const problem = (scheme, steps, more) => ({
  operators: operatorSet(4, "classic"),
  exact: planeWave([9, 5, 4]),
  boundary: "dirichlet",
  time: { scheme, steps },
  ...more,
});

/** Too small to be blocked in time, and with fewer layers than threads in places. */
const SMALL = {
  "a box, a curved block and elements, with a forcing": problem("two-step", 7, {
    ...manufactured([1, 2]),
    ...stations(0.3),
    blocks: {
      box: box([131, 15]),
      curved: { map: bent, points: [23, 15] },
      elements: { map: (r, s) => [r - 1, s], element: elements.lobatto4, cells: [3, 2] },
    },
  }),
  "a stiff coupling": problem("imex", 5, { coupling: "velocity", blocks: cells(15, [{ at: [0, 0] }, { at: [1, 0] }]) }),
  "the smallest block of order 8": problem("leapfrog", 5, {
    operators: operatorSet(8, "classic"),
    blocks: { a: box([operatorSet(8, "classic").d2.minPoints, 37]) },
  }),
};

const LARGE = {
  "a line": problem("leapfrog", 70, { ...stations(), blocks: { a: box([140_001]) } }),
  "a 2:1 interface": problem("leapfrog", 45, {
    ...stations(0.3),
    blocks: { fine: box([811, 161]), coarse: box([77, 81], [1, 2]) },
  }),
  "a curved block beside a box": problem("two-step", 15, {
    blocks: { box: box([131, 171]), curved: { map: bent, points: [403, 171] } },
    coupling: "sat",
  }),
  "outflow and a layer": problem("rk4", 9, {
    ...stations(0.3),
    boundary: { default: "outflow", west: { type: "outflow", layer: 0.05 } },
    blocks: { a: box([301, 371]) },
  }),
  "the first-order system": problem("rk4", 9, { formulation: "first-order", blocks: { a: box([261, 353]) } }),
  "3D": problem("leapfrog", 11, {
    exact: undefined,
    initial: { u: (x, y, z) => Math.sin(9 * x + 5 * y + 4 * z) },
    boundary: "neumann",
    blocks: { a: box([29, 67, 75]) },
  }),
};

/** The steps come in two calls, of which the first ends on an odd one. */
function outcome(problem, options) {
  const simulation = new Simulation(problem, options);
  onTestFinished(() => simulation.close());
  simulation.advance(5);
  simulation.advance();
  expect([simulation.backend, simulation.threads]).toEqual([options.backend, options.threads]);
  return [...simulation.save().arrays, [simulation.dt, simulation.energy()]];
}

const differences = (arrays, expected) =>
  arrays.map((array, at) => array.filter((value, node) => value !== expected[at][node]).length).filter(Boolean);

const references = new Map();

function expectSameBits(problem, options) {
  references.set(problem, references.get(problem) ?? outcome(problem, { backend: "ts", threads: 1 }));
  expect(differences(outcome(problem, options), references.get(problem))).toEqual([]);
}

for (const [backend, suite] of [
  ["wasm", describe],
  ["native", describeWith(hasCompiler())],
]) {
  suite(`the back end ${backend} gives the bits that TypeScript gives`, () => {
    it.each(Object.keys(SMALL))("on %s, on 1 and 5 threads", (name) => {
      for (const threads of [1, 5]) expectSameBits(SMALL[name], { backend, threads });
    });

    // Each problem meets both thread counts, one on either back end.
    it.each(Object.keys(LARGE).map((name, at) => [name, 1 + ((at + Number(backend === "wasm")) % 2)]))(
      "blocked in time, on %s (threads: %i)",
      (name, threads) => {
        const plan = vi.spyOn(Sweeps.prototype, "plan");
        onTestFinished(() => plan.mockRestore());
        expectSameBits(LARGE[name], { backend, threads });
        expect(plan.mock.results.some(({ value }) => value?.steps >= 2)).toBe(true);
      },
    );
  });
}

it("goes on alone once its threads are closed", () => {
  const [alone, closed] = [1, 3].map((threads) => new Simulation(SMALL["a stiff coupling"], { threads }));
  closed.step(2);
  closed.close();
  for (const simulation of [alone, closed]) simulation.advance();
  expect(closed.save()).toEqual(alone.save());
});

it.each([
  [{ threads: 0 }, /whole number from 1 to 256, not 0/],
  [{ threads: 1.5 }, /whole number/],
  [{ threads: 2, backend: "ts" }, /Threads need Node and the back end wasm or native/],
])("refuses the options %o", (options, cause) => {
  expect(() => new Simulation(SMALL["a stiff coupling"], options)).toThrow(refusal(cause));
});
