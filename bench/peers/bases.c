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
static int standard(void) { return gj_jacobi_basis(n, 0.3, 2.5, 0, GJ_STANDARD, n, points, a, n, 1); }
static int rows(void) { return gj_jacobi_basis(n, 0.3, 2.5, 0, GJ_ORTHONORMAL, n, points, a, n, 1); }
static int columns(void) { return gj_jacobi_basis(n, 0.3, 2.5, 0, GJ_ORTHONORMAL, n, points, a, 1, n); }

static double lagrange_plan[32 * MAX_N], jacobi_plan[32 * MAX_N];
static int at(const double *plan, double *slopes) {
    static unsigned turn;
    return gj_basis_at(sizeof lagrange_plan / sizeof(double), plan, (2 * (turn++ & 63) + 1) / 64.0 - 1, a, slopes);
}
static int lagrange_at(void) { return at(lagrange_plan, NULL); }
static int lagrange_slopes(void) { return at(lagrange_plan, a + MAX_N); }
static int jacobi_at(void) { return at(jacobi_plan, NULL); }
static int jacobi_slopes(void) { return at(jacobi_plan, a + MAX_N); }

#define JOB(name) {#name, name}
static const struct {
    const char *name;
    int (*run)(void);
} jobs[] = {JOB(all),           JOB(sum),         JOB(hermite), JOB(laguerre),
            JOB(differentiate), JOB(interpolate), JOB(rows),    JOB(columns),
            JOB(lagrange_at),   JOB(lagrange_slopes), JOB(jacobi_at), JOB(jacobi_slopes), JOB(standard)};

int main(int argc, char **argv) {
    if (argc != 3 || (n = atoi(argv[2])) > MAX_N) return 2;
    if (gj_jacobi_lobatto(n, 0, 0, nodes, NULL) != 0 || gj_jacobi(n, 0, 0, points, NULL) != 0) return 1;
    size_t length = gj_basis_plan_size(n);
    if (gj_lagrange_plan(n, nodes, length, lagrange_plan) != 0) return 1;
    if (gj_jacobi_plan(n, 0.3, 2.5, GJ_ORTHONORMAL, length, jacobi_plan) != 0) return 1;
    for (size_t i = 0; i < sizeof jobs / sizeof *jobs; i++) {
        if (strcmp(jobs[i].name, argv[1]) == 0) printf("%g\n", least_time(jobs[i].run, 200));
    }
}
