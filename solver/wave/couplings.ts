/**
 * Boundary and interface conditions for the wave equation, for any face in any dimension.
 *
 * The volume kernels apply −c²H⁻¹M, which has a zero flux through every face built in. So a condition on the flux
 * only adds its data, and the boundary terms that the papers cancel against a projection are never formed.
 * Below, e is the restriction to a face, F = c² ∂/∂n the outward flux, and * the adjoint.
 */
import type { LinearMap } from "../algebra/linear-map.js";
import { ProblemError } from "../errors.js";
import type { Face } from "../faces/face.js";
import type { Interface } from "../faces/interfaces.js";
import type { FaceTerm } from "../faces/terms.js";
import type { Signal } from "../grid/sample.js";
import type { Coupling } from "./problem.js";

export interface Setting {
  speed(face: Face): number;
  transfer(from: Face, to: Face): LinearMap;
  readonly penalty: { readonly boundary: number; readonly interface: number };
  /** The spacing that scales the penalty on one side of an interface. */
  penaltySpacing(face: Face, other: Face): number;
}

interface Method {
  dirichlet(setting: Setting, face: Face, data?: Signal): FaceTerm[];
  join(setting: Setting, faces: Interface): FaceTerm[];
}

const flux = (setting: Setting, face: Face): LinearMap => face.normalDerivative.scale(setting.speed(face) ** 2);

/** The jump of u, on the nodes of `face`. */
const jump = (setting: Setting, face: Face, other: Face): LinearMap =>
  face.restriction.minus(setting.transfer(other, face).times(other.restriction));

export function neumann(setting: Setting, face: Face, data?: Signal): FaceTerm[] {
  return data ? [{ kind: "load", lift: face.restriction.adjoint().scale(setting.speed(face) ** 2), data }] : [];
}

/**
 * The symmetric penalty share · (F*J + J*F) − τ J*J on a jump J. Borrowing α h from M makes it stable for
 * τ ≥ share² c² / (α h). With share 1 it is the Dirichlet SAT of Wang and Kreiss 2014, (2.4); with share ½ on each
 * side it is their (3.2), and (74) to (81) of Eriksson 2023.
 */
function sat(setting: Setting, face: Face, J: LinearMap, share: number, strength: number, data?: Signal): FaceTerm[] {
  const alpha = face.grid.operator.borrowing?.alpha;
  if (!alpha)
    throw new ProblemError("This second derivative has no borrowing constant, so sat is unstable. Use hybrid.");
  const F = flux(setting, face).scale(share);
  const tau = (strength * (share * setting.speed(face)) ** 2) / alpha;
  return [
    { kind: "penalty", lift: F.minus(J.scale(tau)).adjoint(), trace: J, data },
    { kind: "penalty", lift: J.adjoint(), trace: F },
  ];
}

const holdValues: Method["dirichlet"] = (_, face, data) => [{ kind: "constraint", trace: face.restriction, data }];

export const METHODS: Readonly<Record<Exclude<Coupling, "velocity">, Method>> = {
  sat: {
    dirichlet: (setting, face, data) =>
      sat(setting, face, face.restriction, 1, setting.penalty.boundary / face.spacing, data),
    join: (setting, [a, b]) =>
      [
        [a, b],
        [b, a],
      ].flatMap(([face, other]) => {
        const strength = setting.penalty.interface / setting.penaltySpacing(face, other);
        return sat(setting, face, jump(setting, face, other), 1 / 2, strength);
      }),
  },

  /** Continuity by projection, and the flux weakly (Eriksson 2023, section 4.4). */
  hybrid: {
    dirichlet: holdValues,
    join: (setting, [coarse, fine]) => [{ kind: "constraint", trace: jump(setting, coarse, fine) }],
  },

  /** Both by projection, interpolated in opposite directions (Eriksson 2023, section 4.3). */
  projection: {
    dirichlet: holdValues,
    join(setting, [coarse, fine]) {
      const incoming = setting.transfer(fine, coarse).adjoint().times(flux(setting, coarse));
      return [
        ...METHODS.hybrid.join(setting, [coarse, fine]),
        { kind: "constraint", trace: flux(setting, fine).plus(incoming) },
      ];
    },
  },
};
