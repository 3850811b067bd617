import type { Grid } from "./grid.js";

/**
 * Fills a block with reproducible noise in which the corners, the edges, the faces and the interior weigh alike.
 * The fastest mode often lives in a corner, where plain noise on a large grid would all but miss it.
 */
export function fillWithNoise(grid: Grid, view: Float64Array): void {
  const closure = grid.operator.boundaryRows.length + 1;
  const [ax, ay = [1], az = [1]] = grid.shape.map((points, axis) =>
    grid.weights[axis].map(
      (weight, i) => 1 / Math.sqrt(weight * (Math.min(i, points - 1 - i) < closure ? closure : points)),
    ),
  );
  let state = grid.offset + 1;
  let line = 0;
  grid.forEachLine((start) => {
    const amplitude = ay[line % ay.length] * az[Math.floor(line++ / ay.length)];
    for (let i = 0; i < ax.length; i++) {
      state = (Math.imul(state, 1664525) + 1013904223) | 0;
      view[start + i] = (amplitude * ax[i] * state) / 2 ** 31;
    }
  });
}
