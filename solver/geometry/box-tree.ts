import type { Point } from "../grid/shape.js";

export interface Bounds {
  readonly low: Point;
  readonly high: Point;
}

export function widened({ low, high }: Bounds, margin: number): Bounds {
  return { low: low.map((value) => value - margin), high: high.map((value) => value + margin) };
}

export function union(all: readonly Bounds[]): Bounds {
  const [low, high] = [[...all[0].low], [...all[0].high]];
  for (const bounds of all) {
    for (let axis = 0; axis < low.length; axis++) {
      low[axis] = Math.min(low[axis], bounds.low[axis]);
      high[axis] = Math.max(high[axis], bounds.high[axis]);
    }
  }
  return { low, high };
}

interface Leaf<T> extends Bounds {
  readonly item: T;
}

type Node<T> = Leaf<T> | (Bounds & { readonly halves: readonly [Node<T>, Node<T>] });

/** Finds items by their bounding boxes, in a time that grows with the logarithm of their number. */
export class BoxTree<T> {
  private readonly root?: Node<T>;

  constructor(items: readonly T[], boundsOf: (item: T) => Bounds) {
    const leaves = items.map((item) => {
      const { low, high } = boundsOf(item);
      return { low, high, item };
    });
    if (leaves.length > 0) this.root = split(leaves);
  }

  /** The items whose boxes touch that one. */
  touching({ low, high }: Bounds): T[] {
    const found: T[] = [];
    const search = (node: Node<T>): void => {
      for (let axis = 0; axis < low.length; axis++)
        if (node.low[axis] > high[axis] || node.high[axis] < low[axis]) return;
      if ("item" in node) found.push(node.item);
      else node.halves.forEach(search);
    };
    if (this.root) search(this.root);
    return found;
  }

  holding(point: Point): T[] {
    return this.touching({ low: point, high: point });
  }

  /** The distance from a point to the nearest box, or `limit` if that is less. */
  distance(point: Point, limit: number): number {
    let least = limit ** 2;
    const search = (node: Node<T>, squared: number): void => {
      if (squared >= least) return;
      if ("item" in node) least = squared;
      else {
        const [a, b] = node.halves;
        const [toA, toB] = [squaredDistance(a, point), squaredDistance(b, point)];
        if (toA < toB) search(a, toA);
        search(b, toB);
        if (toA >= toB) search(a, toA);
      }
    };
    if (this.root) search(this.root, squaredDistance(this.root, point));
    return least < limit ** 2 ? Math.sqrt(least) : limit;
  }
}

/** Cuts at the mean of the centres, across the axis along which they spread most. */
function split<T>(leaves: readonly Leaf<T>[]): Node<T> {
  if (leaves.length === 1) return leaves[0];
  let best = { axis: 0, mean: 0, spread: -1 };
  for (let axis = 0; axis < leaves[0].low.length; axis++) {
    let [least, most, sum] = [Infinity, -Infinity, 0];
    for (const { low, high } of leaves) {
      least = Math.min(least, low[axis] + high[axis]);
      most = Math.max(most, low[axis] + high[axis]);
      sum += low[axis] + high[axis];
    }
    if (most - least > best.spread) best = { axis, mean: sum / leaves.length, spread: most - least };
  }
  const sides: Leaf<T>[][] = [[], []];
  for (const leaf of leaves) sides[Number(leaf.low[best.axis] + leaf.high[best.axis] > best.mean)].push(leaf);
  const middle = leaves.length >> 1;
  const [first, second] = sides.every(({ length }) => length > 0)
    ? sides
    : [leaves.slice(0, middle), leaves.slice(middle)];
  const halves = [split(first), split(second)] as const;
  const { low, high } = union(halves);
  return { low, high, halves };
}

function squaredDistance({ low, high }: Bounds, point: Point): number {
  let sum = 0;
  for (let axis = 0; axis < low.length; axis++)
    sum += Math.max(0, low[axis] - point[axis], point[axis] - high[axis]) ** 2;
  return sum;
}
