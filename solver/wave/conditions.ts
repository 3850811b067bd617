/** Reads a problem's boundary conditions and geometry into face terms. */
import { ProblemError, requireOneOf, requirePositive } from "../errors.js";
import { type Face, facesOf } from "../faces/face.js";
import { findInterfaces, pairPeriodic } from "../faces/interfaces.js";
import { selectByFace } from "../faces/selectors.js";
import type { FaceTerm } from "../faces/terms.js";
import { transfer } from "../faces/transfer.js";
import type { Mesh } from "../grid/mesh.js";
import { type Evolving, nodeSignal } from "../grid/sample.js";
import { METHODS, neumann, type Setting } from "./couplings.js";
import {
  BOUNDARY_TYPES,
  type BoundaryCondition,
  COUPLINGS,
  INTERPOLATIONS,
  penaltiesOf,
  physicsOf,
  type WaveDomain,
} from "./problem.js";

export function faceTermsOf(domain: WaveDomain, mesh: Mesh): FaceTerm[] {
  const method = METHODS[requireOneOf("coupling", domain.coupling ?? "hybrid", COUPLINGS) as "sat"];
  const setting = settingOf(domain);
  const faces = facesOf(mesh);
  const interfaces = findInterfaces(faces);
  const glued = new Set(interfaces.flat());
  const outer = faces.filter((face) => !glued.has(face));

  const periodic: Face[] = [];
  const sides = [...selectByFace(boundaryTable(domain), faces, outer)].flatMap(([face, condition]) => {
    const { type, data } = typeof condition === "string" ? { type: condition, data: undefined } : condition;
    if (requireOneOf("boundary condition", type, BOUNDARY_TYPES) === "periodic") {
      if (data) throw new ProblemError(`${face.name} is periodic, and takes no data. Remove them.`);
      periodic.push(face);
      return [];
    }
    const values = data ?? fromExact(domain, face, type === "neumann");
    const signal = values && nodeSignal(face.grid, face.elements, `The boundary data of ${face.name}`, values);
    return (type === "neumann" ? neumann : method.dirichlet)(setting, face, signal);
  });
  return [...sides, ...[...interfaces, ...pairPeriodic(periodic)].flatMap((pair) => method.join(setting, pair))];
}

function boundaryTable({ boundary = {} }: WaveDomain): Readonly<Record<string, BoundaryCondition>> {
  const isSingle = (value: WaveDomain["boundary"]): value is BoundaryCondition =>
    typeof value === "string" || "type" in (value ?? {});
  return isSingle(boundary) ? { default: boundary } : boundary;
}

function fromExact(domain: WaveDomain, face: Face, asSlope: boolean): Evolving | undefined {
  const { exact } = physicsOf(domain, face.grid.name);
  if (!exact || !asSlope) return exact?.u;
  const slope = exact.gradient?.[face.axis];
  if (!slope)
    throw new ProblemError(`${face.name} is a Neumann side without data. Give it data, or give exact.gradient.`);
  return face.normal > 0 ? slope : (t, x, y, z) => -slope(t, x, y, z);
}

function settingOf(domain: WaveDomain): Setting {
  const isTraditional =
    requireOneOf("kind of interpolation", domain.interpolation ?? "order-preserving", INTERPOLATIONS) === "traditional";
  const { traditional, goodC2f, goodF2c } = domain.operators?.interpolation ?? {};
  const interpolators = isTraditional ? { c2f: traditional, f2c: traditional } : { c2f: goodC2f, f2c: goodF2c };
  const penalty = penaltiesOf(domain);
  for (const [part, factor] of Object.entries(penalty)) requirePositive(`The ${part} penalty`, factor);
  if (domain.penalty !== undefined && domain.coupling !== "sat") {
    throw new ProblemError("Only the coupling sat has a penalty. Set coupling to sat, or remove the penalty.");
  }
  return {
    speed: (face) => physicsOf(domain, face.grid.name).speed as number,
    transfer: (from, to) => transfer(from, to, interpolators),
    penalty,
    // The traditional scheme takes the finer spacing on both sides (Eriksson 2023, eq. 81).
    penaltySpacing: (face, other) => (isTraditional ? Math.min(face.spacing, other.spacing) : face.spacing),
  };
}
