import { expect, it } from "vitest";
import { View } from "../../../solver/picture/view.js";

/** A field on a block with those unevenly spaced parameters along each axis. */
function fieldOf(lines, map, u) {
  const grid = lines.reduce((points, line) => line.flatMap((value) => points.map((point) => [...point, value])), [[]]);
  const places = grid.map((parameters) => map(...parameters));
  return {
    shape: lines.map(({ length }) => length),
    coordinates: lines.map((line) => Float64Array.from(line)),
    nodes: places[0].map((_, axis) => Float64Array.from(places, (place) => place[axis])),
    values: Float64Array.from(places, (place) => u(...place)),
  };
}

const LINE = [0, 0.1, 0.35, 0.6, 0.9, 1];

/** For each pixel: its two coordinates, and its value. */
function pixelsOf(fields, slice = undefined) {
  const view = new View(fields, 40, slice);
  const [[left, right], [bottom, top]] = view.axes.map(({ range }) => range);
  return Array.from(view.sample(fields), (value, at) => [
    left + ((right - left) * ((at % view.width) + 0.5)) / view.width,
    top - ((top - bottom) * (Math.floor(at / view.width) + 0.5)) / view.height,
    value,
  ]);
}

it("shows a cubic as it is on a sheared, left-handed block, and nothing beside it", () => {
  const u = (x, y) => x ** 3 - x * y + 2 * y ** 2;
  const pixels = pixelsOf([fieldOf([LINE, LINE], (r, s) => [s + r / 3, r], u)]);
  expect(pixels).toEqual(
    pixels.map(([x, y]) => [x, y, Math.abs(x - y / 3 - 0.5) < 0.5 + 1e-9 ? expect.closeTo(u(x, y), 5) : Number.NaN]),
  );
});

it("shows blocks of two and of three nodes along an axis", () => {
  const u = (x, y) => x * (1 + y ** 2);
  const fields = [0, 1].map((start) =>
    fieldOf(
      [
        [0, 1],
        [0, 0.5, 1],
      ],
      (r, s) => [start + r, s],
      u,
    ),
  );
  for (const [x, y, value] of pixelsOf(fields)) expect(value).toBeCloseTo(u(x, y), 5);
});

it("cuts a solid by any plane that meets it, also along its face", () => {
  const u = (x, y, z) => x * y ** 2 - z ** 3;
  const fields = [fieldOf([LINE, LINE, LINE], (r, s, q) => [q, 2 * r, s], u)];
  for (const [x, z, value] of pixelsOf(fields, { y: 0.5 })) expect(value).toBeCloseTo(u(x, 0.5, z), 5);
  for (const [y, z, value] of pixelsOf(fields, { x: 1 })) expect(value).toBeCloseTo(u(1, y, z), 5);
  expect(() => pixelsOf(fields, { z: 3 })).toThrow(/z = 3 misses the domain. Choose one from 0 to 1/);
});
