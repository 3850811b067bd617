/** Dao, Mattsson and Nazarov 2022: coupling finite differences to finite elements with a full mass matrix. */
import { derive, formatRational, linearElementPair, toDouble } from "byparts/generator";
import { Matrix } from "ml-matrix";
import { doubles } from "../doubles.js";
import { type Paper, published } from "./paper.js";

const evenNodes = (count: number): string[] => Array.from({ length: count }, (_, at) => `${at}/${count - 1}`);

export const checks: Paper = function* () {
  const { toElements, toGrid } = linearElementPair(derive("glue", { variant: "classic", order: 2 }), 5, evenNodes(5));
  const printed = ["2/3 1/3 0 0 0", "1/6 2/3 1/6 0 0", "0 1/6 2/3 1/6 0", "0 0 1/6 2/3 1/6", "0 0 0 1/3 2/3"];
  const wrong = [
    ...toGrid.filter((row, i) => row.map(formatRational).join(" ") !== printed[i]),
    ...toElements.filter((row, i) => row.some((entry, j) => toDouble(entry) !== Number(i === j))),
  ];
  yield published("Example A.1: rows that differ", 0, wrong.length, 0);

  for (const order of [2, 4, 6]) {
    const glue = derive("glue", { variant: "classic", order });
    for (const [points, nodes] of [
      [21, 21],
      [21, 41],
      [41, 51],
    ]) {
      const pair = linearElementPair(glue, points, evenNodes(nodes));
      const left = doubles(pair.mass).mmul(doubles(pair.toElements));
      const right = doubles(pair.toGrid)
        .transpose()
        .mmul(Matrix.diag(pair.norm.map(toDouble)));
      yield published(
        `order ${order}, ${points}:${nodes} nodes: residual of (31)`,
        0,
        left.sub(right).abs().max(),
        1e-14,
      );
      const defects = [pair.toElements, pair.toGrid].flatMap((matrix) =>
        doubles(matrix)
          .sum("row")
          .map((sum) => Math.abs(sum - 1)),
      );
      yield published(
        `order ${order}, ${points}:${nodes} nodes: error on constants, both ways`,
        0,
        Math.max(...defects),
        1e-14,
      );
    }
  }
};
