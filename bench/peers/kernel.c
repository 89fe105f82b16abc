// Times a generated kernel, whose n is the second argument.
#include <stdio.h>
#include <stdlib.h>

#include "clock.h"

int fill(size_t n, double *x, double *w);

static size_t n;
static double *x, *w;

static int run(void) { return fill(n, x, w); }

int main(int argc, char **argv) {
    if (argc < 3) return 2;
    n = atoi(argv[2]);
    x = malloc(n * sizeof(double)), w = malloc(n * sizeof(double));
    printf("%g\n", least_time(run, 1 + 20000 / n));
}
