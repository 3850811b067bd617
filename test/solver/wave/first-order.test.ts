import fc from "fast-check";
import { expect, it } from "vitest";
import { operatorSet } from "../../../generated/src/index.js";
import { converge, discretize, gaussian, simulate } from "../../../solver/index.js";
import { noise, relativeError } from "../../support/numbers.js";
import { cells, planeWave } from "../../support/problems.js";
import { energies, isDefinite, refusal, times } from "../../support/sound.js";

const formulation = "first-order";

it("the first-order system dissipates on random layouts, also at its largest step", () => {
  const cell = (at) => fc.record({ at: fc.constant(at), fine: fc.subarray([0, 1]), speed: fc.constantFrom(1, 0.6, 2) });
  const side = fc.constantFrom("dirichlet", "neumann", "outflow", "periodic");
  const property = fc.property(cell([0, 0]), cell([1, 0]), side, side, (a, b, x, y) => {
    const domain = {
      operators: operatorSet(2),
      formulation,
      blocks: cells(6, [a, b]),
      boundary: { west: x, east: x, south: y, north: y },
    };
    const discretization = discretize(domain);
    const [Q, u] = [discretization.assemble(), noise(discretization.points)];
    expect(relativeError(discretization.apply(u), times(Q, u))).toBeLessThan(1e-13);
    expect(isDefinite(Q, discretization.norm(), -1, 1e-12 * discretization.spectralRadius(1e-3))).toBe(true);
    const [first, last] = energies(
      { ...domain, initial: { ut: (x, y) => Math.sin(40 * x * y) }, time: { steps: 1, cfl: 1 } },
      1,
      100,
    );
    expect(last).toBeLessThan(first);
  });
  fc.assert(property, { numRuns: 15 });
});

it("it converges one order above its closure, with data on every kind of side", () => {
  const problem = {
    operators: operatorSet(4, "classic"),
    formulation,
    blocks: cells(21, [{ at: [0, 0] }, { at: [1, 0], fine: [1] }]),
    exact: planeWave([3, 2]),
    boundary: { west: "dirichlet", east: "outflow", default: "neumann" },
    time: { end: 0.5 },
  };
  expect(converge(problem, { levels: 2 })[1].rate.l2).toBeGreaterThan(2.8);
});

it("it agrees with the second-order equation on a source, across a jump in speed", () => {
  const [first, second] = [formulation, "second-order"].map(
    (formulation) =>
      simulate({
        operators: operatorSet(4),
        formulation,
        blocks: cells(201, [{ at: [0] }, { at: [1], speed: 2 }]),
        boundary: "outflow",
        sources: [{ at: [0.5123], wavelet: gaussian(0.06) }],
        receivers: { beyond: [1.5] },
        time: { end: 2, steps: 4000 },
      }).traces().values.beyond,
  );
  expect(relativeError(first, second)).toBeLessThan(1e-4);
});

it.each([
  [{ coupling: "sat" }, /takes no coupling/],
  [{ boundary: { type: "robin", coefficient: 1 } }, /b0.west is a Robin side/],
  [{ boundary: { type: "dirichlet", data: () => 1 } }, /Dirichlet data/],
  [{ time: { end: 1, scheme: "leapfrog" } }, /Use rk4/],
])("it refuses what it cannot take (%#)", (change, cause) => {
  const problem = {
    operators: operatorSet(2),
    formulation,
    blocks: cells(9, [{ at: [0] }]),
    boundary: "neumann",
    time: { end: 1 },
  };
  expect(() => simulate({ ...problem, ...change })).toThrow(refusal(cause));
});
