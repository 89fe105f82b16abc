// Times one of the C library's bases, for the arguments job and n.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "clock.h"
#include "gaussjacobi.h"

enum { MAX_N = 64 };
static size_t n;
static double nodes[MAX_N], points[MAX_N], a[MAX_N * MAX_N];

static int all(void) { return gj_jacobi_basis(n, 0.3, 2.5, 0, GJ_STANDARD, 1, (double[]){0.4}, a, n, 1); }
static int sum(void) { return gj_jacobi_series(n, points, 0.3, 2.5, 0, GJ_STANDARD, 1, (double[]){0.4}, a); }
static int hermite(void) { return gj_hermite_basis(n, 0, GJ_FUNCTIONS, 1, (double[]){3}, a, n, 1); }
static int laguerre(void) { return gj_laguerre_basis(n, 0.3, 0, GJ_FUNCTIONS, 1, (double[]){30}, a, n, 1); }
static int differentiate(void) { return gj_lagrange_basis(n, nodes, 1, n, nodes, a, n, 1); }
static int interpolate(void) { return gj_lagrange_basis(n, nodes, 0, n, points, a, n, 1); }
static int rows(void) { return gj_jacobi_basis(n, 0.3, 2.5, 0, GJ_ORTHONORMAL, n, points, a, n, 1); }
static int columns(void) { return gj_jacobi_basis(n, 0.3, 2.5, 0, GJ_ORTHONORMAL, n, points, a, 1, n); }

#define JOB(name) {#name, name}
static const struct {
    const char *name;
    int (*run)(void);
} jobs[] = {JOB(all),           JOB(sum),         JOB(hermite), JOB(laguerre),
            JOB(differentiate), JOB(interpolate), JOB(rows),    JOB(columns)};

int main(int argc, char **argv) {
    if (argc != 3 || (n = atoi(argv[2])) > MAX_N) return 2;
    if (gj_jacobi_lobatto(n, 0, 0, nodes, NULL) != 0 || gj_jacobi(n, 0, 0, points, NULL) != 0) return 1;
    for (size_t i = 0; i < sizeof jobs / sizeof *jobs; i++) {
        if (strcmp(jobs[i].name, argv[1]) == 0) printf("%g\n", least_time(jobs[i].run, 200));
    }
}
