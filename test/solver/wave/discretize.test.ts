import fc from "fast-check";
import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { asymmetry, symmetrised } from "../../../examples/spectra.js";
import { operatorSet } from "../../../generated/src/index.js";
import { discretize, Simulation } from "../../../solver/index.js";
import { noise, relativeError } from "../../support/numbers.js";
import { COUPLINGS, cells } from "../../support/problems.js";

const times = ({ rows, pointers, indices, values }, u) =>
  new Float64Array(rows).map((_, row) =>
    values
      .subarray(pointers[row], pointers[row + 1])
      .reduce((sum, value, k) => sum + value * u[indices[pointers[row] + k]], 0),
  );

/** Whether sign · S + shift · I is positive definite. */
const isDefinite = (S, sign, shift) =>
  new CholeskyDecomposition(
    Matrix.add(S, S.transpose())
      .mul(sign / 2)
      .add(Matrix.eye(S.rows).mul(shift)),
  ).isPositiveDefinite();

/** HQ is symmetric and semidefinite, the kernels apply the assembled matrix, and the largest step is stable and tight. */
function expectSound(domain) {
  const discretization = discretize(domain);
  const u = noise(discretization.points);
  expect(relativeError(discretization.apply(u), times(discretization.assemble(), u))).toBeLessThan(1e-11);
  expect(asymmetry(discretization)).toBeLessThan(1e-12);

  const S = symmetrised(discretization);
  const assumed = 4 / new Simulation({ ...domain, time: { steps: 1, cfl: 1, scheme: "leapfrog" } }).dt ** 2;
  expect(isDefinite(S, -1, 1e-11 * assumed)).toBe(true);
  expect([1, 0.99].map((share) => isDefinite(S, 1, share * assumed))).toEqual([true, false]);
}

describe.each(COUPLINGS)("with the coupling %s", (coupling) => {
  const atTheLimit = coupling === "sat" ? { coupling, penalty: 1 } : { coupling };

  it.each([2, 4, 6, 8])("order %i is sound on the smallest grids in 1D", (order) => {
    const operators = operatorSet(order);
    const blocks = cells(operators.d2.minPoints, [{ at: [0] }, { at: [1], speed: 3 }, { at: [2], fine: [0] }]);
    for (const boundary of ["dirichlet", "neumann", "periodic"])
      expectSound({ operators, blocks, boundary, ...atTheLimit });
  });

  it.each([
    [2, "traditional"],
    [2, "order-preserving"],
    [4, "order-preserving"],
    [6, "traditional"],
  ])("order %i is sound across the smallest %s 2:1 interface", (order, interpolation) => {
    const operators = operatorSet(order);
    const n = Math.max(operators.d2.minPoints, operators.interpolation.goodF2c.minPoints);
    const blocks = cells(n, [{ at: [0, 0] }, { at: [1, 0], fine: [1], speed: 0.5 }]);
    expectSound({
      operators,
      interpolation,
      blocks,
      boundary: { default: "neumann", south: "dirichlet" },
      ...atTheLimit,
    });
  });

  it("random layouts of blocks are sound", () => {
    const cell = (at) =>
      fc.record({ at: fc.constant(at), fine: fc.subarray([0, 1]), speed: fc.constantFrom(1, 0.6, 2) });
    const side = fc.constantFrom("dirichlet", "neumann", "periodic");
    fc.assert(
      fc.property(
        fc.tuple(
          ...[
            [0, 0],
            [1, 0],
            [0, 1],
            [1, 1],
          ].map(cell),
        ),
        fc.integer({ min: 2, max: 4 }),
        side,
        side,
        (list, count, x, y) => {
          const boundary = { west: x, east: x, south: y, north: y };
          expectSound({ operators: operatorSet(2), blocks: cells(6, list.slice(0, count)), boundary, ...atTheLimit });
        },
      ),
      { numRuns: 20 },
    );
  });

  it("four blocks around an edge are sound in 3D, each refined along other axes", () => {
    const blocks = cells(5, [
      { at: [0, 0, 0] },
      { at: [1, 0, 0], fine: [2] },
      { at: [0, 1, 0], fine: [0] },
      { at: [1, 1, 0], fine: [2], speed: 2 },
    ]);
    const boundary = { default: "dirichlet", top: "neumann" };
    expectSound({ operators: operatorSet(2), interpolation: "traditional", blocks, boundary, ...atTheLimit });
  });
});

it("the hybrid keeps the spectral radius of a single block across a 2:1 interface", () => {
  const radius = (list) =>
    discretize({ operators: operatorSet(6), blocks: cells(31, list), boundary: "neumann" }).spectralRadius();
  expect(radius([{ at: [0, 0] }, { at: [1, 0], fine: [0, 1], speed: 0.5 }]) / radius([{ at: [0, 0] }])).toBeCloseTo(
    1,
    4,
  );
});
