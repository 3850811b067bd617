/** The choice of D1, of W, and of its shares Gₖ, in the family of `variable-coefficient.ts`. */
import { range, tabulate } from "../arrays.js";
import { shortened } from "../exact/digits.js";
import { Form } from "../exact/form.js";
import {
  factorial,
  HALF,
  isPositive,
  isZero,
  ONE,
  power,
  type Rational,
  rational,
  roundToPlaces,
  toDouble,
  total,
  ZERO,
} from "../exact/rational.js";
import type { Family } from "../family/family.js";
import { entryName, parseEntry } from "../family/pins.js";
import { equalling } from "../family/unknowns.js";
import { nodeAt, weightAt } from "../operator/entries.js";
import type { FirstDerivative, VariableDerivative } from "../operator/types.js";
import {
  boundedBelow,
  choose,
  diagonal,
  inverseBorrowing,
  largestEigenvalue,
  MOST_BOUNDED_PARAMETERS,
  smallest,
} from "../search/choose.js";
import { chooseAccurate, type FirstDerivativeShape } from "./first-derivative.js";
import { centralStencil } from "./stencil.js";
import { rowSums, slopeDefect, type VariableShape } from "./variable-coefficient.js";

type Variable = Family<VariableDerivative>;

const sumsOf = (family: Variable): Rational[] => family.table("W").map((row) => Form.combine(row, () => ONE).constant);

const COMFORTABLE_SUM = rational(1, 4);

/**
 * The most accurate D1, since its leading error e is what lowers s. The moments Σ xᵢᵖ eᵢ and Σ xᵢᵖ⁺¹ eᵢ depend on the norm
 * alone. So if that is open, they are first given the values that let e be least. If s is small even then, the first
 * moment is lowered, which raises s by as much, over p!.
 */
export function chooseCompatible(open: Family<FirstDerivative>, shape: FirstDerivativeShape): Family<FirstDerivative> {
  const p = shape.order / 2;
  const errors = open.errors.filter((_, at) => at % 2 === 0);
  const moments = [p, p + 1].map((k) => Form.combine(errors, (i) => nodeAt(shape, i).pow(k).div(factorial(k))));
  if (moments[0].isConstant) return chooseAccurate(open, shape);

  const least = smallest(
    open,
    errors.map((error) => error.times(power(10, 6))),
  );
  const lowered = (lack: Rational): Family<FirstDerivative> => {
    const values = moments.map((moment, at) =>
      roundToPlaces(least.reduce(moment).constant.sub(at === 0 ? lack : ZERO), 4),
    );
    return chooseAccurate(open.prefer(equalling([moments], "a small error", (_, at) => values[at])), shape);
  };
  const accurate = lowered(ZERO);
  const lack = COMFORTABLE_SUM.sub(total(rowSums({ d1: accurate.member(), closure: shape.closure })));
  return isPositive(lack) ? lowered(lack) : accurate;
}

/** The members for which b = 1 gives a narrow second derivative with the corner of D1, if there are any. */
export function narrowForConstants(family: Variable, { d1: { order, norm } }: VariableShape): Variable {
  const stencil = centralStencil(2, order);
  const outside = (i: number, j: number): Rational | undefined =>
    j >= Math.max(i, norm.length) ? (stencil[order / 2 + j - i]?.neg() ?? ZERO) : undefined;
  return family.prefer(equalling(family.table("M"), "the narrow constant-coefficient operator", outside));
}

/** The most accurate definite W among those with a small spectral radius and a large θ_R, if a search can manage them. */
export function searchRemainder(family: Variable, shape: VariableShape): Variable {
  const { d1 } = shape;
  if (family.parameters.filter((name) => name.startsWith("W")).length > 2 * MOST_BOUNDED_PARAMETERS) return family;
  // W is definite if the rest W − w wᵀ/s is, without its last row and column. Times the norm of ΔᵀΔ, that is of the size of M.
  const w = sumsOf(family);
  const [s, root] = [total(w), power(2, d1.order / 2 + 1)];
  const W = family.table("W");
  const rest = tabulate(w.length - 1, w.length - 1, (i, j) =>
    W[i][j].minus(Form.of(shortened(w[i].mul(w[j]).div(s)))).times(root.pow(2)),
  );
  const g = slopeDefect(shape);
  const defect = rest.map((_, i) => Form.of(g[i].sub(w[i].mul(total(g)).div(s)).mul(root)));
  const M = family.table("M");
  const interiorRadius = toDouble(total(centralStencil(2, d1.order).map((weight) => weight.abs())));
  const radius = largestEigenvalue(M, diagonal(M.map((_, i) => toDouble(weightAt(d1, i)))));
  const bounds = [
    boundedBelow(
      rest,
      diagonal(rest.map(() => 1)),
      (best) => Math.min(best / 2, 0.01),
      `${family.title} whose remainder is semidefinite`,
    ),
    { ...radius, allow: (least: number) => Math.max(1.5 * least, 2 * interiorRadius) },
    inverseBorrowing(rest, defect),
  ];
  return choose(family, bounds, family.errors);
}

/**
 * Gives what is still free in W its value in (s/2n) I + (2/s) v vᵀ, with v = w − s/2n, which is definite for any s > 0.
 * Then it shares W among the Gₖ in proportion to the weights.
 */
export function shareRemainder(open: Variable, { d1, closure, isRounded }: VariableShape): Variable {
  const pinAll = (
    family: Variable,
    initial: string,
    value: (i: number, j: number, k: number) => Rational,
  ): Variable => {
    const pins = family.parameters
      .filter((name) => name.startsWith(initial))
      .map((name) => {
        const {
          symbol,
          indices: [i, j],
        } = parseEntry(name);
        const exact = value(i, j, Number(symbol.slice(1)));
        return [name, isRounded ? shortened(exact) : exact];
      });
    return family.pin(Object.fromEntries(pins));
  };
  const w = sumsOf(open);
  const half = total(w).mul(HALF);
  const floor = half.div(rational(w.length));
  const settled = pinAll(open, "W", (i, j) =>
    isZero(half)
      ? ZERO
      : w[i]
          .sub(floor)
          .mul(w[j].sub(floor))
          .div(half)
          .add(i === j ? floor : ZERO),
  );

  // With a closure of one row, the second node is an interior one, and takes it all.
  const weights = range(closure).map((k) => (d1.norm.length === 1 && k === 0 ? ZERO : weightAt(d1, k)));
  const sum = total(weights);
  return pinAll(settled, "G", (i, j, k) =>
    settled
      .entry(entryName("W", [i, j]))
      .constant.mul(weights[k])
      .div(sum),
  );
}
