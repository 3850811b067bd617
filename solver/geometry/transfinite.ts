/** Transfinite interpolation of the edges of a square or a cube (Gordon and Hall 1973). */
import { ProblemError } from "../errors.js";
import { type Curve, type Edges, type Point, SIDES } from "../grid/shape.js";
import type { Patch } from "./patch.js";
import { distance, showPoint, unitCorners } from "./points.js";

interface Edge {
  readonly name: string;
  /** The axis that it runs along, and the corner that it starts from. */
  readonly axis: number;
  readonly from: readonly number[];
  readonly curve: Curve;
}

/** Edges whose ends are within this share of the block's size meet. */
const SAME = 1e-7;

/** The sum of the edges, each blended across the other axes, counts the corners once for each axis. */
export function transfinite(block: string, given: Edges): { patch: Patch; dimension: number } {
  const dimension = Object.keys(given).some((key) => key.includes("-")) ? 3 : 2;
  const edges = oriented(block, edgesOf(block, given, dimension), dimension);
  const corners = edges
    .filter(({ axis }) => axis === 0)
    .flatMap(({ from, curve }) => [0, 1].map((end) => ({ at: from.with(0, end), place: curve(end) })));
  const blend = (corner: readonly number[], parameters: readonly number[], skipped = -1): number =>
    corner.reduce(
      (weight, end, axis) => (axis === skipped ? weight : weight * (end ? parameters[axis] : 1 - parameters[axis])),
      1,
    );
  const patch: Patch = (parameters) => {
    const sum = corners[0].place.map(() => 0);
    const add = (weight: number, place: Point): void => {
      for (let axis = 0; axis < sum.length; axis++) sum[axis] += weight * place[axis];
    };
    for (const { axis, from, curve } of edges) add(blend(from, parameters, axis), curve(parameters[axis]));
    for (const { at, place } of corners) add((1 - dimension) * blend(at, parameters), place);
    return sum;
  };
  return { patch, dimension };
}

function edgesOf(block: string, given: Readonly<Record<string, Curve | undefined>>, dimension: number): Edge[] {
  return unitCorners(dimension).flatMap((from) =>
    [...from.keys()]
      .filter((axis) => from[axis] === 0)
      .map((axis) => {
        const sides = from.flatMap((end, other) => (other === axis ? [] : [SIDES[2 * other + end]]));
        const name = sides.join("-");
        const curve = given[name] ?? given[sides.reverse().join("-")];
        if (!curve)
          throw new ProblemError(`Block ${block} lacks its edge ${name}. Give all ${dimension === 2 ? 4 : 12} edges.`);
        return { name, axis, from, curve };
      }),
  );
}

/** Turns round the edges that need it, for all to run along their axes. */
function oriented(block: string, edges: readonly Edge[], dimension: number): Edge[] {
  const ends = edges.map(({ curve }) => [curve(0), curve(1)]);
  const meetings = unitCorners(dimension).flatMap((corner) => {
    const [first, ...others] = edges.flatMap(({ axis, from }, edge) =>
      from.every((end, other) => other === axis || end === corner[other]) ? [{ edge, end: corner[axis] }] : [],
    );
    return others.map((other) => [first, other]);
  });
  const placesOf = (meeting: (typeof meetings)[number], turned: number): Point[] =>
    meeting.map(({ edge, end }) => ends[edge][end ^ ((turned >> edge) & 1)]);
  const gapsOf = (turned: number): number[] =>
    meetings.map((meeting) => placesOf(meeting, turned)).map(([a, b]) => distance(a, b));

  const size = Math.max(...edges.map(({ curve }) => distance(curve(0.5), ends[0][0])));
  let best = { turned: 0, total: Infinity };
  for (let turned = 0; turned < 2 ** edges.length && !(best.total <= SAME * size); turned++) {
    const total = gapsOf(turned).reduce((sum, gap) => sum + gap);
    if (total < best.total) best = { turned, total };
  }
  const gaps = gapsOf(best.turned);
  if (!(Math.max(...gaps) <= SAME * size)) {
    const meeting = meetings[gaps.findIndex((gap) => !(gap < Math.max(...gaps)))];
    const [a, b] = placesOf(meeting, best.turned).map(
      (place, at) => `${edges[meeting[at].edge].name} ends at ${showPoint(place)}`,
    );
    throw new ProblemError(`The edges of block ${block} do not meet: ${a}, but ${b}. Give both the same corner.`);
  }
  return edges.map((edge, at) => ((best.turned >> at) & 1 ? { ...edge, curve: (t) => edge.curve(1 - t) } : edge));
}
