import { expect, it } from "vitest";
import { operatorSet } from "../../../generated/src/index.js";
import { differenceReconstruction, glue } from "../../../solver/faces/glue.js";
import { lineOf } from "../../../solver/grid/line.js";
import { largest } from "../../support/numbers.js";

const product = (matrix, values, size) => {
  const result = new Float64Array(size);
  matrix.accumulate(result, values)();
  return result;
};

it.each([2, 4, 6, 8])("a glue grid of order %i carries degree p, and its adjoint degree p − 1", (order) => {
  const { d2, glue: projection } = operatorSet(order, "classic");
  const least = Math.max(d2.minPoints, projection.minPoints);
  for (const counts of [
    [least + 3, least],
    [least, 2 * least + 4],
    [61, 47],
  ]) {
    const [from, to] = counts.map((points) => lineOf(d2, points));
    const same = (x) => x;
    const I = glue(
      differenceReconstruction(from, projection, "source"),
      differenceReconstruction(to, projection, "target"),
      same,
      same,
    );
    for (let degree = 0; degree <= order / 2; degree++) {
      const [u, v] = [from, to].map(({ nodes }) => nodes.map((x) => (x + 0.3) ** degree));
      expect(
        largest(product(I, u, v.length).map((value, node) => value - v[node])),
        `${counts}: ${degree}`,
      ).toBeLessThan(1e-11);
      if (degree === order / 2) continue;
      const back = product(
        I.transpose(),
        v.map((value, node) => value * to.weights[node]),
        u.length,
      );
      expect(
        largest(back.map((value, node) => value / from.weights[node] - u[node])),
        `${counts}: back ${degree}`,
      ).toBeLessThan(1e-11);
    }
  }
});
