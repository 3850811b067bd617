/** Nissen, Kormann, Grandin and Virta 2015: SBP operators for T-junctions on block-adaptive grids. */
import { derive, deriveFamily, formatRational, NoOperatorError } from "byparts/generator";
import { type Paper, project, published } from "./paper.js";

/** The upper half of the order-4 block, from Appendix A. */
const PRINTED = [
  "1 0 0 0 0 0 0",
  "0 1 0 0 0 0 0",
  "-3/59 10/59 48/59 4/59 0 0 0",
  "2/17 -5/17 2/17 20/17 -2/17 0 0",
].map((row) => row.split(" "));

export const checks: Paper = function* () {
  const family = deriveFamily("junction", { order: 4 });
  const entries = Object.fromEntries(PRINTED.flatMap((row, i) => row.map((entry, j) => [`J[${i},${j}]`, entry])));
  const { rows } = family.pin(Object.fromEntries(family.parameters.map((name) => [name, entries[name]]))).member();
  const whole = [...PRINTED, ...PRINTED.map((row) => row.toReversed()).reverse()];
  const differing = rows.flatMap((row, i) => row.filter((entry, j) => formatRational(entry) !== whole[i][j]));
  yield published("Appendix A: entries that the family's member gets wrong", 0, differing.length, 0);

  const { exactDegree } = derive("junction", { variant: "classic", order: 6 }).certificate;
  yield published("order 6: degree of exactness of J", 2, exactDegree.forward, 0);
  yield published("order 6: degree of exactness of its adjoint", 2, exactDegree.adjoint, 0);
  for (const [order, free] of [
    [4, 15],
    [6, 36],
  ]) {
    yield project(`order ${order}: free parameters`, free, deriveFamily("junction", { order }).parameters.length, 0);
    for (const closure of [order, order + 2]) {
      yield project(
        `order ${order}: degree ${order / 2} is infeasible with ${closure} rows`,
        1,
        Number(isInfeasible(order, closure)),
        0,
      );
    }
  }
};

function isInfeasible(order: number, closure: number): boolean {
  try {
    deriveFamily("junction", { order, closure, degree: order / 2 });
    return false;
  } catch (error) {
    if (error instanceof NoOperatorError) return true;
    throw error;
  }
}
