/** Random curved layouts of blocks. */
import fc from "fast-check";
import { elements } from "../../generated/src/index.js";

const { PI, cos, sin } = Math;

/** The same region with its axes exchanged and reversed. `code` picks one of the 8 ways in 2D, or of the 48 in 3D. */
export function reoriented(map, dimension, code) {
  const orders = dimension === 2 ? ["01", "10"] : ["012", "021", "102", "120", "201", "210"];
  const order = [...orders[(code >> dimension) % orders.length]].map(Number);
  const parameter = (own, axis) => ((code >> axis) & 1 ? 1 - own[order[axis]] : own[order[axis]]);
  return {
    map: (...own) => map(...order.map((_, axis) => parameter(own, axis))),
    /** Counts along the region's axes, in the order of the block's. */
    arrange: (counts) => counts.map((_, own) => counts[order.indexOf(own)]),
  };
}

/** A smooth, invertible distortion of space. */
export const warp = (amount) => (point) =>
  point.map((value, axis) => value + amount * sin(1.3 * point[(axis + 1) % point.length] + 0.7 * value + axis));

/** Rhombi around the origin, which make a vertex of that many blocks, or in 3D an edge. */
export const fan = (count) =>
  Array.from({ length: count }, (_, k) => (r, s, ...q) => {
    const [a, b] = [k, k + 1].map((spoke) => (2 * PI * spoke) / count);
    return [r * cos(a) + s * cos(b), r * sin(a) + s * sin(b), ...q];
  });

/** A square with two blocks of half its height beside it. */
const tee = [
  (r, s, ...q) => [r, s, ...q],
  (r, s, ...q) => [1 + r, s / 2, ...q],
  (r, s, ...q) => [1 + r, (1 + s) / 2, ...q],
];

const SPEEDS = [1, 0.4, (x, y) => 1 + 0.5 * sin(3 * x - 2 * y), (x, y) => (x + 0.3 * y > 0.4 ? 3 : 1)];

/** `counts` are the points that an axis may have. */
export function layouts(dimension, counts) {
  const block = fc.record({
    orientation: fc.nat(47),
    points: fc.array(fc.constantFrom(...counts), { minLength: dimension, maxLength: dimension }),
    element: fc.constantFrom(undefined, undefined, elements.lobatto3, elements.lobatto4),
    cells: fc.array(fc.constantFrom(1, 2), { minLength: dimension, maxLength: dimension }),
    speed: fc.constantFrom(...SPEEDS),
  });
  return fc
    .tuple(
      fc.constantFrom(fan(3), fan(4).slice(2), fan(5), tee),
      fc.constantFrom(0, 0.1, 0.25),
      fc.array(block, { minLength: 5, maxLength: 5 }),
    )
    .map(([regions, amount, choices]) =>
      Object.fromEntries(
        regions.map((region, at) => {
          const { orientation, points, element, cells, speed } = choices[at];
          const { map, arrange } = reoriented(
            (...parameters) => warp(amount)(region(...parameters)),
            dimension,
            orientation,
          );
          // One face must tile the other, which cells that are cut in different directions would not.
          const whole = dimension === 3 || (regions === tee && at === 0);
          return [
            `b${at}`,
            {
              map,
              speed,
              ...(element
                ? { element, cells: cells.map((count) => (whole ? 1 : count)) }
                : { points: arrange(points) }),
            },
          ];
        }),
      ),
    );
}
