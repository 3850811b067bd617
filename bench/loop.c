/* The baseline: a plain leapfrog step over the interior of N² or N³ points.
 * N, DIMENSION, REACH and WEIGHTS, the stencil from its centre outwards, are given when compiling. */
#include "timed.h"

#define PLANE ((long)N * N)
#define POINTS (DIMENSION == 3 ? PLANE * N : PLANE)

static const double weights[] = {WEIGHTS};
static const double courant = 0.125;
static double *older, *newer;

__attribute__((noinline)) static void leapfrog(double *restrict previous, const double *restrict u) {
  for (long z = DIMENSION == 3 ? REACH : 0; z < (DIMENSION == 3 ? N - REACH : 1); z++)
    for (long y = REACH; y < N - REACH; y++)
      for (long x = REACH; x < N - REACH; x++) {
        long i = z * PLANE + y * N + x;
        double sum = (2 + DIMENSION * courant * weights[0]) * u[i] - previous[i];
        for (long k = 1; k <= REACH; k++) {
          double ring = u[i - k] + u[i + k] + u[i - k * N] + u[i + k * N];
          if (DIMENSION == 3) ring += u[i - k * PLANE] + u[i + k * PLANE];
          sum += courant * weights[k] * ring;
        }
        previous[i] = sum;
      }
}

static void step(void) {
  double *next = older;
  leapfrog(next, newer);
  older = newer, newer = next;
}

static double sample(void) { return newer[POINTS / 2]; }

int main(void) {
  older = malloc(POINTS * sizeof(double)), newer = malloc(POINTS * sizeof(double));
  for (long i = 0; i < POINTS; i++) older[i] = newer[i] = 1 + i % 7;
  return serve(step, sample);
}
