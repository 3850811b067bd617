/**
 * Parisi, Cécere, Iriondo and Reula 2014: an interface that exchanges only u_t. The paper has figures and no tables, so
 * all but its rates are this project's own values.
 */
import { operatorSet } from "byparts/kernels";
import { converge, discretize, type ExactSolution, type Result, simulate, type WaveProblem } from "byparts/solver";
import { cubedSphere, withEach } from "../shapes.js";
import { energyRates } from "../spectra.js";
import { atLeast, atMost, type Check, project, published } from "./paper.js";

const { PI, cos, sin, exp, sqrt, abs, log2 } = Math;
const GRIDS = [640, 1280, 2560];

/** A profile that travels left around [0, 2]. */
function travelling(profile: (x: number) => number, slope: (x: number) => number): ExactSolution {
  return { u: (t, x) => profile((x + t) % 2), ut: (t, x) => slope((x + t) % 2) };
}

/** Section 3.1. The smooth data are zero outside [0, 1], which the paper leaves out. */
const SMOOTH = travelling(
  (x) => (x < 1 ? (4 * x * (x - 1)) ** 12 : 0),
  (x) => (x < 1 ? 48 * (2 * x - 1) * (4 * x * (x - 1)) ** 11 : 0),
);
const ROUGH = travelling(
  (x) => exp(-64 * (x - 0.5) ** 2) * cos(50 * PI * x),
  (x) => -exp(-64 * (x - 0.5) ** 2) * (128 * (x - 0.5) * cos(50 * PI * x) + 50 * PI * sin(50 * PI * x)),
);

/** The interval [0, 2], with its two ends joined by the interface. */
function ring(cells: number, order: number, exact: ExactSolution, end = 2): WaveProblem {
  return {
    operators: operatorSet(order, "classic"),
    blocks: { ring: { box: { x: [0, 2] }, points: [cells + 1] } },
    boundary: "periodic",
    exact,
    time: { end, dt: (0.08 * 2) / cells },
  };
}

const withVelocity = (problem: WaveProblem, interaction: number): Result =>
  simulate({ ...problem, coupling: "velocity", interaction });
const errorOf = ({ error }: Result): number => error?.l2 ?? Number.NaN;
const lossOf = ({ energy }: Result): number => 1 - energy.final / energy.initial;
const within = (check: string, expected: number, computed: number, share: number): Check =>
  project(check, expected, computed, share * expected);

/** Equation 16, from three grids. */
function selfConvergence(results: readonly Result[]): number {
  const [coarse, middle, fine] = results.map(({ field }, level) =>
    field("ring").values.filter((_, node) => node % 2 ** level === 0),
  );
  const distance = (u: Float64Array, v: Float64Array): number => Math.hypot(...u.map((value, node) => value - v[node]));
  return log2(distance(coarse, middle) / distance(middle, fine));
}

function* reflection(): Generator<Check> {
  for (const L of [1, 10, 1000]) {
    const result = withVelocity(ring(640, 8, SMOOTH, 1), L);
    const peak = Math.max(...result.field("ring").values.subarray(0, 320).map(abs));
    yield within(`L = ${L}: reflected peak, 1/(1 + 2L)`, 1 / (1 + 2 * L), peak, 1e-3);
    yield within(`L = ${L}: share of the energy lost, 4L/(1 + 2L)²`, (4 * L) / (1 + 2 * L) ** 2, lossOf(result), 1e-3);
  }
}

function* accuracy(order: number): Generator<Check> {
  const stiff = GRIDS.map((cells) => withVelocity(ring(cells, order, SMOOTH), 1e10));
  for (const [at, expected] of [1.31e-8, 1.65e-9, 2.17e-10].entries()) {
    yield within(`Order ${order}, L = 1e10, N = ${GRIDS[at]}: error`, expected, errorOf(stiff[at]), 0.05);
  }
  yield published(`Order ${order}, L = 1e10: the rate Q of Fig. 3a`, 3, selfConvergence(stiff), 0.05);

  const floor = withVelocity(ring(2560, order, SMOOTH), 1e6);
  yield within(`Order ${order}, L = 1e6, N = 2560: the floor of the error`, 2.99e-7, errorOf(floor), 0.02);
  yield within(`Order ${order}, L = 1e6, N = 2560: share of the energy lost`, 1e-6, lossOf(floor), 0.02);
  yield within(
    `Order ${order}, rough data, N = 2560: error`,
    3.7e-6,
    errorOf(withVelocity(ring(2560, order, ROUGH), 1e6)),
    0.05,
  );
}

/** Equation 12 as printed penalises the outgoing characteristics, and grows. The solver penalises the incoming ones. */
function* firstOrder(): Generator<Check> {
  for (const order of [2, 4, 6, 8]) {
    const growth =
      Math.max(...energyRates(discretize({ ...ring(40, order, SMOOTH), formulation: "first-order" }))) * (2 / 40);
    yield atMost(project(`First-order system, order ${order}: real parts times dx`, 1e-10, growth, 0));
  }
}

/** Section 4.2, with a spherical harmonic of degree 3 for the paper's data, which have a kink. */
function* sphere(): Generator<Check> {
  const omega = sqrt(3 * 4);
  const harmonic = (x: number, y: number, z: number): number =>
    x * y * z + z * (x * x - y * y) + x * (x * x - 3 * y * y);
  const levels = converge({
    operators: operatorSet(4, "classic"),
    blocks: withEach(cubedSphere(), () => ({ points: [17, 17] })),
    coupling: "velocity",
    interaction: 1e10,
    exact: {
      u: (t, x, y, z) => harmonic(x, y, z) * cos(omega * t),
      ut: (t, x, y, z) => -omega * harmonic(x, y, z) * sin(omega * t),
    },
    time: { end: 1, cfl: 0.5 },
  });
  yield atLeast(
    project("Six-patch sphere, L = 1e10: rate from 33² to 65² points", 2.8, levels[2].rate?.l2 ?? Number.NaN, 0),
  );
}

export function* checks(): Generator<Check> {
  yield* reflection();
  for (const order of [6, 8]) yield* accuracy(order);
  yield* firstOrder();
  yield* sphere();
}
