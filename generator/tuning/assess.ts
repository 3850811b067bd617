/** The figures by which second derivatives are compared. */
import { range } from "../arrays.js";
import { InputError } from "../errors.js";
import { Form } from "../exact/form.js";
import { toDouble, total } from "../exact/rational.js";
import { residual } from "../family/unknowns.js";
import { closureRows } from "../operator/entries.js";
import { normWeights, toMatrix } from "../operator/matrix.js";
import type { Certified } from "../operator/types.js";
import { spectralRadius } from "../verify/spectrum.js";
import { type Side, standingWaves } from "./standing-wave.js";

export interface Assessment {
  readonly order: number;
  readonly closure: number;
  readonly minPoints: number;
  /** That of H⁻¹M, and that of the interior stencil. */
  readonly spectralRadius: number;
  readonly interiorRadius: number;
  /** The largest stable time step, as a fraction of what the interior stencil allows. */
  readonly timeStep: number;
  readonly alpha: number;
  /** The norms of the closure's errors on the first two Taylor terms that it does not get exactly. */
  readonly errorConstants: readonly { readonly degree: number; readonly value: number }[];
  /** The errors on the standing wave of ten half periods. */
  readonly errors: readonly { readonly side: Side; readonly points: number; readonly error: number }[];
  /** The errors on standing waves of many lengths, on the coarser grid. */
  readonly curves: Readonly<Record<Side, readonly { readonly pointsPerWavelength: number; readonly error: number }[]>>;
}

const GRIDS = [121, 241];
const MODE = 10;

/** From 120 points to a wavelength down to 4. */
const MODES = [2, 3, 4, 6, 8, 11, 15, 19, 24, 31, 39, 48, 59];

export function assess(operator: Certified): Assessment {
  if ((operator.kind !== "d2" && operator.kind !== "d2var") || ("nodes" in operator && operator.nodes)) {
    throw new InputError(
      "Only second derivatives on an even grid can be compared. For any other operator, use verify.",
    );
  }
  const { order, certificate } = operator;
  const [coarse] = GRIDS;
  const [D, H] = [toMatrix(operator, coarse), normWeights(operator, coarse)];
  const constantOf = (degree: number): number =>
    Math.hypot(
      ...range(closureRows(operator)).map(
        (i) => Math.sqrt(toDouble(H[i])) * toDouble(residual(D[i].map(Form.of), i, 2, Form.one)(degree).constant),
      ),
    );
  const interiorRadius = toDouble(total(D[coarse >> 1].map((entry) => entry.abs())));
  const radius = spectralRadius(operator);

  const tests = (["neumann", "dirichlet"] as const).flatMap((side) =>
    GRIDS.map((points) => ({ side, points, errorOn: standingWaves(operator, points, side) })),
  );
  const curves = tests
    .filter(({ points }) => points === coarse)
    .map(({ side, errorOn }) => [
      side,
      MODES.map((mode) => ({ pointsPerWavelength: (2 * (coarse - 1)) / mode, error: errorOn(mode) })),
    ]);
  return {
    order,
    closure: operator.norm.length,
    minPoints: certificate.minPoints,
    spectralRadius: radius,
    interiorRadius,
    timeStep: Math.sqrt(interiorRadius / Math.max(radius, interiorRadius)),
    alpha: certificate.borrowing ? toDouble(certificate.borrowing.alpha) : 0,
    errorConstants: [1, 2]
      .map((more) => certificate.exactDegree.boundaryRows + more)
      .map((degree) => ({ degree, value: constantOf(degree) })),
    errors: tests.map(({ side, points, errorOn }) => ({ side, points, error: errorOn(MODE) })),
    curves: Object.fromEntries(curves),
  };
}
