import { operatorSet } from "byparts/kernels";
import type { WaveProblem } from "byparts/solver";

/** A Gaussian pulse in a square with reflecting sides, at order 4, stepped by leapfrog. */
export function pulse(points: number): WaveProblem {
  return {
    operators: operatorSet(4, "classic"),
    blocks: { box: { box: { x: [0, 1], y: [0, 1] }, points: [points, points] } },
    initial: { u: (x, y) => Math.exp(-200 * ((x - 0.4) ** 2 + (y - 0.5) ** 2)) },
    boundary: "neumann",
    time: { steps: 400, scheme: "leapfrog", cfl: 0.9 },
  };
}
