/** Proposes borrowing constants. The checker then proves them, by another method. */
import { range } from "./arrays.js";
import { Form } from "./exact/form.js";
import { isPositive, type Rational, rational, scaledInteger, ZERO } from "./exact/rational.js";
import { solve } from "./exact/solve.js";
import { boundaryDerivatives, closureColumns, type Matrix, stiffness } from "./operator/matrix.js";
import type { SecondDerivative } from "./operator/types.js";

const TEN_PLACES = 10n ** 10n;

/** Interior nodes taken in. The influence of the far end falls by a factor of more than ten with each. */
const DEPTH = 24;

/** The largest α with M ⪰ α s sᵀ on the half line, rounded down to ten places. */
export function borrowingConstant(operator: SecondDerivative): Rational {
  const size = closureColumns(operator) + DEPTH;
  const [s] = boundaryDerivatives(operator, 2 * size);
  return largestMultiple(stiffness(operator, 2 * size), s, size);
}

/** 1/(vᵀA⁻¹v) on the leading `size` rows and columns, which makes A regular. Zero if nothing can be borrowed. */
function largestMultiple(A: Matrix, v: readonly Rational[], size: number): Rational {
  const names = range(size).map((node) => `y${node}`);
  const y = names.map(Form.unknown);
  const result = solve(
    names,
    names.map((label, i) => ({ label, form: Form.combine(y, (j) => A[i][j]).minus(Form.of(v[i])) })),
  );
  if (!("free" in result)) return ZERO;
  const energy = result.reduce(Form.combine(y, (j) => v[j])).constant;
  return isPositive(energy) ? rational(scaledInteger(energy.inverse(), TEN_PLACES), TEN_PLACES) : ZERO;
}
