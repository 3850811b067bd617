/** Blocks of unit size at the given cells, with `n` points along each axis, or 2n − 1 along those that `fine` lists. */
export function cells(n, list) {
  return Object.fromEntries(
    list.map(({ at, fine = [], speed }) => [
      `b${at.join("")}`,
      {
        box: Object.fromEntries(at.map((low, axis) => ["xyz"[axis], [low, low + 1]])),
        points: at.map((_, axis) => (fine.includes(axis) ? 2 * n - 1 : n)),
        speed,
      },
    ]),
  );
}

/** sin(k·x − |k|t + 1), which solves the wave equation of unit speed. */
export function planeWave(k) {
  const omega = Math.hypot(...k);
  const phase = (t, x, y, z) => k[0] * x + (k[1] ?? 0) * y + (k[2] ?? 0) * z - omega * t + 1;
  const times = (factor) => (t, x, y, z) => factor * Math.cos(phase(t, x, y, z));
  return { u: (t, x, y, z) => Math.sin(phase(t, x, y, z)), ut: times(-omega), gradient: k.map(times) };
}

export const COUPLINGS = ["sat", "projection", "hybrid"];
