/* The baseline: y = A x for a matrix in compressed sparse rows, as most SBP codes apply their operators.
 * Its argument is a file of the row count, the row pointers, the column indices, the values and x. */
#include <stdint.h>

#include "timed.h"

static int32_t rows, *pointers, *indices;
static double *values, *x, *y;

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

static void multiply(void) { product(rows, pointers, indices, values, x, y); }

static double squares(void) {
  double sum = 0;
  for (int32_t row = 0; row < rows; row++) sum += y[row] * y[row];
  return sum;
}

int main(int argc, char **argv) {
  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  if (!file) return 1;
  rows = *(int32_t *)load(file, sizeof(int32_t), 1);
  pointers = load(file, sizeof(int32_t), rows + 1);
  indices = load(file, sizeof(int32_t), pointers[rows]);
  values = load(file, sizeof(double), pointers[rows]);
  x = load(file, sizeof(double), rows);
  y = calloc(rows, sizeof(double));
  return serve(multiply, squares);
}
