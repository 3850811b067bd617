/** Operators between two spaces. The way back is the adjoint by definition, so all that can be wrong is the accuracy. */
import { range } from "../arrays.js";
import { binomial, type Rational, rational, total, ZERO } from "../exact/rational.js";
import { type Side, sidesOf } from "../operator/two-grids.js";
import type { TwoGrids } from "../operator/types.js";
import { type Equation, inexact, MINUS, type Part, type Specification } from "./specification.js";

const moments = new Map<string, Rational>();

/** The value that a side holds for (x − centre)^degree. */
function sample(side: Side, index: number, centre: Rational, degree: number): Rational {
  const offset = side.position(index).sub(centre);
  if (!side.modes) return offset.pow(degree);
  const m = index % side.modes;
  const key = `${offset.toFraction()} ${m} ${degree}`;
  // (2m + 1) ∫₀¹ Pₘ(ξ) (offset + ξ)^degree dξ, with both factors expanded in powers of ξ.
  const integrals = (): Rational[] =>
    range(m + 1).flatMap((a) =>
      range(degree + 1).map((b) =>
        binomial(m, a)
          .mul(binomial(m + a, a))
          .mul(MINUS.pow(m + a))
          .mul(binomial(degree, b))
          .mul(offset.pow(degree - b))
          .div(rational(a + b + 1)),
      ),
    );
  const moment = moments.get(key) ?? (m > degree ? ZERO : total(integrals()).mul(rational(2 * m + 1)));
  moments.set(key, moment);
  return moment;
}

export function transferSpecification(operator: TwoGrids): Specification<TwoGrids> {
  const { source, target } = sidesOf(operator);
  const width = "interior" in operator ? operator.interior.flat().length : 0;
  const [columns, rows] = [source, target].map(
    ({ closure, perCycle }) => closure + perCycle * (width + source.closure),
  );

  const forward = (i: number, degree: number): Equation<TwoGrids> => ({
    failure: inexact(`row ${i}`, degree),
    terms(it) {
      const { source, target, entry } = sidesOf(it);
      const centre = target.position(i);
      const reached = range(columns).filter((j) => entry(i, j).n !== 0n);
      return [
        ...reached.map((j) => [entry(i, j), sample(source, j, centre, degree)]),
        [MINUS, sample(target, i, centre, degree)],
      ];
    },
  });
  const adjoint = (j: number, degree: number): Equation<TwoGrids> => ({
    failure: inexact(`row ${j} of the adjoint`, degree),
    terms(it) {
      const { source, target, entry } = sidesOf(it);
      const centre = source.position(j);
      const reached = range(rows).filter((i) => entry(i, j).n !== 0n);
      return [
        ...reached.map((i) => [entry(i, j), target.weight(i), sample(target, i, centre, degree)]),
        [MINUS, source.weight(j), sample(source, j, centre, degree)],
      ];
    },
  });
  const part = (least: number, equations: Part<TwoGrids>["equations"]): Part<TwoGrids> => ({
    least,
    most: operator.order + 1,
    equations,
  });
  const leading = (side: Side): number[] => range(side.closure + side.perCycle);
  const cycle = (side: Side): number[] => leading(side).slice(side.closure);
  const there = part(0, (degree) => leading(target).map((i) => forward(i, degree)));
  const back = part(0, (degree) => leading(source).map((j) => adjoint(j, degree)));
  const interior = part(operator.order - 1, (degree) =>
    [...cycle(target).map((i) => forward(i, degree)), ...cycle(source).map((j) => adjoint(j, degree))].map(
      ({ terms }) => ({
        failure: inexact("the interior stencil", degree),
        terms,
      }),
    ),
  );

  const parts = {
    interpolation: { fineToCoarse: there, coarseToFine: back, interior },
    glue: { forward: there, adjoint: back, interior },
    junction: { forward: there, adjoint: back },
    delta: { forward: { ...there, least: operator.order - 1 } },
  };
  return {
    properties: ["the way back is the adjoint in the two norms"],
    identities: symmetries(operator),
    parts: parts[operator.kind],
  };
}

/** The right end mirrors the left, so an interior stencil must be its own mirror image. */
function symmetries(operator: TwoGrids): Equation<TwoGrids>[] {
  const stencils = (it: TwoGrids): readonly (readonly Rational[])[] =>
    it.kind === "glue" ? it.interior : it.kind === "interpolation" ? [it.interior] : [];
  return stencils(operator).flatMap((stencil, mode) =>
    stencil.map((_, at) => ({
      failure: `the interior stencil is not its own mirror image at entry ${at}`,
      terms: (it) => [[stencils(it)[mode][at]], [MINUS.pow(mode + 1), stencils(it)[mode][stencil.length - 1 - at]]],
    })),
  );
}
