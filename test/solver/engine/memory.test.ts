import { afterEach, expect, it, vi } from "vitest";
import { elements, operatorSet } from "../../../generated/src/index.js";
import { Simulation } from "../../../solver/index.js";
import { refusal } from "../../support/sound.js";

afterEach(() => vi.restoreAllMocks());

const box = { x: [0, 1], y: [0, 1] };
const map = () => expect.unreachable("A node was placed.");

it.each([
  ["a box", { box, points: [40_001, 40_001] }, "leapfrog", /1,600,080,001 points need at least 23.8 GiB/],
  ["a curved block", { map, points: [5001, 5001] }, "leapfrog", /25,010,001 points need at least 1.7 GiB/],
  ["elements", { map, element: elements.lobatto5, cells: [2000, 2000] }, "leapfrog", /100,000,000 points need/],
  ["the fields of a scheme", { box, points: [5001, 5001] }, "rk4", /need at least 1.3 GiB .* such as leapfrog/],
])("a container of 1 GiB refuses %s before it starts", (_, block, scheme, cause) => {
  vi.spyOn(process, "constrainedMemory").mockReturnValue(process.memoryUsage.rss() + 2 ** 30);
  const problem = { operators: operatorSet(4), blocks: { block }, boundary: "neumann", time: { steps: 1, scheme } };
  expect(() => new Simulation(problem)).toThrow(refusal(cause));
});
