/* The baseline: y = A x for a matrix in compressed sparse rows, as most SBP codes apply their operators.
 *
 * Usage: csr FILE, where FILE holds the row count, the row pointers, the column indices, the values and x.
 * For each count read from stdin it does that many products, and prints their seconds and the sum of y². */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void *load(FILE *file, size_t size, size_t count) {
  void *array = malloc(size * count);
  if (!array || fread(array, size, count, file) != count) exit(1);
  return array;
}

__attribute__((noinline)) static void product(int32_t rows, const int32_t *restrict pointers,
                                              const int32_t *restrict indices, const double *restrict values,
                                              const double *restrict x, double *restrict y) {
  for (int32_t row = 0; row < rows; row++) {
    double sum = 0;
    for (int32_t at = pointers[row]; at < pointers[row + 1]; at++) sum += values[at] * x[indices[at]];
    y[row] = sum;
  }
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int argc, char **argv) {
  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  if (!file) return 1;
  int32_t rows = *(int32_t *)load(file, sizeof(int32_t), 1);
  int32_t *pointers = load(file, sizeof(int32_t), rows + 1);
  int32_t *indices = load(file, sizeof(int32_t), pointers[rows]);
  double *values = load(file, sizeof(double), pointers[rows]);
  double *x = load(file, sizeof(double), rows);
  double *y = calloc(rows, sizeof(double));

  for (int count; scanf("%d", &count) == 1;) {
    double start = now();
    while (count-- > 0) product(rows, pointers, indices, values, x, y);
    double seconds = now() - start, squares = 0;
    for (int32_t row = 0; row < rows; row++) squares += y[row] * y[row];
    printf("%.9f %.17g\n", seconds, squares);
    fflush(stdout);
  }
  return 0;
}
