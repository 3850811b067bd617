/** Reproducible values in (−1, 1). */
export function noise(length, seed = 1) {
  let state = seed;
  return new Float64Array(length).map(() => {
    state = (Math.imul(state, 1103515245) + 12345) | 0;
    return state / 2 ** 31;
  });
}

export const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** The largest difference, relative to the largest expected value. It is NaN if any value is. */
export const relativeError = (actual, expected) =>
  largest(expected.map((value, at) => actual[at] - value)) / (largest(expected) || 1);
