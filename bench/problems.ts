/** A Gaussian pulse between reflecting sides, stepped by leapfrog, on the default operators of an order. */
import { operatorSet } from "byparts/kernels";
import type { AnyBlock, Block, Mapping, WaveProblem } from "byparts/solver";

function pulseOn(blocks: Record<string, AnyBlock>, order: number, dimension = 2): WaveProblem {
  return {
    operators: operatorSet(order),
    blocks,
    initial: { u: (x, y, z) => Math.exp(-200 * ((x - 0.4) ** 2 + (y - 0.5) ** 2 + (dimension - 2) * (z - 0.5) ** 2)) },
    boundary: "neumann",
    time: { steps: 400, scheme: "leapfrog", cfl: 0.9 },
  };
}

export function pulse(points: number, order = 4, dimension = 2): WaveProblem {
  const box = { x: [0, 1], y: [0, 1], ...(dimension === 3 && { z: [0, 1] }) } as Block["box"];
  return pulseOn({ box: { box, points: Array(dimension).fill(points) } }, order, dimension);
}

/** On the quarters of the square, of which the first has half the spacing of the others. */
export function refinedPulse(points: number, order: number): WaveProblem {
  const quarters = [0, 1, 2, 3].map((at): [string, Block] => {
    const [x, y] = [(at % 2) / 2, (at >> 1) / 2];
    return [
      `b${at}`,
      { box: { x: [x, x + 0.5], y: [y, y + 0.5] }, points: Array(2).fill(at === 0 ? 2 * points - 1 : points) },
    ];
  });
  return pulseOn(Object.fromEntries(quarters), order);
}

/** On a warped square, cut into that many columns and rows of blocks, in a varying medium. */
export function curvedPulse(points: number, columns = 1, rows = 1, order = 4): WaveProblem {
  const blocks = Array.from({ length: columns * rows }, (_, at) => {
    const map: Mapping = (r, s) => {
      const [x, y] = [((at % columns) + r) / columns, (Math.floor(at / columns) + s) / rows];
      return [x + 0.1 * Math.sin(x + 3 * y), y + 0.1 * Math.sin(2 * x)];
    };
    return [`b${at}`, { map, points: [points, points] }];
  });
  return { ...pulseOn(Object.fromEntries(blocks), order), speed: (x, y) => 1 + (x * y) / 4 };
}
