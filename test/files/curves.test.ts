import fc from "fast-check";
import { expect, it } from "vitest";
import { arc, spline } from "../../files/curves.js";

const near = (point, digits) => point.map((value) => expect.closeTo(value, digits));

it("an arc runs evenly along its circle, either way round and also past half of it", () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      number(-3, 3),
      number(0.1, 6),
      fc.constantFrom(-1, 1),
      number(0.1, 0.9),
      number(0, 1),
      (start, angle, turn, share, t) => {
        const at = (part) => {
          const [cos, sin] = [Math.cos, Math.sin].map((f) => 2 * f(start + turn * angle * part));
          return [1 + cos, 0.6 * sin, 3 - 0.8 * sin];
        };
        expect(arc(at(0), at(share), at(1))(t)).toEqual(near(at(t), 9));
      },
    ),
  );
});

it("a spline through samples of a circle comes nearer to it at the third order", () => {
  const error = (count) => {
    const curve = spline(
      Array.from({ length: count + 1 }, (_, at) =>
        [Math.cos, Math.sin].map((f) => f(2 * (at / count) + (at / count) ** 2)),
      ),
    );
    return Math.max(...Array.from({ length: 1001 }, (_, at) => Math.abs(Math.hypot(...curve(at / 1000)) - 1)));
  };
  expect(Math.log2(error(20) / error(40))).toBeGreaterThan(3);
});

it("refuses points that make no curve", () => {
  expect(() =>
    spline([
      [0, 0],
      [1, 1],
      [1, 1],
    ]),
  ).toThrow(/point 3 repeats/);
  expect(() => spline([[0, 0], [1]])).toThrow(/point 2 has 1 coordinate/);
  expect(() => arc([0, 0], [1, 1], [3, 3])).toThrow(/lie on a line/);
});
