import type { CsrMatrix } from "./sparse.js";

/** The connected components of a symmetric matrix, each in reverse Cuthill–McKee order, which keeps its profile small. */
export function orderedComponents({ rows, pointers, indices }: CsrMatrix): number[][] {
  const lastVisit = new Int32Array(rows);
  let visits = 0;
  const breadthFirst = (start: number): number[] => {
    const queue = [start];
    lastVisit[start] = ++visits;
    for (const node of queue) {
      for (let at = pointers[node]; at < pointers[node + 1]; at++) {
        if (lastVisit[indices[at]] === visits) continue;
        lastVisit[indices[at]] = visits;
        queue.push(indices[at]);
      }
    }
    return queue;
  };

  const components: number[][] = [];
  for (let node = 0; node < rows; node++) {
    if (lastVisit[node] > 0) continue;
    const farthest = breadthFirst(node).at(-1) ?? node;
    components.push(breadthFirst(farthest).reverse());
  }
  return components;
}
