import { expect } from "vitest";
import { asymmetry } from "../../examples/spectra.js";
import { discretize, Simulation } from "../../solver/index.js";
import { noise, relativeError } from "./numbers.js";

export const times = ({ rows, pointers, indices, values }, u) =>
  new Float64Array(rows).map((_, row) =>
    values
      .subarray(pointers[row], pointers[row + 1])
      .reduce((sum, value, k) => sum + value * u[indices[pointers[row] + k]], 0),
  );

/** Whether the symmetric part of sign · H A + shift · H is positive definite, by a Cholesky factorisation. */
export function isDefinite({ rows, pointers, indices, values }, H, sign, shift) {
  const L = Array.from(H, (_, row) => new Float64Array(row + 1).fill(shift, row));
  for (let i = 0; i < rows; i++) {
    for (let at = pointers[i]; at < pointers[i + 1]; at++) {
      const j = indices[at];
      L[Math.max(i, j)][Math.min(i, j)] += sign * values[at] * Math.sqrt(H[i] / H[j]) * (i === j ? 1 : 0.5);
    }
  }
  return L.every((row, i) => {
    const first = row.findIndex((entry) => entry !== 0);
    for (let j = Math.max(first, 0); j <= i; j++) {
      const other = L[j];
      let rest = row[j];
      for (let k = first; k < j; k++) rest -= row[k] * other[k];
      row[j] = j < i ? rest / other[j] : Math.sqrt(rest);
    }
    return row[i] > 0;
  });
}

/** HQ is symmetric and semidefinite, the kernels apply the assembled matrix, and the largest step is stable and tight. */
export function expectSound(domain) {
  const discretization = discretize(domain);
  const [Q, H, u] = [discretization.assemble(), discretization.norm(), noise(discretization.points)];
  expect(relativeError(discretization.apply(u), times(Q, u))).toBeLessThan(1e-11);
  expect(asymmetry(discretization, Q)).toBeLessThan(1e-12);

  const assumed = 4 / new Simulation({ ...domain, time: { steps: 1, cfl: 1, scheme: "leapfrog" } }).dt ** 2;
  expect(isDefinite(Q, H, -1, 1e-11 * assumed)).toBe(true);
  expect([1, 0.99].map((share) => isDefinite(Q, H, 1, share * assumed))).toEqual([true, false]);
}

/** The energy at the start, and after each of some batches of steps. */
export function energies(problem, batches, steps = 1) {
  const simulation = new Simulation(problem);
  return Array.from({ length: batches + 1 }, (_, batch) => {
    simulation.step(batch > 0 ? steps : 0);
    return simulation.energy();
  });
}

export const refusal = (cause) => expect.objectContaining({ code: "BAD_INPUT", message: expect.stringMatching(cause) });
