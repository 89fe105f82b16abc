// Times GSL's Gauss-Jacobi rule, for the arguments n, alpha and beta, and prints it.
#include <gsl/gsl_integration.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e9 + now.tv_nsec;
}

int main(int argc, char **argv) {
    if (argc != 4) return 2;
    size_t n = atoi(argv[1]);
    gsl_integration_fixed_workspace *rule = NULL;
    double least = INFINITY;
    for (double end = nanoseconds() + 3e8; nanoseconds() < end;) {
        if (rule) gsl_integration_fixed_free(rule);
        double start = nanoseconds();
        rule = gsl_integration_fixed_alloc(gsl_integration_fixed_jacobi, n, -1, 1, atof(argv[2]), atof(argv[3]));
        least = fmin(least, nanoseconds() - start);
    }
    printf("%g\n", least);
    for (size_t i = 0; i < n; i++)
        printf("%.17g %.17g\n", gsl_integration_fixed_nodes(rule)[i], gsl_integration_fixed_weights(rule)[i]);
}
