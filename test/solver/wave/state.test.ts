import { expect, it } from "vitest";
import { elements, operatorSet } from "../../../generated/src/index.js";
import { ricker, Simulation } from "../../../solver/index.js";
import { cells, manufactured, planeWave } from "../../support/problems.js";
import { refusal } from "../../support/sound.js";

const problem = (scheme, more) => ({
  operators: operatorSet(2),
  blocks: {
    padded: { box: { x: [0, 1], y: [0, 1] }, points: [130, 7] },
    curved: { map: (r, s) => [1 + r + r * s * s, s], element: elements.lobatto4, cells: [2, 2] },
  },
  ...manufactured([1, 2]),
  boundary: { default: "dirichlet", north: "neumann" },
  sources: [{ at: [0.4, 0.3], wavelet: ricker(20) }],
  receivers: { a: [0.42, 0.33], b: [1.5, 0.5] },
  time: { steps: 21, scheme },
  ...more,
});
const absorbing = { boundary: { default: { type: "outflow", layer: 0.2 }, west: "dirichlet" } };
const firstOrder = {
  formulation: "first-order",
  blocks: cells(9, [{ at: [0, 0] }, { at: [1, 0] }]),
  speed: 1,
  exact: planeWave([1, 2]),
};

it.each([
  ["leapfrog", {}],
  ["leapfrog", absorbing],
  ["two-step", {}],
  ["rk4", absorbing],
  ["imex", { coupling: "velocity" }],
  ["rk4", firstOrder],
])("%s goes on bit for bit from a saved state, on the other back end too (%#)", (scheme, more) => {
  const outcome = (simulation) => {
    simulation.advance();
    return [simulation.save(), simulation.traces(), simulation.report().energy];
  };
  const expected = outcome(new Simulation(problem(scheme, more)));
  for (const taken of [0, 1, 2, 7]) {
    const first = new Simulation(problem(scheme, more));
    first.advance(taken);
    first.energy();
    const second = new Simulation(problem(scheme, more), { backend: "ts" });
    second.advance(3);
    second.restore(structuredClone(first.save()));
    expect(outcome(second)).toEqual(expected);
  }
});

it("records traces past the room that it starts with", () => {
  const exact = planeWave([1]);
  const simulation = new Simulation({
    operators: operatorSet(4),
    blocks: cells(41, [{ at: [0] }]),
    exact,
    boundary: "outflow",
    receivers: { end: [1] },
    time: { steps: 9000 },
  });
  simulation.advance();
  const { times, values } = simulation.traces();
  expect(times).toHaveLength(9001);
  expect(values.end.every((value, step) => Math.abs(value - exact.u(times[step], 1, 0, 0)) < 1e-5)).toBe(true);
});

it.each([
  [{ time: { steps: 21, scheme: "leapfrog" } }, /the scheme two-step, not leapfrog/],
  [{ time: { steps: 21, cfl: 0.5 } }, /the step/],
  [{ blocks: cells(9, [{ at: [0, 0] }, { at: [1, 0] }]) }, /974 points, not 162/],
  [{ receivers: {} }, /other fields or receivers/],
])("a state of another problem is refused (%#)", (change, cause) => {
  const state = new Simulation(problem("two-step")).save();
  expect(() => new Simulation(problem("two-step", change)).restore(state)).toThrow(refusal(cause));
});
