// Times GSL's Gauss rule, for the arguments family, n, alpha and beta, and prints it.
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "clock.h"

int main(int argc, char **argv) {
    if (argc != 5) return 2;
    size_t n = atoi(argv[2]);
    double alpha = atof(argv[3]), beta = atof(argv[4]), a = 0, least = INFINITY;
    const gsl_integration_fixed_type *family = gsl_integration_fixed_hermite;
    if (strcmp(argv[1], "laguerre") == 0) family = gsl_integration_fixed_laguerre;
    if (strcmp(argv[1], "jacobi") == 0) family = gsl_integration_fixed_jacobi, a = -1;
    gsl_set_error_handler_off();
    gsl_integration_fixed_workspace *rule = NULL;
    int repeats = 1 + 1000 / (n * n); // so that the clock's own time does not count
    for (double end = nanoseconds() + 2e8; nanoseconds() < end;) {
        double start = nanoseconds();
        for (int i = 0; i < repeats; i++) {
            if (rule) gsl_integration_fixed_free(rule);
            rule = gsl_integration_fixed_alloc(family, n, a, 1, alpha, beta);
        }
        least = fmin(least, (nanoseconds() - start) / repeats);
    }
    printf("%g\n", least);
    for (size_t i = 0; i < n; i++)
        printf("%.17g %.17g\n", gsl_integration_fixed_nodes(rule)[i], gsl_integration_fixed_weights(rule)[i]);
}
