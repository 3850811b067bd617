/** A Gaussian pulse between reflecting sides, at order 4, stepped by leapfrog. */
import { operatorSet } from "byparts/kernels";
import type { AnyBlock, Mapping, WaveProblem } from "byparts/solver";

function pulseOn(blocks: Record<string, AnyBlock>): WaveProblem {
  return {
    operators: operatorSet(4, "classic"),
    blocks,
    initial: { u: (x, y) => Math.exp(-200 * ((x - 0.4) ** 2 + (y - 0.5) ** 2)) },
    boundary: "neumann",
    time: { steps: 400, scheme: "leapfrog", cfl: 0.9 },
  };
}

export const pulse = (points: number): WaveProblem =>
  pulseOn({ box: { box: { x: [0, 1], y: [0, 1] }, points: [points, points] } });

/** On a warped square, cut into that many columns and rows of blocks, in a varying medium. */
export function curvedPulse(points: number, columns = 1, rows = 1): WaveProblem {
  const blocks = Array.from({ length: columns * rows }, (_, at) => {
    const map: Mapping = (r, s) => {
      const [x, y] = [((at % columns) + r) / columns, (Math.floor(at / columns) + s) / rows];
      return [x + 0.1 * Math.sin(x + 3 * y), y + 0.1 * Math.sin(2 * x)];
    };
    return [`b${at}`, { map, points: [points, points] }];
  });
  return { ...pulseOn(Object.fromEntries(blocks)), speed: (x, y) => 1 + (x * y) / 4 };
}
