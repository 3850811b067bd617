/* What one core can do at most. With STREAM it reads two arrays of COUNT doubles and writes one back, as a leapfrog
 * step does. Without, it makes COUNT multiplications and as many additions, in registers. */
#include "timed.h"

#ifdef STREAM
static double a[COUNT], b[COUNT];

static void work(void) {
  for (long i = 0; i < COUNT; i++) a[i] = b[i] - a[i];
}
#else
#ifdef __AVX512F__
#define LANES 8
#elif defined(__AVX__)
#define LANES 4
#else
#define LANES 2
#endif
#define CHAINS 12
typedef double vector __attribute__((vector_size(8 * LANES)));
static double a[CHAINS], b[CHAINS];

static void work(void) {
  vector sums[CHAINS];
  for (int k = 0; k < CHAINS; k++) sums[k] = (vector){0} + b[k];
  for (long i = 0; i < COUNT; i += CHAINS * LANES)
    for (int k = 0; k < CHAINS; k++) sums[k] = sums[k] * 0.5 + 1;
  for (int k = 0; k < CHAINS; k++)
    for (int lane = 0; lane < LANES; lane++) a[0] += sums[k][lane];
}
#endif

static double first(void) { return a[0]; }

int main(void) {
  for (size_t i = 0; i < sizeof b / sizeof *b; i++) a[i] = 1, b[i] = i;
  return serve(work, first);
}
