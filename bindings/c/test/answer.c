// Reads requests from the standard input, one on each line, and prints the status and the bits of each answer.
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "gaussjacobi.h"

enum { MAX_COUNT = 20000, ROOM = 1 << 20 };

static double x[MAX_COUNT], w[MAX_COUNT], points[MAX_COUNT], large[ROOM], work[ROOM];

// The request. A basis takes its order as the kind and its scaling as the options, at count points a + i*b.
static char family[32];
static size_t n, start, count;
static double p, q, a, b;
static int kind, options;

static int is(const char *name) { return strcmp(family, name) == 0; }

static void print_hash(int status, const double *values, size_t length) {
    uint64_t hash = 0;
    for (size_t i = 0; i < length && status == 0; i++) {
        uint64_t bits;
        memcpy(&bits, &values[i], sizeof bits);
        hash = (hash ^ bits ^ hash >> 32) * UINT64_C(0x100000001b3);
    }
    printf(" %" PRIx64, hash);
}

static void answer_rule(void) {
    gj_rule rule;
    int status = is("jacobi")       ? gj_rule_jacobi(&rule, n, p, q, kind, a, b, options)
                 : is("gegenbauer") ? gj_rule_gegenbauer(&rule, n, p, options)
                 : is("laguerre")   ? gj_rule_laguerre(&rule, n, p, options)
                 : is("hermite")    ? gj_rule_hermite(&rule, n, options)
                                    : gj_rule_normal(&rule, n, p, q, options);
    printf("%s", status == 0 ? "ok" : "error");
    if (status != 0) return;
    status = gj_fill(&rule, start, count, x, w);
    print_hash(status == GJ_UNDERFLOW ? gj_fill(&rule, start, count, x, NULL) : status, x, count);
    print_hash(status, w, count);
    print_hash(gj_log_weights(&rule, start, count, w), w, count);
    print_hash(gj_barycentric(&rule, start, count, w), w, count);
    if (is("jacobi")) print_hash(gj_angles(&rule, start, 1, w), w, 1);
}

// x holds the coefficients, or the nodes.
static void answer_bases(void) {
    size_t m = count;
    print_hash(gj_jacobi_basis(n, p, q, kind, options, m, points, large, n, 1), large, m * n);
    print_hash(gj_laguerre_basis(n, p, kind, options, m, points, large, 1, m), large, m * n);
    print_hash(gj_hermite_polynomial(n, kind, options, m, points, w), w, m);
    print_hash(gj_jacobi_series(n, x, p, q, kind, options, m, points, w), w, m);
    print_hash(gj_lagrange_basis(n, x, kind, m, points, large, n, 1), large, m * n);
}

// A plan is evaluated at the last point.
static void print_planned(int status) {
    size_t length = gj_basis_plan_size(n);
    print_hash(status | gj_basis_at(length, large, points[count - 1], w, NULL), w, n);
    print_hash(status | gj_basis_at(length, large, points[count - 1], w, w + n), w, 2 * n);
}

static void answer_operators(void) {
    size_t m = count, length = gj_transform_size(n, p, q);
    print_planned(gj_lagrange_plan(n, x, gj_basis_plan_size(n), large));
    print_planned(gj_jacobi_plan(n, p, q, options, gj_basis_plan_size(n), large));
    print_hash(gj_lagrange_integrals(n, x, m, points, b, large, n, 1, gj_lagrange_integrals_work(n, m), work), large, m * n);
    print_hash(gj_modal_matrix(n, x, p, q, options, large, 1, n, gj_modal_matrix_work(n), work), large, n * n);
    for (size_t k = 0; k < n; k++) w[k] = x[k] + 1;
    print_hash(gj_recurrence_basis(n, x, w, m, points, large, n, 1, gj_recurrence_basis_work(n, m), work), large, m * n);
    for (size_t i = 0; i < n * m; i++) w[i] = x[i % n] * points[i % m];
    int status = gj_transform_plan(n, p, q, length, large);
    status |= gj_to_values_many(length, large, n, m, w, 1, n, w, 1, n, gj_to_values_many_work(n, m), work);
    print_hash(status, w, n * m);
    status |= gj_to_coefficients_many(length, large, n, m, w, m, 1, w, m, 1, gj_to_coefficients_many_work(n, m), work);
    print_hash(status, w, n * m);
}

static void answer_others(void) {
    size_t length = gj_transform_size(n, p, q), size = gj_simplex_size(3, count % 9);
    int status = gj_transform_plan(n, p, q, length, large);
    print_hash(status | gj_to_values(length, large, n, x, w, gj_to_values_work(n), work), w, n);
    print_hash(status | gj_to_coefficients(length, large, n, x, w, gj_to_coefficients_work(n), work), w, n);
    print_hash(gj_simplex(3, count % 9, size, large, w), large, 3 * size);
    print_hash(gj_generalized_lobatto(n, p, q, kind, 2, -1, 1, GJ_NORMALIZED, NULL, NULL, w, w + kind), w, kind + 2);
    size = 1 + count / 2;
    print_hash(gj_from_points(size, count, points, NULL, large, w, gj_from_points_work(size, count), work), w, size);
    status = gj_recurrence_from_points(size, count, points, NULL, large, large + size, ROOM, work);
    print_hash(status | gj_from_recurrence(size, large, large + size, x, w, ROOM, work), x, size);
}

// Of the wider formats it prints the last bits: what is left after rounding to a narrower one.
static void answer_rounded(void) {
    static float singles[2 * MAX_COUNT];
    static long double longs[2 * MAX_COUNT];
    int status = kind == 3 ? gj_laguerref(n, p, singles, singles + n) : gj_jacobif(n, p, q, singles, singles + n);
    for (size_t i = 0; i < 2 * n; i++) large[i] = singles[i];
    print_hash(status, large, 2 * n);
    print_hash(gj_jacobi_lobatto_nearest(n, p, q, large, large + n), large, 2 * n);
    status = gj_hermitel(n, longs, longs + n);
    for (size_t i = 0; i < 2 * n; i++) large[i] = (double)(longs[i] - (float)longs[i]);
    print_hash(status, large, 2 * n);
    static gj_float128 quads[2 * MAX_COUNT];
    status = gj_jacobi_radauq(n, (gj_float128)p / 3, q, GJ_RADAU_LEFT, quads, quads + n);
    for (size_t i = 0; i < 2 * n; i++) large[i] = (double)(quads[i] - (double)quads[i]);
    print_hash(status, large, 2 * n);
}

int main(void) {
    const char *format = "%31s %zu %lf %lf %d %lf %lf %d %zu %zu";
    while (scanf(format, family, &n, &p, &q, &kind, &a, &b, &options, &start, &count) == 10 && count <= MAX_COUNT) {
        if (is("bases") || is("operators") || is("others")) {
            for (size_t i = 0; i < count; i++) points[i] = fma((double)i, b, a);
            gj_jacobi(n, 0.5, 1, x, NULL);
            (is("bases") ? answer_bases : is("operators") ? answer_operators : answer_others)();
        } else if (is("rounded")) {
            answer_rounded();
        } else {
            answer_rule();
        }
        printf("\n");
    }
    return gj_self_test();
}
