// Solves -u'' + u = f on [-1, 1], with u = 0 at both ends, on one spectral element.
#include <math.h>
#include <stdio.h>

#include "gaussjacobi.h"

enum { N = 24, PROBES = 101 };

static const double pi = 3.14159265358979323846;

static double exact(double x) { return exp(x) * sin(pi * x); }
static double f(double x) { return pi * exp(x) * (pi * sin(pi * x) - 2 * cos(pi * x)); }

// Gaussian elimination on the inner rows, which are positive definite. u begins as the right side.
static void solve(double a[N][N], double u[N]) {
    for (int k = 1; k < N - 1; k++) {
        for (int i = k + 1; i < N - 1; i++) {
            double factor = a[i][k] / a[k][k];
            for (int j = k; j < N - 1; j++) a[i][j] -= factor * a[k][j];
            u[i] -= factor * u[k];
        }
    }
    for (int i = N - 2; i > 0; i--) {
        for (int j = i + 1; j < N - 1; j++) u[i] -= a[i][j] * u[j];
        u[i] /= a[i][i];
    }
}

int main(void) {
    static double x[N], w[N], slopes[N * N], a[N][N], u[N], probes[PROBES], values[PROBES * N];
    for (int i = 0; i < PROBES; i++) probes[i] = -1 + 2.0 * i / (PROBES - 1);
    int status = gj_jacobi_lobatto(N, 0, 0, x, w);
    if (status == GJ_OK) status = gj_lagrange_basis(N, x, 1, N, x, slopes, N, 1);
    if (status == GJ_OK) status = gj_lagrange_basis(N, x, 0, PROBES, probes, values, N, 1);
    if (status != GJ_OK) {
        fprintf(stderr, "%s\n", gj_message(status));
        return 1;
    }
    for (int i = 1; i < N - 1; i++) {
        for (int j = 1; j < N - 1; j++) {
            for (int k = 0; k < N; k++) a[i][j] += w[k] * slopes[k * N + i] * slopes[k * N + j];
        }
        a[i][i] += w[i];
        u[i] = w[i] * f(x[i]);
    }
    solve(a, u);
    double worst = 0;
    for (int i = 0; i < PROBES; i++) {
        double error = -exact(probes[i]);
        for (int j = 0; j < N; j++) error += values[i * N + j] * u[j];
        if (!(fabs(error) <= worst)) worst = fabs(error);
    }
    printf("largest error: %.1e\n", worst);
    return worst < 1e-13 ? 0 : 1;
}
