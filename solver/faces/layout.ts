import { union } from "../geometry/box-tree.js";
import { Locator } from "../grid/locate.js";
import type { Mesh } from "../grid/mesh.js";
import { type Face, facesOf } from "./face.js";
import { FaceFinder, findInterfaces, type Interface } from "./interfaces.js";
import { pairPeriodic } from "./periodic.js";
import { selectByFace } from "./selectors.js";
import { refuseBadCover, refuseCrossing, refuseNearMiss, refuseOverlappingBoxes } from "./slips.js";

/** How the grids of a mesh meet, and what holds on their outer sides. It knows nothing of the equation. */
export interface Layout<Condition> {
  /** Periodic sides are among them. */
  readonly interfaces: readonly Interface[];
  readonly sides: readonly (readonly [Face, Condition])[];
  readonly locator: Locator;
}

export function layoutOf<Condition extends { readonly type: string }>(
  mesh: Mesh,
  table: Readonly<Record<string, Condition>>,
): Layout<Condition> {
  const byGrid = new Map(mesh.grids.map((grid) => [grid, facesOf(mesh, grid)]));
  const faces = [...byGrid.values()].flat();
  // A flat or solid grid lies within its faces' bounds, but a surface may bulge past them.
  const locator = new Locator(mesh, (grid) =>
    grid.isSurface
      ? grid.boundsOf(mesh.elements([grid]).map((element) => element - grid.offset))
      : union((byGrid.get(grid) ?? []).map((face) => face.bounds)),
  );
  refuseOverlappingBoxes(mesh.grids, locator);

  const finder = new FaceFinder(faces);
  const interfaces = findInterfaces(faces, finder);
  const glued = new Set(interfaces.flatMap(({ host, overlays }) => [host, ...overlays.map(({ guest }) => guest)]));
  const outer = faces.filter((face) => !glued.has(face));
  const isWall = (face: Face): boolean => [face.name, ...face.labels].some((key) => Object.hasOwn(table, key));
  for (const face of outer) refuseNearMiss(face, finder, isWall);
  for (const face of outer) refuseCrossing(face, locator);
  interfaces.forEach(refuseBadCover);

  const sides = [...selectByFace(table, faces, outer)];
  const periodic = sides.flatMap(([face, { type }]) => (type === "periodic" ? [face] : []));
  return {
    interfaces: [...interfaces, ...pairPeriodic(periodic, finder)],
    sides: sides.filter(([, { type }]) => type !== "periodic"),
    locator,
  };
}
