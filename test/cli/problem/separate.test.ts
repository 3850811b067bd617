import fc from "fast-check";
import { expect, it } from "vitest";
import { separated } from "../../../cli/problem/separate.js";
import { parseFormula } from "../../../generator/formula/parse.js";

const read = (text) => separated(parseFormula(text, { variables: ["t", "x", "y"] }));

it.each([
  ["x*y", 1],
  ["exp(-t^2)", 1],
  ["2*sin(x)*cos(3*t) - y*cos(3*t)/7", 1],
  ["sin(2*(x + y) - pi*t) + x*cos(2*(x + y) - pi*t)", 2],
  ["(x + t) / (y * exp(t))", 2],
  ["sin(x*t)", undefined],
  ["exp(-100*(x - t)^2)", undefined],
])("finds in %s %s terms", (text, count) => {
  expect(read(text).terms?.length).toBe(count);
});

it("gives terms that add up to the formula", () => {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("t", "x", "y", "3", "(x - 2*t)"),
      fc.tuple(tie("formula"), fc.constantFrom("+", "-", "*"), tie("formula")).map((parts) => `(${parts.join(" ")})`),
      fc.tuple(fc.constantFrom("sin", "cos", "tanh"), tie("formula")).map(([name, inner]) => `${name}(${inner})`),
      fc.tuple(tie("formula"), tie("formula")).map(([above, below]) => `${above} / (2 + sin(${below}))`),
    ),
  }));
  let split = 0;
  fc.assert(
    fc.property(formula, (text) => {
      const whole = read(text);
      if (!whole.terms) return;
      split += Number(whole.terms.length > 1);
      expect(whole.terms.reduce((sum, { time, place }) => sum + time(0.7) * place(0.3, -0.4, 0), 0)).toBeCloseTo(
        whole(0.7, 0.3, -0.4, 0),
        11,
      );
    }),
    { numRuns: 500 },
  );
  expect(split).toBeGreaterThan(50);
});
