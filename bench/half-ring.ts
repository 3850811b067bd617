/** The stepping time to a given error on two curved blocks in a varying medium: tuned beside classic. */
import { operatorSet } from "byparts/kernels";
import { type Mapping, type Steady, simulate, type WaveProblem } from "byparts/solver";
import { median, verdict } from "./report.js";

const GOAL = 1e-8;
const ROUNDS = 7;

const { PI, cos, sin } = Math;
const speed: Steady = (x, y) => 1 + 0.2 * sin(x * y);
const shape: Steady = (x, y) => sin(2 * x + 1) * cos(3 * y);
const slopes: Steady[] = [(x, y) => 2 * cos(2 * x + 1) * cos(3 * y), (x, y) => -3 * sin(2 * x + 1) * sin(3 * y)];
const load: Steady = (x, y, z) =>
  (13 * speed(x, y, z) ** 2 - 4) * shape(x, y, z) -
  0.4 * speed(x, y, z) * cos(x * y) * (y * slopes[0](x, y, z) + x * slopes[1](x, y, z));

const time = (t: number): number => cos(2 * t);
const standing = (place: Steady) =>
  Object.assign((t: number, x: number, y: number, z: number) => time(t) * place(x, y, z), { terms: [{ time, place }] });

function halfRing(order: number, variant: string, n: number): WaveProblem {
  const quarter =
    (turns: number): Mapping =>
    (r, s) => [(1 + r) * cos((PI / 2) * (turns + s)), (1 + r) * sin((PI / 2) * (turns + s))];
  const points = [n, 2 * n - 1];
  return {
    operators: operatorSet(order, variant),
    blocks: { right: { map: quarter(0), points }, left: { map: quarter(1), points } },
    speed,
    exact: { u: standing(shape), ut: (t, x, y, z) => -2 * sin(2 * t) * shape(x, y, z), gradient: slopes.map(standing) },
    forcing: standing(load),
    boundary: { default: "neumann", "right.west": "dirichlet", "left.west": "dirichlet" },
    time: { end: 1, scheme: "rk4", cfl: 0.5 },
  };
}

/** The problem on the coarsest grid that meets the goal. */
function coarsest(order: number, variant: string): { n: number; problem: WaveProblem } {
  const errorOn = (n: number): number => simulate(halfRing(order, variant, n)).error?.l2 ?? Number.NaN;
  let n = Math.floor(1 + 50 * (errorOn(51) / GOAL) ** (1 / 6));
  while (errorOn(n) <= GOAL) n--;
  do n++;
  while (errorOn(n) > GOAL);
  return { n, problem: halfRing(order, variant, n) };
}

export function ring(): void {
  console.log(`\nTo an error of ${GOAL} on a half ring, medians of ${ROUNDS} rounds`);
  for (const order of [6, 8]) {
    const [classic, tuned] = ["classic", "tuned"].map((variant) => coarsest(order, variant));
    const rounds = Array.from({ length: ROUNDS }, () =>
      [classic, tuned].map(({ problem }) => simulate(problem).seconds.stepping),
    );
    const seconds = (at: number): string => `${median(rounds.map((round) => round[at])).toFixed(2)} s`;
    const ratio = median(rounds.map(([a, b]) => a / b));
    console.log(
      `order ${order}: classic ${classic.n} points across, ${seconds(0)}; tuned ${tuned.n}, ${seconds(1)}: ${ratio.toFixed(2)} × sooner  ${verdict(ratio > 1, "1 ×")}`,
    );
  }
}
