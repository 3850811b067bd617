import fc from "fast-check";
import { expect, it } from "vitest";
import { deal, wholePiece } from "../../../solver/sweeps/batch.js";
import { lagsOf, split, tiled } from "../../../solver/sweeps/blocking.js";
import { coalesce, intersection, volumeOf } from "../../../solver/sweeps/boxes.js";

function nodesOf({ from, to }, [nx]) {
  const nodes = [];
  for (let y = from[1]; y < to[1]; y++) for (let x = from[0]; x < to[0]; x++) nodes.push(x + nx * y);
  return nodes;
}

/** All that a node's row may read: a reach around it, and in a closure the whole of that. */
function readBy({ shape, reach, closure }, node) {
  const rows = closure - reach;
  const ranges = [node % shape[0], Math.floor(node / shape[0])].map((at, axis) => {
    if (at < rows) return [0, closure];
    return at >= shape[axis] - rows ? [shape[axis] - closure, shape[axis]] : [at - reach, at + reach + 1];
  });
  return nodesOf({ from: ranges.map(([low]) => low), to: ranges.map(([, high]) => high) }, shape);
}

const pair = (min, max) => fc.tuple(fc.integer({ min, max }), fc.integer({ min, max }));
const cases = fc.record({
  shape: pair(8, 44),
  reach: fc.integer({ min: 1, max: 2 }),
  tile: pair(2, 20),
  spots: fc.array(pair(0, 43), { maxLength: 2 }),
  threads: fc.integer({ min: 1, max: 3 }),
  kinds: fc.array(fc.boolean(), { minLength: 1, maxLength: 5 }),
});

it("orders the sweeps so that each node has each once, and no value is read too early or overwritten too soon", () => {
  let inCores = 0;
  fc.assert(
    fc.property(cases, ({ shape, reach, tile, spots, threads, kinds }) => {
      const batch = { shape, reach, closure: 3 * reach, cost: 1 };
      const touched = spots
        .map((spot) => spot.map((at, axis) => at % shape[axis]))
        .map((from) => ({ from, to: from.map((at) => at + 1) }));
      const lags = lagsOf(kinds.map((isPointwise) => ({ isPointwise })));
      const taken = new Int32Array(shape[0] * shape[1]);
      const visit = (sweep, box) => {
        const nodes = nodesOf(box, shape);
        const isInTime = (other) => taken[other] === sweep || taken[other] === sweep + 1;
        const isReady = (node) => taken[node] === sweep && (kinds[sweep] || readBy(batch, node).every(isInTime));
        expect(nodes.every(isReady)).toBe(true);
        for (const node of nodes) taken[node]++;
        return nodes.length;
      };

      // Threads may run in any order, so the last goes first here.
      const pieces = deal([wholePiece(batch)], threads)
        .flat()
        .reverse();
      const parts = pieces.map((piece) => split(piece, touched, lags));
      for (const cores of parts.map((part) => part.map(({ core }) => core)))
        for (const { sweep, box } of tiled(batch, cores, lags, tile)) inCores += visit(sweep, box);
      for (const sweep of lags.keys()) {
        expect(touched.flatMap((box) => nodesOf(box, shape)).every((node) => taken[node] === sweep)).toBe(true);
        for (const box of parts.flatMap((part) => part[sweep].rim)) visit(sweep, box);
      }
      expect(taken.every((count) => count === kinds.length)).toBe(true);
    }),
    { numRuns: 120 },
  );
  expect(inCores).toBeGreaterThan(50_000);
});

it("covers the nodes of a side with one box, and keeps a far source apart", () => {
  const side = Array.from({ length: 500 }, (_, y) => ({ from: [0, y], to: [1, y + 1] }));
  const boxes = coalesce([...side, { from: [300, 200], to: [304, 204] }], 16);
  expect(boxes.map(volumeOf)).toEqual([500, 16]);
  expect(side.every((node) => volumeOf(intersection(node, boxes[0])) === 1)).toBe(true);
});
