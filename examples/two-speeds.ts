import type { WaveProblem } from "byparts/solver";

const { cos, sin, sqrt } = Math;
const omega = sqrt(2);
const k1 = sqrt(7);
const k2 = (1 - k1 / 4) / (1 + k1 / 4);

/**
 * A plane wave crosses into a medium of half the speed, on a grid twice as fine (Eriksson 2023, section 6.2).
 * The coarse block has m × m points.
 */
export function twoSpeeds(m: number): Omit<WaveProblem, "operators"> {
  return {
    blocks: {
      coarse: {
        box: { x: [-10, 0], y: [0, 10] },
        points: [m, m],
        speed: 1,
        exact: {
          u: (t, x, y) => cos(x + y - omega * t) + k2 * cos(x - y + omega * t),
          ut: (t, x, y) => omega * (sin(x + y - omega * t) - k2 * sin(x - y + omega * t)),
          gradient: [
            (t, x, y) => -sin(x + y - omega * t) - k2 * sin(x - y + omega * t),
            (t, x, y) => -sin(x + y - omega * t) + k2 * sin(x - y + omega * t),
          ],
        },
      },
      fine: {
        box: { x: [0, 10], y: [0, 10] },
        points: [2 * m - 1, 2 * m - 1],
        speed: 0.5,
        exact: {
          u: (t, x, y) => (1 + k2) * cos(k1 * x + y - omega * t),
          ut: (t, x, y) => (1 + k2) * omega * sin(k1 * x + y - omega * t),
          gradient: [
            (t, x, y) => -(1 + k2) * k1 * sin(k1 * x + y - omega * t),
            (t, x, y) => -(1 + k2) * sin(k1 * x + y - omega * t),
          ],
        },
      },
    },
    boundary: "neumann",
    time: { end: 2, scheme: "two-step", cfl: 0.1 },
  };
}
