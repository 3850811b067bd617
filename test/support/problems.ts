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

/** u = sin(k·x + 1) cos 2t in the medium of speed² = 2 + sin(m·x), with the forcing that makes it a solution. */
export function manufactured(k, m = k.map((_, axis) => 1 - 0.6 * axis)) {
  const dot = (a, x, y = 0, z = 0) => a[0] * x + (a[1] ?? 0) * y + (a[2] ?? 0) * z;
  const [sine, cosine] = [Math.sin, Math.cos].map((f) => (x, y, z) => f(dot(k, x, y, z) + 1));
  const b = (x, y, z) => 2 + Math.sin(dot(m, x, y, z));
  const separable = (time, place) =>
    Object.assign((t, x, y, z) => time(t) * place(x, y, z), { terms: [{ time, place }] });
  const swing = (t) => Math.cos(2 * t);
  return {
    speed: (x, y, z) => Math.sqrt(b(x, y, z)),
    exact: {
      u: separable(swing, sine),
      ut: separable((t) => -2 * Math.sin(2 * t), sine),
      gradient: k.map((part) => separable((t) => part * swing(t), cosine)),
    },
    forcing: separable(
      swing,
      (x, y, z) =>
        (b(x, y, z) * dot(k, ...k) - 4) * sine(x, y, z) - Math.cos(dot(m, x, y, z)) * dot(m, ...k) * cosine(x, y, z),
    ),
  };
}
