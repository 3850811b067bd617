/* For each count read from stdin, a baseline does its work that many times, and prints the seconds and a check sum. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static int serve(void (*work)(void), double (*check)(void)) {
  for (int count; scanf("%d", &count) == 1;) {
    double start = now();
    while (count-- > 0) work();
    double seconds = now() - start;
    printf("%.9f %.17g\n", seconds, check());
    fflush(stdout);
  }
  return 0;
}
