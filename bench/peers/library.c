// Times the C library's Jacobi rule, for the arguments family, n, alpha and beta.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "clock.h"
#include "gaussjacobi.h"

int main(int argc, char **argv) {
    if (argc != 5) return 2;
    size_t n = atoi(argv[2]);
    double alpha = atof(argv[3]), beta = atof(argv[4]), least = INFINITY;
    double *x = malloc(n * sizeof(double)), *w = malloc(n * sizeof(double));
    int repeats = 1 + 20000 / n; // so that the clock's own time does not count
    for (double end = nanoseconds() + 2e8; nanoseconds() < end;) {
        double start = nanoseconds();
        for (int i = 0; i < repeats; i++) {
            if (gj_jacobi(n, alpha, beta, x, w) != 0) return 1;
        }
        least = fmin(least, (nanoseconds() - start) / repeats);
    }
    printf("%g\n", least);
}
