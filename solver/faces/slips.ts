/** The slips in a layout of blocks that would otherwise run, with a wall or a double layer where none was meant. */
import { ProblemError } from "../errors.js";
import { showPoint, unitCorners } from "../geometry/points.js";
import type { Grid } from "../grid/grid.js";
import type { Locator } from "../grid/locate.js";
import { AXES } from "../grid/shape.js";
import type { Face } from "./face.js";
import { type Approach, type FaceFinder, type Interface, NEAR, SAME_SIDE, WHOLE } from "./interfaces.js";
import { coverOf, overlay, spacingOf } from "./overlay.js";

/** Below this share of the spacing, a face touches another; and beyond it, a point is inside a block. */
const TOUCHING = 1e-2;

/** Boxes that overlap by more than rounding. */
export function refuseOverlappingBoxes(grids: readonly Grid[], locator: Locator): void {
  for (const a of grids) {
    const { box } = a.region;
    if (!box) continue;
    for (const b of locator.tree.touching({ low: box.map(([low]) => low), high: box.map(([, high]) => high) })) {
      const shared = b.region.box?.map(([low, high], axis) => [
        Math.max(low, box[axis][0]),
        Math.min(high, box[axis][1]),
      ]);
      if (b.offset <= a.offset || !shared?.every(([low, high], axis) => high - low > 1e-5 * a.spacings(0)[axis]))
        continue;
      const region = shared.map((ends, axis) => `${AXES[axis]} in [${ends.join(", ")}]`);
      throw new ProblemError(
        `Blocks ${a.name} and ${b.name} overlap for ${region.join(", ")}. Blocks may share faces only.`,
      );
    }
  }
}

/** A face that is covered in part, or twice. */
export function refuseBadCover({ host, overlays }: Interface): void {
  const cover = overlays.reduce((sum, laid) => sum + coverOf(laid), 0);
  const [{ guest }] = overlays;
  if (cover < WHOLE) throw meetInPart(host, guest, guest.middle);
  if (cover * WHOLE <= 1) return;
  throw new ProblemError(
    `Blocks overlap beside ${host.name}, near ${showPoint(host.grid.position(host.middle))}: ${overlays
      .slice(0, 2)
      .map((laid) => laid.guest.name)
      .join(" and ")} both lie on it. Blocks may share faces only.`,
  );
}

/** An outer face that lies close along another. Both may be walls of a slit, if `isWall` says that they are meant so. */
export function refuseNearMiss(face: Face, finder: FaceFinder, isWall: (face: Face) => boolean): void {
  for (const [probe, parameters] of probesOf(face).entries()) {
    for (const { host, foot, alignment } of finder.near(face, parameters)) {
      if (Math.abs(alignment) < SAME_SIDE || foot.parameters.some((value) => value === 0 || value === 1)) continue;
      const spacing = spacingOf(face, host);
      const isTouching = foot.distance <= TOUCHING * spacing;
      if (alignment > 0 && isTouching) throw overlapping(face, host.grid, parameters);
      if (alignment > 0 || (isWall(face) && isWall(host))) continue;
      const laid = probe === 0 ? overlay(face, host, foot) : undefined;
      if (laid && laid.gap <= NEAR * spacing) {
        throw new ProblemError(
          `${face.name} nearly meets ${host.name}, but is ${+laid.gap.toPrecision(2)} away at ` +
            `${showPoint(face.grid.position(laid.farthest))}. Give both the same shape, or name both in boundary if the slit is meant.`,
        );
      }
      // If the other face lies along this one, its own turn will give the better message.
      const liesAlong = ({ host: back, foot }: Approach): boolean =>
        back === face && overlay(host, face, foot).gap <= NEAR * spacing;
      if (isTouching && ![...finder.nearCentre(host)].some(liesAlong))
        throw meetInPart(host, face, face.nodeNear(parameters));
    }
  }
}

/** An outer face that runs through a block. */
export function refuseCrossing(face: Face, locator: Locator): void {
  for (const parameters of probesOf(face)) {
    for (const { grid, parameters: within, distance } of locator.candidates(face.patch(parameters))) {
      const isInside = within.every((value, axis) => Math.min(value, 1 - value) > TOUCHING * grid.lines[axis].spacing);
      if (isInside && distance < TOUCHING) throw overlapping(face, grid, parameters);
    }
  }
}

/** The centre of a face, and a point half a spacing in from each corner. */
function probesOf({ lines }: Face): number[][] {
  const inset = unitCorners(lines.length).map((corner) =>
    corner.map((end, at) => Math.abs(end - lines[at].spacing / 2)),
  );
  return [lines.map(() => 0.5), ...inset];
}

function overlapping(face: Face, other: Grid, parameters: readonly number[]): ProblemError {
  const which =
    other.name === face.grid.name
      ? `Block ${other.name} overlaps itself`
      : `Blocks ${face.grid.name} and ${other.name} overlap`;
  return new ProblemError(`${which} at ${showPoint(face.patch(parameters))}. Blocks may share faces only.`);
}

function meetInPart(a: Face, b: Face, node: number): ProblemError {
  return new ProblemError(
    `${a.name} and ${b.name} meet in part only, near ${showPoint(b.grid.position(node))}. ` +
      "Split the blocks, or choose their cells, so that each face meets one whole face or several that tile it.",
  );
}
