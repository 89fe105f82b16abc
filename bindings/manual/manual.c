// This follows the manual of each release, so it may gain lines but must not change.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "gaussjacobi.h"

#define CHECK(condition) if (!(condition)) return printf("line %d fails\n", __LINE__), 1
#define NEAR(got, want) CHECK(fabs((got) - (want)) < 1e-13)

int main(void) {
    enum { N = 9, ROOM = 4096 };
    static double x[N], w[N], v[N], a[N * N], plan[ROOM], work[ROOM];
    float singles[N];
    long double longs[N];
    gj_rule rule;

    CHECK(gj_jacobi(N, -2, 0, x, w) == GJ_BAD_ALPHA && gj_message(GJ_BAD_ALPHA)[0] == 'a' && gj_self_test() == GJ_OK);
    CHECK(gj_jacobi_lobatto(N, 0, 0, x, NULL) == 0 && x[0] == -1);
    CHECK(gj_jacobi_radau(N, 0, 0, GJ_RADAU_RIGHT, x, w) == 0 && x[N - 1] == 1);
    CHECK(gj_shifted_jacobi(1, 1, 1, x, w) == 0 && x[0] == 0.5);
    CHECK(gj_laguerre(1, 2, x, w) == 0 && x[0] == 3 && gj_hermite(N, x, w) == 0 && x[4] == 0);
    CHECK(gj_jacobif(N, 0, 0, singles, NULL) == 0 && gj_jacobil(N, 0, 0, longs, NULL) == 0);
    CHECK(gj_jacobi_nearest(N, 0, 0, x, w) == 0 && singles[0] == (float)x[0] && x[0] == (double)longs[0]);

    CHECK(gj_rule_normal(&rule, 1, 3, 2, 0) == 0 && gj_fill(&rule, 0, 1, x, w) == 0 && x[0] == 3);
    CHECK(gj_rule_gegenbauer(&rule, N, 1, 0) == 0 && gj_rule_laguerre(&rule, N, 0, GJ_SCALED) == 0);
    CHECK(gj_rule_hermite(&rule, N, 0) == 0 && gj_rule_hermite_e(&rule, N, 0) == 0);
    CHECK(gj_rule_jacobi(&rule, N, 0, 0, GJ_LOBATTO, -1, 1, GJ_NORMALIZED) == 0 && gj_rule_move(&rule, 0, 1) == 0);
    CHECK(gj_rule_size(&rule) == N && gj_fill(&rule, 0, N, x, w) == 0 && gj_log_weights(&rule, 0, N, v) == 0);
    NEAR(exp(v[0]), 1.0 / 72);
    CHECK(gj_barycentric(&rule, 0, N, v) == 0 && v[0] * v[1] < 0 && gj_angles(&rule, N - 1, 1, v) == 0 && v[0] == 0);

    CHECK(gj_lagrange_basis(N, x, 1, N, x, a, N, 1) == 0);
    NEAR(a[0] / 36, -1);
    CHECK(gj_jacobi_basis(N, 0, 0, 0, GJ_ORTHONORMAL, N, x, a, 1, N) == 0);
    NEAR(a[0], sqrt(0.5));
    CHECK(gj_laguerre_basis(2, 0, 0, GJ_STANDARD, N, x, a, 2, 1) == 0 && a[1] == 1);
    CHECK(gj_hermite_basis(2, 0, GJ_FUNCTIONS, N, x, a, 2, 1) == 0 && a[1] == 0);
    CHECK(gj_jacobi_polynomial(2, 0, 0, 0, 0, N, x, v) == 0 && v[0] == -0.5);
    CHECK(gj_chebyshev_polynomial(2, N, x, v) == 0 && v[0] == -1);
    CHECK(gj_jacobi_series(1, w, 0, 0, 0, 0, N, x, v) == 0 && v[3] == w[0]);

    size_t length = gj_transform_size(N, 0, 0);
    CHECK(length <= ROOM && gj_transform_plan(N, 0, 0, length, plan) == 0);
    CHECK(gj_to_values(length, plan, N, x, v, gj_to_values_work(N), work) == 0);
    CHECK(gj_to_coefficients(length, plan, N, v, v, gj_to_coefficients_work(N), work) == 0);
    NEAR(v[4], x[4]);

    CHECK(gj_from_points(1, N, x, NULL, v, w, gj_from_points_work(1, N), work) == 0);
    NEAR(v[0], 0.5);
    CHECK(gj_recurrence_from_points(2, N, x, NULL, a, a + 2, gj_recurrence_from_points_work(2, N), work) == 0);
    CHECK(gj_from_recurrence(2, a, a + 2, v, w, gj_from_recurrence_work(2), work) == 0);
    NEAR(v[0] + v[1], 1);
    CHECK(gj_simplex(2, 1, gj_simplex_size(2, 1), a, w) == 0 && w[0] == 0.5);
    CHECK(gj_generalized_lobatto(1, 0, 0, 1, 1, -1, 1, 0, x, w, v, v + 1) == 0);
    NEAR(v[0], 1.0 / 3);
    return 0;
}
