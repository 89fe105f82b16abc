// Times one of the C library's rules, for the arguments family, n, alpha and beta.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "clock.h"
#include "gaussjacobi.h"

static size_t n;
static double alpha, beta, *x, *w;

static int jacobi(void) { return gj_jacobi(n, alpha, beta, x, w); }
static int laguerre(void) { return gj_laguerre(n, alpha, x, w); }
static int hermite(void) { return gj_hermite(n, x, w); }
static int lobatto(void) { return gj_jacobi_lobatto(n, alpha, beta, x, w); }
static int single(void) { return gj_jacobif(n, alpha, beta, (float *)x, (float *)w); }
static int quadruple(void) { return gj_jacobiq(n, alpha, beta, (gj_float128 *)x, (gj_float128 *)w); }

#define JOB(name) {#name, name}
static const struct {
    const char *name;
    int (*run)(void);
} jobs[] = {JOB(jacobi), JOB(laguerre), JOB(hermite), JOB(lobatto), JOB(single), JOB(quadruple)};

int main(int argc, char **argv) {
    if (argc != 5) return 2;
    n = atoi(argv[2]), alpha = atof(argv[3]), beta = atof(argv[4]);
    x = malloc(2 * n * sizeof(double)), w = malloc(2 * n * sizeof(double));
    for (size_t i = 0; i < sizeof jobs / sizeof *jobs; i++) {
        if (strcmp(jobs[i].name, argv[1]) == 0) printf("%g\n", least_time(jobs[i].run, 1 + 20000 / n));
    }
}
