/** Finds which faces meet, from the geometry alone. */
import { BoxTree, widened } from "../geometry/box-tree.js";
import { type Foot, footFinder } from "../geometry/patch.js";
import { distance, dot } from "../geometry/points.js";
import { samplesOf } from "../grid/locate.js";
import type { Point } from "../grid/shape.js";
import type { Face } from "./face.js";
import { isTight, type Overlay, overlay, spacingOf } from "./overlay.js";

/** A face, and those that cover it from the other side. Of just two faces, the host has no more nodes than the guest. */
export interface Interface {
  readonly host: Face;
  readonly overlays: readonly Overlay[];
}

/** A point of one face, and its foot on another. */
export interface Approach {
  readonly host: Face;
  readonly foot: Foot;
  /** The cosine between the two outward normals: −1 where the faces look at each other. */
  readonly alignment: number;
}

/** Faces that come within this share of the spacing are taken to be meant to meet. */
export const NEAR = 0.5;
/** The share of a face that may be lost to rounding. */
export const WHOLE = 1 - 1e-4;

/** Finds the faces that pass near a point. */
export class FaceFinder {
  private readonly tree: BoxTree<Face>;
  private readonly centres: BoxTree<Face>;
  private readonly finders = new Map<Face, (target: Point) => Foot[]>();

  constructor(faces: readonly Face[]) {
    this.tree = new BoxTree(faces, (face) => face.bounds);
    this.centres = new BoxTree(faces, ({ centre, spacing }) => widened({ low: centre, high: centre }, 1e-9 * spacing));
  }

  foot(host: Face, point: Point): Foot {
    const finder =
      this.finders.get(host) ??
      footFinder(
        host.patch,
        host.lines.map(({ nodes }) => (host.grid.region.box ? 1 : samplesOf(nodes.length))),
      );
    this.finders.set(host, finder);
    return finder(point)[0];
  }

  /** The other faces near the point of `face` that has these parameters. */
  near(face: Face, parameters: readonly number[]): Approach[] {
    const point = face.patch(parameters);
    return approaches(face, parameters, this.tree.holding(point), (host) => this.foot(host, point));
  }

  /** The same for its centre. Those with the same centre come first: most faces meet one, and it takes no search. */
  *nearCentre(face: Face): Generator<Approach> {
    const parameters = face.tangents.map(() => 0.5);
    yield* approaches(face, parameters, this.centres.holding(face.centre), (host) => ({
      parameters,
      distance: distance(host.centre, face.centre),
    }));
    yield* this.near(face, parameters);
  }
}

function approaches(
  face: Face,
  parameters: readonly number[],
  hosts: readonly Face[],
  footOn: (host: Face) => Foot,
): Approach[] {
  const normal = face.normal(face.nodeNear(parameters));
  return hosts.flatMap((host) => {
    if (host === face || (host.grid === face.grid && (face.grid.isElement || host.axis !== face.axis))) return [];
    const foot = footOn(host);
    if (!(foot.distance <= NEAR * spacingOf(face, host))) return [];
    return [{ host, foot, alignment: dot(normal, host.normal(host.nodeNear(foot.parameters))) }];
  });
}

/** Faces that lie on each other with their blocks on one side have normals as alike as this. */
export const SAME_SIDE = 0.9;

/** The faces that lie wholly on another, by their hosts. A host need not be wholly covered. */
export function findInterfaces(faces: readonly Face[], finder: FaceFinder): Interface[] {
  const hosts = new Map<Face, Overlay[]>();
  const guests = new Set<Face>();
  // Of two faces that cover each other, the one with more nodes comes first, and so becomes the guest.
  for (const face of faces.toReversed().sort((a, b) => b.nodes.length - a.nodes.length || a.sign - b.sign)) {
    if (hosts.has(face)) continue;
    for (const { host, foot, alignment } of finder.nearCentre(face)) {
      if (alignment > SAME_SIDE || guests.has(host)) continue;
      const laid = overlay(face, host, foot);
      if (!isTight(laid)) continue;
      if (hosts.has(host)) hosts.get(host)?.push(laid);
      else hosts.set(host, [laid]);
      guests.add(face);
      break;
    }
  }
  return faces.flatMap((host) => (hosts.has(host) ? [{ host, overlays: hosts.get(host) ?? [] }] : []));
}
