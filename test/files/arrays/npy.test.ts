import { expect, it } from "vitest";
import { decodeNpy, encodeNpy } from "../../../files/arrays/npy.js";
import { readNpy } from "../../../files/index.js";
import { scratch } from "../../support/cli.js";
import { describeWith, hasPython, python } from "../../support/tools.js";

const ARRAY = { shape: [2, 3], values: Float64Array.of(1, -0.1, Math.PI, 5e-324, 1e300, 0) };

it("reads back what it wrote, and refuses any shorter part of it", () => {
  const bytes = encodeNpy(ARRAY);
  expect(decodeNpy(bytes)).toEqual(ARRAY);
  for (let length = 6; length < bytes.length; length++)
    expect(() => decodeNpy(bytes.subarray(0, length))).toThrow(/cut off/);
});

describeWith(hasPython())("NumPy", () => {
  it("writes arrays of any real type, byte order, layout and version that we read", () => {
    const file = scratch();
    const count = python(
      file(""),
      `a = np.arange(24).reshape(2, 3, 4)
arrays = [a.astype(type) for type in ["<f8", ">f8", "<f4", "u1", ">i2", "<i4", "<i8"]] + [np.asfortranarray(a)]
for at, array in enumerate(arrays):
    with open(f"{at}.npy", "wb") as out: np.lib.format.write_array(out, array, version=(1 + at % 3, 0))
np.save("complex.npy", a * 1j)
result = len(arrays)`,
    );
    for (let at = 0; at < count; at++)
      expect(readNpy(file(`${at}.npy`))).toEqual({ shape: [2, 3, 4], values: Float64Array.from(Array(24).keys()) });
    expect(() => readNpy(file("complex.npy"))).toThrow(/complex.npy: it holds the type "c16"/);
  });
});
