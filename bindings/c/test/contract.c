// Checks what gaussjacobi.h promises beside the bits.
#define _GNU_SOURCE
#include <fenv.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "gaussjacobi.h"

#define CHECK(condition) \
    if (!(condition)) { \
        printf("line %d: %s\n", __LINE__, #condition); \
        exit(1); \
    }

enum { N = 3000, STATED_STACK = 64 << 10 };

typedef struct { double x[N], w[N]; } arrays;

// Takes every method, with some results that are subnormal.
static int fill_many(arrays *out) {
    static const double parameters[][3] = {{5, 0.3, -0.9}, {60, 2, 1}, {N, 0.5, 0.25}, {N, 300, 40}};
    gj_rule rule, copy;
    double *x = out->x, *w = out->w;
    int status = gj_laguerre(N, 0.5, x, w);
    for (size_t i = 0; i < 4; i++) {
        const double *p = parameters[i];
        status |= gj_rule_jacobi(&rule, (size_t)p[0], p[1], p[2], GJ_LOBATTO, 0, 3, GJ_NORMALIZED);
        copy = rule;
        status |= gj_fill(&copy, 0, 5, x + 10 * i, w + 10 * i) | gj_barycentric(&copy, 0, 5, w + 10 * i + 5);
    }
    return status | gj_jacobi(7, 0, 0, x + 50, w + 50) | gj_hermite(6, x + 60, w + 60);
}

static arrays expected, got;

static void refusals_name_the_argument_and_write_nothing(void) {
    double x[4] = {7, 7, 7, 7}, w[4] = {7, 7, 7, 7};
    const double points[] = {0, 2, 2, NAN};
    gj_rule rule = {0}, line;
    CHECK(gj_rule_hermite(&line, 4, 0) == 0);
    const struct { int status, want; const char *words; } cases[] = {
        {gj_jacobi(0, 0, 0, x, w), GJ_BAD_N, "1 <= n"},
        {gj_hermite((size_t)-1, x, w), GJ_BAD_N, "2^40"},
        {gj_jacobi(4, -1, 0, x, w), GJ_BAD_ALPHA, "-1 < alpha"},
        {gj_jacobi(4, 0, NAN, x, w), GJ_BAD_BETA, "-1 < beta"},
        {gj_jacobi(4, 5000, 0, x, w), GJ_OVERFLOW, "normalized"},
        {gj_shifted_jacobi(4, 1201, 601, x, w), GJ_UNDERFLOW, "every weight underflows"},
        {gj_laguerre(4, INFINITY, x, w), GJ_BAD_ALPHA, "alpha"},
        {gj_rule_jacobi(&rule, 1, 0, 0, GJ_LOBATTO, 0, 1, 0), GJ_BAD_LOBATTO_N, "2 <= n"},
        {gj_rule_jacobi(&rule, 4, 0, 0, 4, 0, 1, 0), GJ_BAD_KIND, "kind"},
        {gj_rule_jacobi(&rule, 4, 0, 0, GJ_GAUSS, 1, 1, 0), GJ_BAD_INTERVAL, "a < b"},
        {gj_rule_jacobi(&rule, 4, 0, 0, GJ_LOBATTO, 0, 1, GJ_SCALED), GJ_BAD_SCALED, "Gauss rules only"},
        {gj_rule_jacobi(&rule, 4, 600, 600, GJ_GAUSS, -1, 1, GJ_SCALED), GJ_SCALED_OVERFLOW, "not scaled"},
        {gj_rule_gegenbauer(&rule, 4, -0.5, 0), GJ_BAD_LAMBDA, "lambda"},
        {gj_rule_hermite(&rule, 4, -1), GJ_BAD_OPTIONS, "options"},
        {gj_rule_normal(&rule, 4, NAN, 1, 0), GJ_BAD_MEAN, "mean"},
        {gj_rule_normal(&rule, 4, 0, 0, 0), GJ_BAD_SD, "sd > 0"},
        {gj_rule_normal(&rule, 9, 0, 1e308, 0), GJ_NODE_OVERFLOW, "sd"},
        {gj_fill(&rule, 0, 4, x, w), GJ_BAD_RULE, "rule"},
        {gj_fill(NULL, 0, 4, x, w), GJ_BAD_RULE, "rule"},
        {gj_fill(&line, 1, 4, x, w), GJ_BAD_RANGE, "count"},
        {gj_fill(&line, (size_t)-1, 2, x, w), GJ_BAD_RANGE, "start"},
        {gj_angles(&line, 0, 4, x), GJ_UNBOUNDED, "Jacobi"},
        {gj_rule_move(&line, 0, 1), GJ_UNBOUNDED, "Jacobi"},
        {gj_jacobi_nearest(4, 2e6, 0, x, w), GJ_BAD_WIDE_ALPHA, "1e6"},
        {gj_laguerre_nearest(4, 171.5, x, w), GJ_WIDE_OVERFLOW, "overflows"},
        {gj_laguerref(4, 40, (float *)got.x, (float *)got.w), GJ_WIDE_OVERFLOW, "overflows"},
        {gj_jacobil(4, 0, NAN, NULL, NULL), GJ_BAD_WIDE_BETA, "beta"},
        {gj_hermiteq((size_t)-1, NULL, NULL), GJ_BAD_WIDE_N, "2^22"},
        {gj_jacobi_basis(2, 0, 0, -1, GJ_STANDARD, 2, points, x, 2, 1), GJ_BAD_ORDER, "order >= 0"},
        {gj_jacobi_basis(2, 0, 0, 2, GJ_FUNCTIONS, 2, points, x, 2, 1), GJ_BAD_FUNCTIONS_ORDER, "order = 0"},
        {gj_jacobi_basis(2, 0, 0, 0, GJ_FUNCTIONS, 2, points, x, 2, 1), GJ_POINT_OUTSIDE, "point"},
        {gj_laguerre_basis(2, 0, 0, 3, 2, points, x, 2, 1), GJ_BAD_SCALING, "scaling"},
        {gj_hermite_basis(2, 0, 0, 2, points, x, 1, 1), GJ_BAD_STRIDES, "row_stride"},
        {gj_hermite_basis(2, 0, 0, 2, points, x, (size_t)-2, 1), GJ_BAD_STRIDES, "row_stride"},
        {gj_hermite_basis(1, 0, 0, 4, points, x, 1, 1), GJ_BAD_POINT, "finite"},
        {gj_hermite_basis(1, 0, 0, 4, NULL, x, 1, 1), GJ_BAD_ARRAY, "NULL"},
        {gj_hermite_basis(1, 0, 0, (size_t)-1, points, x, 1, 1), GJ_BAD_M, "m"},
        {gj_lagrange_basis(3, points, 0, 1, points, x, 3, 1), GJ_BAD_NODES, "distinct"},
        {gj_jacobi_series(4, points, 0, 0, 0, 0, 2, points, x), GJ_BAD_VALUE, "finite"},
        {gj_transform_plan(4, 0, 0, 4, x), GJ_BAD_WORKSPACE, "too short"},
        {gj_to_values(N, got.x, 2, points, x, N, got.w), GJ_BAD_PLAN, "no plan"},
        {gj_lagrange_plan(2, points, 4, x), GJ_BAD_WORKSPACE, "too short"},
        {gj_basis_at(N, got.x, 0, x, w), GJ_BAD_PLAN, "no plan"},
        {gj_basis_at(N, NULL, 0, x, w), GJ_BAD_ARRAY, "NULL"},
        {gj_lagrange_integrals(2, points, 2, points, NAN, x, 2, 1, N, got.w), GJ_BAD_START, "start"},
        {gj_modal_matrix(2, points + 1, 0, 0, GJ_UNIT, x, 2, 1, N, got.w), GJ_BAD_NODES, "distinct"},
        {gj_recurrence_basis(2, points, points + 1, 2, points, x, 2, 1, 1, got.w), GJ_BAD_WORKSPACE, "too short"},
        {gj_simplex(2, 3, 1, x, w), GJ_BAD_LENGTHS, "length"},
        {gj_from_points(3, 3, points, NULL, x, w, N, got.w), GJ_TOO_FEW_POINTS, "distinct"},
        {gj_from_points(2, 3, points, NULL, x, w, 1, got.w), GJ_BAD_WORKSPACE, "too short"},
        {gj_from_recurrence(2, points, points, x, w, N, got.w), GJ_BAD_B, "b[k]"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        CHECK(cases[i].status == cases[i].want && strstr(gj_message(cases[i].status), cases[i].words));
    }
    CHECK(x[0] == 7 && x[3] == 7 && w[0] == 7 && w[3] == 7);
    CHECK(strstr(gj_message(-5), "unknown"));
}

static void moved_and_copied_rules_agree(void) {
    gj_rule direct, moved, copy;
    CHECK(gj_rule_jacobi(&direct, 200, 7, 0.5, GJ_RADAU_LEFT, 2, 5, 0) == 0);
    CHECK(gj_rule_jacobi(&moved, 200, 7, 0.5, GJ_RADAU_LEFT, -1, 1, 0) == 0);
    copy = moved;
    CHECK(gj_rule_hermite(&moved, 999, 0) == 0); // which the copy must not notice
    CHECK(gj_rule_move(&copy, 2, 5) == 0 && gj_rule_move(&copy, 0, 1e300) == GJ_OVERFLOW);
    CHECK(gj_fill(&direct, 0, 200, expected.x, expected.w) == 0 && gj_fill(&copy, 0, 200, got.x, got.w) == 0);
    CHECK(gj_rule_size(&copy) == 200 && memcmp(&got, &expected, sizeof got) == 0);
}

static void lobatto_and_radau_rules_are_those_of_a_gj_rule(void) {
    gj_rule rule;
    for (int kind = GJ_RADAU_LEFT; kind <= GJ_LOBATTO; kind++) {
        CHECK(gj_rule_jacobi(&rule, 9, 0.5, 2, kind, -1, 1, 0) == 0 && gj_fill(&rule, 0, 9, expected.x, expected.w) == 0);
        CHECK((kind == GJ_LOBATTO ? gj_jacobi_lobatto(9, 0.5, 2, got.x, got.w) : gj_jacobi_radau(9, 0.5, 2, kind, got.x, got.w)) == 0);
        CHECK(memcmp(&got, &expected, sizeof got) == 0);
    }
    CHECK(gj_jacobi_radau(9, 0, 0, GJ_LOBATTO, got.x, got.w) == GJ_BAD_RADAU_KIND);
}

static void the_callers_mode_changes_nothing(void) {
    feclearexcept(FE_ALL_EXCEPT);
    fesetround(FE_UPWARD);
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW); // which not every processor can
    int traps = fegetexcept(), status = fill_many(&got), bad = gj_jacobi(3, NAN, 0, NULL, NULL);
    CHECK(fegetround() == FE_UPWARD && fegetexcept() == traps && !fetestexcept(FE_ALL_EXCEPT));
    fesetenv(FE_DFL_ENV);
    CHECK(status == 0 && bad == GJ_BAD_ALPHA && memcmp(&got, &expected, sizeof got) == 0);

    volatile long double third = 1;
    third /= 3; // which on x86 raises the flag in the x87
    CHECK(fill_many(&got) == 0 && fetestexcept(FE_ALL_EXCEPT) == FE_INEXACT);
}

static void threads_and_children_agree(void) {
    int wrong = 0, child_status;
    pid_t child = fork();
    if (child == 0) _exit(fill_many(&got) != 0 || memcmp(&got, &expected, sizeof got) != 0);
#pragma omp parallel for num_threads(4) reduction(+ : wrong)
    for (int i = 0; i < 40; i++) {
        arrays own;
        wrong += fill_many(&own) != 0 || memcmp(&own, &expected, sizeof own) != 0;
    }
    CHECK(wrong == 0 && waitpid(child, &child_status, 0) == child && child_status == 0);
}

static char *stack_top;
static gj_rule original, copied;

static void *take_the_deepest_calls(void *unused) {
    stack_top = __builtin_frame_address(0);
    CHECK(gj_simplex(2, 5, gj_simplex_size(2, 5), got.x, got.w) == 0); // before the loader has bound any function
    for (size_t n = 5; n <= N; n *= 2) {
        for (double alpha = 0.5; alpha < 100; alpha += 50) {
            CHECK(gj_rule_jacobi(&original, n, alpha, 1, GJ_GAUSS, -1, 1, 0) == 0);
            copied = original;
            CHECK(gj_barycentric(&copied, 0, n, got.w) == 0 && gj_laguerre(n, alpha, got.x, got.w) == 0);
        }
    }
    static double large[1 << 20], work[1 << 18], vectors[6 * N];
    const size_t length = sizeof large / sizeof *large, room = sizeof work / sizeof *work;
    CHECK(gj_jacobi(N, 0, 0, got.x, NULL) == 0 && gj_lagrange_basis(600, got.x, 4, 3, got.x, large, 600, 1) == 0);
    CHECK(gj_jacobi_basis(100, 1, 2, 0, GJ_FUNCTIONS, N, got.x, large, 1, N) == 0);
    CHECK(gj_jacobi(200, 0, 0, got.w, NULL) == 0 && gj_modal_matrix(200, got.w, 60, 1, GJ_UNIT, large, 200, 1, room, work) == 0);
    CHECK(gj_lagrange_integrals(200, got.x, 1, got.x + 9, -1, large, 200, 1, room, work) == 0);
    CHECK(gj_lagrange_plan(600, got.x, length, large) == 0 && gj_basis_at(length, large, got.x[9], work, work + 600) == 0);
    CHECK(gj_jacobi_plan(600, 1, 2, GJ_FUNCTIONS, length, large) == 0 && gj_basis_at(length, large, 0.3, work, work + 600) == 0);
    CHECK(gj_from_points(50, N, got.x, NULL, large, got.w, room, work) == 0);
    for (size_t n = 5; n <= N; n *= 4) {
        CHECK(gj_transform_plan(n, 60, 1, length, large) == 0);
        CHECK(gj_to_coefficients(length, large, n, got.x, got.w, room, work) == 0);
        CHECK(gj_to_values_many(length, large, n, 6, vectors, 1, n, vectors, 1, n, room, work) == 0);
        CHECK(gj_generalized_lobatto(n, 1, 2, 100, 3, 0, 1, 0, large, got.w, work, work + 100) == 0);
    }
    for (size_t n = 5; n <= N; n *= 4) {
        CHECK(gj_jacobi_lobattof(n, 60, 1, (float *)large, (float *)work) == 0 && gj_laguerre_nearest(n, 9, large, work) == 0);
    }
    CHECK(gj_simplex(2, 400, gj_simplex_size(2, 400), large, work) == 0);
    CHECK(gj_rule_normal(&original, N, 30, 1, 0) == 0);
    copied = original;
    CHECK(gj_fill(&copied, 0, N, got.x, got.w) == 0 && gj_self_test() == 0);
    return unused;
}

// Paints a stack, and finds the lowest byte that the calls have changed.
static void the_stack_is_as_stated(void) {
    static char stack[1 << 20] __attribute__((aligned(4096)));
    pthread_attr_t attributes;
    pthread_t thread;
    memset(stack, 0x5a, sizeof stack);
    CHECK(pthread_attr_init(&attributes) == 0 && pthread_attr_setstack(&attributes, stack, sizeof stack) == 0);
    CHECK(pthread_create(&thread, &attributes, take_the_deepest_calls, NULL) == 0 && pthread_join(thread, NULL) == 0);
    const char *lowest = stack;
    while (*lowest == 0x5a) lowest++;
    printf("%d KiB of stack\n", (int)((stack_top - lowest) >> 10));
    CHECK(stack_top - lowest <= STATED_STACK);
    memset(&got, 0, sizeof got);
}

int main(void) {
    the_stack_is_as_stated();
    refusals_name_the_argument_and_write_nothing();
    moved_and_copied_rules_agree();
    lobatto_and_radau_rules_are_those_of_a_gj_rule();
    CHECK(fill_many(&expected) == 0);
    the_callers_mode_changes_nothing();
    threads_and_children_agree();
    return 0;
}
