import { describe, expect, it } from "vitest";
import { fiveBlockDisc, withEach } from "../../../examples/shapes.js";
import { elements, operatorSet } from "../../../generated/src/index.js";
import { gaussian, ricker, Simulation, sampled, simulate } from "../../../solver/index.js";
import { largest, relativeError } from "../../support/numbers.js";
import { cells } from "../../support/problems.js";
import { refusal } from "../../support/sound.js";

const operators = operatorSet(4);
const disc = (method) => withEach(fiveBlockDisc(), method);

describe("a point source in the plane", () => {
  const wavelet = gaussian(0.08);
  const green = (t, r) => {
    let sum = wavelet(t - r) / 2;
    for (let k = 1; k < 300; k++) sum += wavelet(t - r * Math.cosh(k / 75));
    return sum / 75 / (2 * Math.PI);
  };
  const differences = () => ({ points: [41, 41] });

  it.each([
    ["between nodes", [0.113, -0.071], differences],
    ["on an interface", [-0.5, -0.5], differences],
    ["where three blocks meet", [0.435, 0.435], differences],
    ["in an element", [0.113, -0.071], () => ({ element: elements.lobatto7, cells: [6, 6] })],
  ])("gives the Green's function from %s", (_, at, method) => {
    const receiver = at.map((value) => value - 0.25 * Math.sign(value));
    const { times, values } = simulate({
      operators,
      blocks: disc(method),
      boundary: "dirichlet",
      sources: [{ at, wavelet, amplitude: 2 }],
      receivers: { receiver },
      time: { end: 0.95 },
    }).traces();
    expect(
      relativeError(
        values.receiver,
        times.map((t) => 2 * green(t, 0.25 * Math.SQRT2)),
      ),
    ).toBeLessThan(1e-3);
  });
});

it("exchanging a source and a receiver changes nothing, in any medium", () => {
  const points = [
    [0.7, -0.1],
    [-0.435, 0.435],
  ];
  const [there, back] = [points, points.toReversed()].map(([at, receiver]) => {
    const blocks = disc((name) =>
      name === "left" ? { element: elements.lobatto4, cells: [2, 3] } : { points: [15, 15] },
    );
    const physics = {
      speed: (x, y) => 1.5 + Math.sin(3 * x + y),
      sources: [{ at, wavelet: ricker(2) }],
      receivers: { receiver },
    };
    return simulate({
      operators,
      blocks,
      ...physics,
      boundary: "outflow",
      time: { end: 2, scheme: "leapfrog" },
    }).traces().values.receiver;
  });
  expect(relativeError(there, back)).toBeLessThan(1e-7);
});

it.each([4, 6])("a receiver reads a polynomial of degree below %i exactly, also at a corner", (order) => {
  const u = (x, y) => x ** (order - 1) - 2 * x * y ** (order - 1);
  const receivers = { inside: [0.3217, 0.871], shared: [1, 0.013], corner: [2, 1] };
  const blocks = cells(21, [{ at: [0, 0] }, { at: [1, 0] }]);
  const { values } = new Simulation({
    operators: operatorSet(order, "classic"),
    blocks,
    boundary: "neumann",
    initial: { u },
    receivers,
    time: { end: 1 },
  }).traces();
  for (const [name, point] of Object.entries(receivers))
    expect([...values[name]]).toEqual([expect.closeTo(u(...point), 11)]);
});

it("a layer of four wavelengths takes most of what an outflow side reflects at a slant", () => {
  const record = (reach, boundary) =>
    simulate({
      operators,
      blocks: { a: { box: { x: [-reach, reach], y: [-reach, reach] }, points: [40 * reach + 1, 40 * reach + 1] } },
      boundary,
      sources: [{ at: [-0.6, 0.6], wavelet: ricker(3) }],
      receivers: { receiver: [0.6, 0.6] },
      time: { end: 5, steps: 350, scheme: "leapfrog" },
    }).traces().values.receiver;
  const unbounded = record(3.5, "neumann");
  const [wall, outflow, layer] = ["neumann", "outflow", { type: "outflow", layer: 1.3 }].map((side) =>
    relativeError(record(2.1, side), unbounded),
  );
  expect(outflow).toBeLessThan(wall / 5);
  expect(layer).toBeLessThan(outflow / 5);
});

it("wavelets have their stated shape", () => {
  expect([ricker(4)(1.5 / 4), gaussian(0.5, 1)(1)]).toEqual([1, expect.closeTo(2 / Math.sqrt(2 * Math.PI), 14)]);
  expect(Math.abs(ricker(4)(0))).toBeLessThan(1e-8);
  const times = [0, 0.3, 1, 1.2, 2];
  const cubic = sampled(
    times,
    times.map((t) => t ** 3 - t),
  );
  expect(largest([0.1, 0.7, 1.9].map((t) => cubic(t) - t ** 3 + t))).toBeLessThan(1e-14);
  expect([cubic(-0.1), cubic(2.1)]).toEqual([0, 0]);
});

it.each([
  [{ sources: [{ at: [0.8, 0.8], wavelet: ricker(1) }] }, /Source 1 at x = 0.8, y = 0.8 lies outside the domain/],
  [{ sources: [{ at: [0], wavelet: ricker(1) }] }, /Source 1 is at \[0\]. Give it 2/],
  [{ sources: [{ at: [0, 0] }] }, /Source 1 has no wavelet/],
  [{ sources: [{ at: [0, 0], wavelet: (t) => 1 / t }] }, /Source 1 is infinite at t = 0/],
  [{ receivers: { far: [3, 0] } }, /Receiver far at x = 3, y = 0 lies outside/],
])("a bad source or receiver is refused (%#)", (change, cause) => {
  const problem = { operators, blocks: disc(() => ({ points: [14, 14] })), boundary: "neumann", time: { end: 0.1 } };
  expect(() => simulate({ ...problem, ...change })).toThrow(refusal(cause));
});
