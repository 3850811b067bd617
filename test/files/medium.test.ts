import { expect, it } from "vitest";
import { encodeNpy } from "../../files/arrays/npy.js";
import { readMedium, readWavelet } from "../../files/index.js";
import { scratch } from "../support/cli.js";

const box = { x: [0, 2], y: [0, 1] };

/** Each file samples 1 + x + 10y + xy, which is bilinear. */
it.each([
  ["an array whose rows run along x", "1,2,3\n11,13,15", { box }],
  ["an array whose rows run along y", "1,11\n2,13\n3,15", { box, axes: ["x", "y"] }],
  ["an array that starts at the top", "11,13,15\n1,2,3", { box: { ...box, y: [1, 0] } }],
  ["a .npy array", encodeNpy({ shape: [2, 3], values: Float64Array.of(1, 2, 3, 11, 13, 15) }), { box }],
  ["rows of places, unevenly spaced and in any order", "2,1,15\n0,0,1\n0.5,0,1.5\n2,0,3\n0,1,11\n0.5,1,12", {}],
  ["columns that a header names", "rho;c (m/s);Y (m);X (m)\n7;1;0;0\n7;3;0;2\n7;11;1;0\n7;15;1;2", {}],
])("interpolates %s", (_, contents, options) => {
  const speed = readMedium(scratch()("speed", contents), options);
  expect([speed(1.5, 0.25, 0), speed(2, 1, 0), speed(0, 0, 0)]).toEqual([expect.closeTo(5.375, 13), 15, 1]);
  expect(() => speed(2.1, 0, 0)).toThrow(/covers x from 0 to 2, but the grid reaches x = 2.1/);
});

it("takes the nearest sample on request, and a profile along one axis", () => {
  const speed = readMedium(scratch()("profile.csv", "y,speed\n0,1\n1,5\n"), { interpolation: "nearest" });
  expect([speed(70, 0.4, 0), speed(-3, 0.6, 0)]).toEqual([1, 5]);
});

it.each([
  ["1,2\n3,-4", { box }, /line 2, column 2: the speed is -4/],
  [encodeNpy({ shape: [2, 2], values: Float64Array.of(1, 2, Number.NaN, 4) }), { box }, /index \[1, 0\]: NaN/],
  ["1\n2\n3", { box }, /shape \(3, 1\), but its box has x, y/],
  ["0,0,1\n1,0,1\n0,1,1", {}, /3 rows do not fill the grid/],
  ["depth,speed\n0,1\n1,2", {}, /Head its columns x, y and speed/],
  ["0,1\n1,1\n0,2", {}, /line 3, column 1: this place is listed twice/],
])("says where a medium is at fault (%#)", (contents, options, cause) => {
  expect(() => readMedium(scratch()("speed", contents), options)).toThrow(cause);
});

it("reads a wavelet from times and values, or from values and their step", () => {
  const file = scratch();
  const timed = readWavelet(file("timed.csv", "f,t (s)\n0,1\n1,1.5\n8,2\n27,2.5\n"));
  const stepped = readWavelet(file("stepped.csv", "0\n1\n8\n27\n"), { dt: 0.5, delay: 1 });
  for (const wavelet of [timed, stepped])
    expect([0.9, 1.75, 2.6].map(wavelet)).toEqual([0, expect.closeTo(1.5 ** 3, 13), 0]);
  expect(() => readWavelet(file("back.csv", "0,1\n2,1\n1,1\n"))).toThrow(/line 3.*the time 1 follows 2/);
});
