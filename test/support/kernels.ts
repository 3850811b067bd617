import { expect } from "vitest";
import * as runtime from "../../generated/src/index.js";
import { normWeights, toDouble, toMatrix } from "../../generator/index.js";
import { boundaryDerivatives, stiffness } from "../../generator/operator/matrix.js";
import { noise, relativeError } from "./numbers.js";

const doubles = (matrix) => matrix.map((row) => row.map(toDouble));
const diagonal = (weights) => weights.map((weight, i) => weights.map((_, j) => (i === j ? weight : 0)));
const product = (values) => values.reduce((a, b) => a * b, 1);

/** A dense matrix applied along one axis of an unpadded array. */
export function along(matrix, values, shape, axis) {
  const inner = product(shape.slice(0, axis));
  return new Float64Array((values.length / shape[axis]) * matrix.length).map((_, at) => {
    const start = (at % inner) + Math.floor(at / inner / matrix.length) * inner * shape[axis];
    return matrix[Math.floor(at / inner) % matrix.length].reduce(
      (sum, weight, k) => sum + weight * values[start + k * inner],
      0,
    );
  });
}

export function copyTo(backend, values) {
  const array = backend.allocate(values.length);
  array.set(values);
  return array;
}

const weakForm = (operator, n) => {
  const H = normWeights(operator, n);
  return doubles(stiffness(operator, n).map((row, i) => row.map((entry) => entry.neg().div(H[i]))));
};

/** Each way to call an operator along an axis: its function, options, exact matrix and power of the spacing. */
function axisCalls(operator, n) {
  if (operator.kind === "interpolation") {
    return ["f2c", "c2f"].map((direction) => [
      "interpolate",
      { direction },
      doubles(toMatrix(operator, n, direction)),
      0,
    ]);
  }
  const H = normWeights(operator, n).map(toDouble);
  const calls = [
    ["apply", {}, doubles(toMatrix(operator, n)), operator.kind === "d1" ? -1 : -2],
    ["norm", {}, diagonal(H), 1],
    ["norm", { inverse: true }, diagonal(H.map((weight) => 1 / weight)), -1],
  ];
  if (operator.kind !== "d2") return calls;
  const [left, right] = doubles(boundaryDerivatives(operator, n));
  return [
    ...calls,
    ["apply", { neumann: true }, weakForm(operator, n), -2],
    ["boundaryDerivative", { side: "left" }, [left], -1],
    ["boundaryDerivative", { side: "right" }, [right], -1],
  ];
}

/** The shapes in 1D, 2D and 3D, each with every axis as the operator's. */
const placements = (points) =>
  [[0], [0, 5], [5, 0], [0, 3, 2], [7, 0, 2], [3, 2, 0]].map((shape) => [
    shape.map((size) => size || points),
    shape.indexOf(0),
  ]);

/** Holds every kernel of a compiled operator against the exact one, on the smallest grid and on two larger. */
export function expectKernelsToMatch(operator, compiled, kernels = runtime) {
  const used = new Set();
  for (const plain of [kernels.typescriptBackend(), kernels.wasmBackend()]) {
    const backend = { ...plain, bind: (module, name, args) => used.add(name) && plain.bind(module, name, args) };
    const { minPoints } = operator.certificate;
    for (const n of [minPoints, minPoints + 1, 2 * minPoints + 5]) {
      for (const [name, options, matrix, power] of axisCalls(operator, n)) {
        for (const [shape, axis] of placements(matrix[0].length)) {
          const src = noise(product(shape));
          const exact = along(matrix, src, shape, axis);
          const old = noise(exact.length, 2);
          const dest = copyTo(backend, old);
          kernels[name](compiled, dest, copyTo(backend, src), {
            ...options,
            shape,
            axis,
            backend,
            spacing: 0.5,
            alpha: 3,
            beta: -2,
          });
          const expected = exact.map((value, at) => 3 * 0.5 ** power * value - 2 * old[at]);
          expect(relativeError(dest, expected), `${name} ${backend.name} [${shape}]`).toBeLessThan(1e-13);
        }
      }
    }
    if (operator.kind === "d2") expectFusedToMatch(operator, compiled, kernels, backend);
  }
  expect([...used].sort()).toEqual(Object.keys(compiled.kernels).sort());
}

function expectFusedToMatch(operator, compiled, kernels, backend) {
  const n = operator.certificate.minPoints;
  const spacing = [0.5, 0.3, 0.7];
  for (const shape of [[n], [2 * n + 5], [n, n], [n + 7, n + 2], [n, n, n], [n + 5, n + 1, n + 2]]) {
    for (const neumann of [false, true]) {
      const [src, old, base] = [1, 2, 3].map((seed) => noise(product(shape), seed));
      const parts = shape.map((points, axis) =>
        along(neumann ? weakForm(operator, points) : doubles(toMatrix(operator, points)), src, shape, axis),
      );
      const L = src.map((_, at) => parts.reduce((sum, part, axis) => sum + (3 * part[at]) / spacing[axis] ** 2, 0));
      const options = { shape, spacing, backend, neumann, alpha: 3 };
      const [first, second, u] = [old, old, src].map((values) => copyTo(backend, values));
      kernels.laplacian(compiled, first, u, { ...options, beta: -2, gamma: 5, base: copyTo(backend, base) });
      kernels.leapfrog(compiled, second, u, options);
      const label = `${backend.name} [${shape}]`;
      expect(
        relativeError(
          first,
          L.map((value, at) => value - 2 * old[at] + 5 * base[at]),
        ),
        label,
      ).toBeLessThan(1e-13);
      expect(
        relativeError(
          second,
          L.map((value, at) => value + 2 * src[at] - old[at]),
        ),
        label,
      ).toBeLessThan(1e-13);
    }
  }
}
