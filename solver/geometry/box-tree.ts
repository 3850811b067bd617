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
    if (items.length > 0) this.root = split(items.map((item) => ({ ...boundsOf(item), item })));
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

function split<T>(leaves: Leaf<T>[]): Node<T> {
  if (leaves.length === 1) return leaves[0];
  const { low, high } = union(leaves);
  const lengths = high.map((value, axis) => value - low[axis]);
  const axis = lengths.indexOf(Math.max(...lengths));
  leaves.sort((a, b) => a.low[axis] + a.high[axis] - b.low[axis] - b.high[axis]);
  const middle = leaves.length >> 1;
  return { low, high, halves: [split(leaves.slice(0, middle)), split(leaves.slice(middle))] };
}

function squaredDistance({ low, high }: Bounds, point: Point): number {
  let sum = 0;
  for (let axis = 0; axis < low.length; axis++)
    sum += Math.max(0, low[axis] - point[axis], point[axis] - high[axis]) ** 2;
  return sum;
}
