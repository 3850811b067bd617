/** Curved domains that several examples share. */
import type { BlockShape, Curve, Mapping, Point } from "byparts/solver";

const { PI, cos, sin, tan, hypot } = Math;

export const segment =
  (from: Point, to: Point): Curve =>
  (t) =>
    from.map((value, axis) => value + t * (to[axis] - value));

/** The arc between two angles, at equal steps of the angle. */
export function arc([x, y]: Point, radius: number, from: number, to: number): Curve {
  return (t) => [x + radius * cos(from + t * (to - from)), y + radius * sin(from + t * (to - from))];
}

/** The curve after that many quarter turns about the origin. */
function turned(curve: Curve, turns: number): Curve {
  const [c, s] = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ][turns];
  return (t) => {
    const [x, y] = curve(t);
    return [c * x - s * y, s * x + c * y];
  };
}

const CORNER = 0.435;
const BULGE = PI / 12;

/**
 * The unit disc as a bulging square, `centre`, and four blocks around it, in which r runs outwards. These are the
 * proportions of the disc of Eriksson and Stiernström 2023.
 */
export function fiveBlockDisc(): Record<string, Required<Pick<BlockShape, "edges">>> {
  const radius = CORNER / sin(BULGE);
  const inner = arc([CORNER - radius * cos(BULGE), 0], radius, -BULGE, BULGE);
  const outer = arc([0, 0], 1, -PI / 4, PI / 4);
  const [south, north] = [0, 1].map((end) => segment(inner(end), outer(end)));
  const ring = ["right", "upper", "left", "lower"].map((name, turns) => [
    name,
    {
      edges: {
        west: turned(inner, turns),
        east: turned(outer, turns),
        south: turned(south, turns),
        north: turned(north, turns),
      },
    },
  ]);
  const centre = { edges: { east: inner, north: turned(inner, 1), west: turned(inner, 2), south: turned(inner, 3) } };
  return { centre, ...Object.fromEntries(ring) };
}

/** The unit sphere as the six faces of a cube, each at equal steps of two angles. */
export function cubedSphere(): Record<string, { map: Mapping }> {
  const patches = [0, 1, 2].flatMap((axis) =>
    [-1, 1].map((sign) => {
      const map: Mapping = (r, s) => {
        const onCube = [sign, ...[r, s].map((parameter) => tan((PI / 2) * (parameter - 0.5)))];
        return onCube.map((_, at) => onCube[(at + 3 - axis) % 3] / hypot(...onCube));
      };
      return [`${sign < 0 ? "-" : "+"}${"xyz"[axis]}`, { map }];
    }),
  );
  return Object.fromEntries(patches);
}

/** The same blocks, each with something more. */
export function withEach<T extends object, U extends object>(
  blocks: Readonly<Record<string, T>>,
  more: (name: string) => U,
): Record<string, T & U> {
  return Object.fromEntries(Object.entries(blocks).map(([name, block]) => [name, { ...block, ...more(name) }]));
}
