import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { check } from "../../../generator/check/check.js";
import { isSemidefinite } from "../../../generator/check/semidefinite.js";
import { rational } from "../../../generator/exact/rational.js";
import { certify, derive, NoOperatorError } from "../../../generator/index.js";
import { stiffness } from "../../../generator/operator/energy.js";
import { boundaryDerivatives } from "../../../generator/operator/matrix.js";

const TINY = rational(1, 10n ** 30n);

describe("isSemidefinite", () => {
  const factors = fc.array(fc.array(fc.constantFrom(0, 0, 0, 1, -1, 2), { minLength: 6, maxLength: 6 }), {
    maxLength: 5,
  });
  it("accepts every singular Gram matrix, and none after the least shift down", () => {
    fc.assert(
      fc.property(factors, (rows) => {
        const gram = [0, 1, 2, 3, 4, 5].map((i, _, all) =>
          all.map((j) => rational(rows.reduce((sum, row) => sum + row[i] * row[j], 0))),
        );
        expect(isSemidefinite(gram)).toBe(true);
        expect(isSemidefinite(gram.map((row, i) => row.with(i, row[i].sub(TINY))))).toBe(false);
      }),
    );
  });

  it("refuses a zero pivot whose row is not zero", () => {
    expect(
      isSemidefinite(
        [
          [0, 1],
          [1, 5],
        ].map((row) => row.map((entry) => rational(entry))),
      ),
    ).toBe(false);
  });
});

describe.each(["d1", "d2", "interpolation"])("the checker, on %s", (kind) => {
  it("notices a change of 1e-30 in any one coefficient", () => {
    const operator = derive(kind, { order: 4 });
    const nudged = (row) => row.map((entry, at) => row.with(at, entry.add(TINY)));
    const variants = [
      ...["norm", "interior", "boundaryDerivative"].flatMap((key) =>
        nudged(operator[key] ?? []).map((row) => ({ [key]: row })),
      ),
      ...operator.boundaryRows.flatMap((row, at) =>
        nudged(row).map((changed) => ({ boundaryRows: operator.boundaryRows.with(at, changed) })),
      ),
    ];
    for (const change of variants) expect(() => certify({ ...operator, ...change })).toThrow(NoOperatorError);
  });
});

describe.each([2, 4, 6, 8])("the borrowing constant of order %i", (order) => {
  const operator = derive("d2", { order, variant: "classic" });
  const { minPoints, borrowing } = operator.certificate;

  it("holds at both ends together from minPoints on, and not on one point fewer", () => {
    const holdsOn = (points) => {
      const [left, right] = boundaryDerivatives(operator, points);
      const borrowed = (i, j) => borrowing.alpha.mul(left[i].mul(left[j]).add(right[i].mul(right[j])));
      return isSemidefinite(
        stiffness(operator, points).map((row, i) => row.map((entry, j) => entry.sub(borrowed(i, j)))),
      );
    };
    expect([minPoints - 1, minPoints, minPoints + 1, 101].map(holdsOn)).toEqual([false, true, true, true]);
  });

  it("is refused when just above the sharp value, or far below it", () => {
    const withAlpha = (change) => () => check(operator, { borrowing: () => ({ alpha: borrowing.alpha.add(change) }) });
    expect(withAlpha(rational(1, 10 ** 10))).toThrow(/indefinite/);
    expect(withAlpha(rational(-2, 10 ** 10))).toThrow(/not within 1e-10/);
  });
});
