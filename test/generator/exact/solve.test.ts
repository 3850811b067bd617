import fc from "fast-check";
import { expect, it } from "vitest";
import { Form } from "../../../generator/exact/form.js";
import { maximin } from "../../../generator/exact/maximin.js";
import { formatRational, ONE, rational } from "../../../generator/exact/rational.js";
import { solve } from "../../../generator/exact/solve.js";

const names = ["a", "b", "c", "d", "e"];
const form = (weights, constant = 0) =>
  Form.combine([...names.map(Form.unknown), Form.one], (at) =>
    rational(at < names.length ? (weights[at] ?? 0) : constant),
  );
const row = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 5, maxLength: 5 });

it("returns a set that meets every condition and holds the planted solution", () => {
  fc.assert(
    fc.property(fc.array(row, { maxLength: 7 }), row, (rows, planted) => {
      const forms = rows.map((weights) =>
        form(weights, -weights.reduce((sum, weight, at) => sum + weight * planted[at], 0)),
      );
      const { reduce } = solve(
        names,
        forms.map((form) => ({ form, label: "" })),
      );
      expect(forms.every((form) => reduce(form).isZero)).toBe(true);
      const atPlanted = (name) => Form.of(rational(planted[names.indexOf(name)]));
      expect(names.map((name) => `${reduce(Form.unknown(name)).substitute(atPlanted)}`)).toEqual(planted.map(String));
    }),
  );
});

it("leaves the last unknowns free", () => {
  const { free, reduce } = solve(names.slice(0, 3), [{ form: form([2, 1, -2], -1), label: "" }]);
  expect(free).toEqual(["b", "c"]);
  expect(`${reduce(Form.unknown("a"))}`).toBe("1/2 - 1/2*b + c");
});

it("names the condition that contradicts the others", () => {
  const result = solve(names, [
    { form: form([1, 1], -1), label: "first" },
    { form: form([2, 2], -5), label: "second" },
  ]);
  expect([result.contradicted.label, formatRational(result.residual)]).toEqual(["second", "-3"]);
});

it("finds the exact maximin of some forms", () => {
  expect(formatRational(maximin([form([1]), form([0, 1]), form([-1, -2], 1)], ONE).least)).toBe("1/4");
  expect(formatRational(maximin([form([1], -1), form([-2], 1)], ONE).least)).toBe("-1/3");
  expect(formatRational(maximin([form([1], -7)], ONE).least)).toBe("1");
});
