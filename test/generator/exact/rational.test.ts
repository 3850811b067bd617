import fc from "fast-check";
import { expect, it } from "vitest";
import { formatRational, parseRational, rational, toDouble } from "../../../generator/exact/rational.js";

it("reads integers, fractions and decimals exactly", () => {
  const texts = ["-3", "6/4", "0.123456789012345678", "1e-9", "-.5E+2", "+2."];
  expect(texts.map((text) => formatRational(parseRational(text)))).toEqual([
    "-3",
    "3/2",
    "61728394506172839/500000000000000000",
    "1/1000000000",
    "-50",
    "2",
  ]);
});

it.each(["", ".", "1/0", "0x10", "1,5", "NaN", "1e99999"])("refuses %j", (text) => {
  expect(() => parseRational(text)).toThrow(/not a number/);
});

it("refuses to approximate a JavaScript number", () => {
  expect(() => rational(1e-9)).toThrow();
});

it("rounds as the engine's own decimal reader does, from subnormals to overflow", () => {
  fc.assert(
    fc.property(fc.bigInt({ min: 1n, max: 10n ** 19n }), fc.integer({ min: -345, max: 300 }), (digits, exponent) => {
      expect(toDouble(parseRational(`-${digits}e${exponent}`))).toBe(Number(`-${digits}e${exponent}`));
    }),
    { numRuns: 3000 },
  );
});

it("rounds ties to even, and survives parts beyond 1e308", () => {
  expect([1n, 3n].map((odd) => toDouble(rational(2n ** 53n + odd)))).toEqual([2 ** 53, 2 ** 53 + 4]);
  expect(toDouble(rational(10n ** 400n + 1n, 3n * 10n ** 400n))).toBe(1 / 3);
});
