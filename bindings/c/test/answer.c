// Reads requests from the standard input, one on each line, and prints the status and the bits of each answer.
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "gaussjacobi.h"

enum { MAX_COUNT = 20000 };

static double x[MAX_COUNT], w[MAX_COUNT];

static void print_hash(int status, const double *values, size_t count) {
    uint64_t hash = 0;
    for (size_t i = 0; i < count && status == 0; i++) {
        uint64_t bits;
        memcpy(&bits, &values[i], sizeof bits);
        hash = (hash ^ bits ^ hash >> 32) * UINT64_C(0x100000001b3);
    }
    printf(" %" PRIx64, hash);
}

int main(void) {
    char family[16];
    size_t n, start, count;
    double p, q, a, b;
    int kind, options;
    while (scanf("%15s %zu %lf %lf %d %lf %lf %d %zu %zu", family, &n, &p, &q, &kind, &a, &b, &options, &start, &count) == 10) {
        gj_rule rule;
        int is_jacobi = strcmp(family, "jacobi") == 0;
        int status = is_jacobi                           ? gj_rule_jacobi(&rule, n, p, q, kind, a, b, options)
                     : strcmp(family, "gegenbauer") == 0 ? gj_rule_gegenbauer(&rule, n, p, options)
                     : strcmp(family, "laguerre") == 0   ? gj_rule_laguerre(&rule, n, p, options)
                     : strcmp(family, "hermite") == 0    ? gj_rule_hermite(&rule, n, options)
                                                         : gj_rule_normal(&rule, n, p, q, options);
        printf("%s", status == 0 ? "ok" : "error");
        if (status == 0 && count <= MAX_COUNT) {
            status = gj_fill(&rule, start, count, x, w);
            print_hash(status, x, count);
            print_hash(status, w, count);
            print_hash(gj_log_weights(&rule, start, count, w), w, count);
            print_hash(gj_barycentric(&rule, start, count, w), w, count);
            if (is_jacobi) print_hash(gj_angles(&rule, start, 1, w), w, 1);
        }
        printf("\n");
    }
    return gj_self_test();
}
