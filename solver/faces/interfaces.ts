/** Finds which faces meet, from the geometry alone. */
import { ProblemError } from "../errors.js";
import { AXES, type Grid } from "../grid/grid.js";
import type { Face } from "./face.js";

/** Two faces that are glued together. The first has no more nodes than the second. */
export type Interface = readonly [Face, Face];

/** Lengths below these fractions of the grid spacing count as rounding, and as a likely slip. */
const SAME = 1e-7;
const NEARLY_SAME = 1e-2;

/** The length that two blocks share along an axis, in their finer spacing. It is negative across a gap. */
function overlap(a: Grid, b: Grid, axis: number): number {
  const shared =
    Math.min(a.intervals[axis][1], b.intervals[axis][1]) - Math.max(a.intervals[axis][0], b.intervals[axis][0]);
  return shared / Math.min(a.spacing[axis], b.spacing[axis]);
}

function haveSameExtent(a: Face, b: Face): boolean {
  return a.tangents.every((axis) =>
    a.grid.intervals[axis].every(
      (end, at) => Math.abs(end - b.grid.intervals[axis][at]) <= SAME * a.grid.spacing[axis],
    ),
  );
}

const coarserFirst = (a: Face, b: Face): Interface =>
  a.grid.points / a.grid.shape[a.axis] <= b.grid.points / b.grid.shape[b.axis] ? [a, b] : [b, a];

export function findInterfaces(faces: readonly Face[]): Interface[] {
  const interfaces: Interface[] = [];
  const lowFaces = faces.filter((face) => face.normal < 0);
  for (const high of faces.filter((face) => face.normal > 0)) {
    for (const low of lowFaces) {
      const [a, b, axis] = [high.grid, low.grid, high.axis];
      if (low.axis !== axis || a === b || high.tangents.some((tangent) => overlap(a, b, tangent) <= SAME)) continue;
      const depth = overlap(a, b, axis);
      if (depth > SAME) throw overlapping(a, b);
      if (depth < -NEARLY_SAME || a.intervals[axis][0] > b.intervals[axis][0]) continue;
      if (depth < -SAME) {
        throw new ProblemError(
          `${high.name} at ${AXES[axis]} = ${high.position} nearly meets ${low.name} at ${low.position}. Give both the same value.`,
        );
      }
      if (!haveSameExtent(high, low)) {
        throw new ProblemError(
          `${high.name} and ${low.name} meet in part only. Split the blocks so that whole faces meet.`,
        );
      }
      interfaces.push(coarserFirst(high, low));
    }
  }
  return interfaces;
}

function overlapping(a: Grid, b: Grid): ProblemError {
  const region = a.intervals.map(([low, high], axis) => {
    const [otherLow, otherHigh] = b.intervals[axis];
    return `${AXES[axis]} in [${Math.max(low, otherLow)}, ${Math.min(high, otherHigh)}]`;
  });
  return new ProblemError(
    `Blocks ${a.name} and ${b.name} overlap for ${region.join(", ")}. Blocks may share faces only.`,
  );
}

/** Glues each periodic face to the nearest one that lies opposite it across the domain. */
export function pairPeriodic(faces: readonly Face[]): Interface[] {
  const opposite = (face: Face): Face | undefined => {
    const distance = (other: Face): number => (face.position - other.position) * face.normal;
    return faces
      .filter((other) => other.axis === face.axis && other.normal !== face.normal)
      .filter((other) => distance(other) > 0 && haveSameExtent(face, other))
      .sort((a, b) => distance(a) - distance(b))[0];
  };
  return faces.flatMap((face) => {
    const partner = opposite(face);
    if (!partner || opposite(partner) !== face) {
      throw new ProblemError(
        `${face.name} is periodic, but no periodic side of the same extent lies opposite it. Make both ends of ${AXES[face.axis]} periodic.`,
      );
    }
    return face.normal > 0 ? [coarserFirst(face, partner)] : [];
  });
}
