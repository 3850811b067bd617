import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { derive, fromOperatorFile, toOperatorFile } from "../../../generator/index.js";

const fileOf = (kind, request) => JSON.parse(JSON.stringify(toOperatorFile(derive(kind, request))));

it.each(["d1", "d2", "interpolation"])("reads back a %s whole", (kind) => {
  const file = fileOf(kind, { order: 6 });
  expect(toOperatorFile(fromOperatorFile(file))).toEqual(file);
});

it("recomputes the constants that a file claims", () => {
  const file = fileOf("d2", { order: 4 });
  expect(toOperatorFile(fromOperatorFile({ ...file, minPoints: 3, borrowing: { alpha: "1" } }))).toEqual(file);
});

it("holds a rounded table to its digits", () => {
  const file = fileOf("d1", { order: 4 });
  const norm = [17, 59, 43, 49].map((weight) => (weight / 48).toFixed(14));
  expect(toOperatorFile(fromOperatorFile({ ...file, norm }))).toMatchObject({ exact: false });
  expect(() => fromOperatorFile({ ...file, norm: norm.with(2, "0.89583333433333") })).toThrow(/fails its check/);
});

it.each([
  [{ format: 99 }, /format.*upgrade/],
  [{ norm: [0.5] }, /norm\[0\].*string/],
  [{ interior: ["1", "x", "1"] }, /interior\[1\].*not a number/],
  [{ interior: ["1", "1"] }, /odd length/],
])("refuses %j", (change, cause) => {
  expect(() => fromOperatorFile({ ...fileOf("d1", { order: 2 }), ...change })).toThrow(cause);
});

const STORED = new URL("../../stored/operators/", import.meta.url);

it.each(readdirSync(STORED))("opens the stored file %s of format 1, whole", (name) => {
  const file = JSON.parse(readFileSync(new URL(name, STORED), "utf8"));
  expect(toOperatorFile(fromOperatorFile(file))).toMatchObject(file);
});
