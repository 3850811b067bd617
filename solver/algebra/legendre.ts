/** P₀(x) to Pₙ(x). */
export function legendre(n: number, x: number): number[] {
  const values = [1, x];
  for (let k = 1; k < n; k++) values.push(((2 * k + 1) * x * values[k] - k * values[k - 1]) / (k + 1));
  return values.slice(0, n + 1);
}

/** The Gauss rule of n points on [0, 1], by Newton's method from Chebyshev's nodes. */
export function gaussRule(n: number): { node: number; weight: number }[] {
  return Array.from({ length: n }, (_, k) => {
    let [x, slope] = [-Math.cos((Math.PI * (k + 0.75)) / (n + 0.5)), 0];
    for (let steps = 0; steps < 8; steps++) {
      const [below, value] = legendre(n, x).slice(-2);
      slope = (n * (below - x * value)) / (1 - x * x);
      x -= value / slope;
    }
    return { node: (x + 1) / 2, weight: 1 / ((1 - x * x) * slope ** 2) };
  });
}
