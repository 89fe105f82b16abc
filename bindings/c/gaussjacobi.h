// Gauss quadrature rules: the integral of W(x) f(x) is about the sum of w[i] f(x[i]).
//
// Nodes ascend. Each weight is within 1 ulp of its true value. So is each node, except next to 0,
// where the error is absolute: an ulp of 1/n on [-1, 1]. The bits are those of the Go library.
//
// Every function is safe to call from many threads at once, and after fork. None allocates, aborts
// or keeps any state. A call takes at most 64 KiB of stack, when compiled with optimization. The
// caller's rounding mode, traps and flags do not change a result, and are the same afterwards.
//
// A function returns 0 for success. Otherwise gj_message explains its status, and it has not
// written to any array.

#ifndef GAUSSJACOBI_H
#define GAUSSJACOBI_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

// These write a whole rule of 1 <= n <= 2^40 nodes. x or w may be NULL, which spares its cost.
// They need -1 < alpha, beta <= 1e10.

// W(x) = (1-x)^alpha (1+x)^beta on [-1, 1]
int gj_jacobi(size_t n, double alpha, double beta, double *x, double *w);
// W(x) = x^alpha exp(-x) on [0, inf)
int gj_laguerre(size_t n, double alpha, double *x, double *w);
// W(x) = exp(-x^2) on the whole line
int gj_hermite(size_t n, double *x, double *w);

// A gj_rule holds a rule of any n, ready to give any range of its nodes. It needs no cleanup. Many
// threads may read one. A copy works too, but each call on it solves the rule again.
typedef struct gj_rule {
    union {
        double align;
        void *align_pointer;
        unsigned char bytes[12288];
    } opaque;
} gj_rule;

// The kinds of Jacobi rule. End nodes count among the n.
enum { GJ_GAUSS = 0, GJ_RADAU_LEFT = 1, GJ_RADAU_RIGHT = 2, GJ_LOBATTO = 3 };

// The options, which can be added up.
enum {
    // The weights sum to 1, and never overflow.
    GJ_NORMALIZED = 1,
    // Each weight of a Gauss rule is divided by W at its node. For Jacobi's, it is divided by
    // sin(t/2)^(2 alpha + 1) cos(t/2)^(2 beta + 1), where t is the node's angle.
    GJ_SCALED = 2
};

// These set a rule. After an error it holds none.

// W(x) = (b-x)^alpha (x-a)^beta on [a, b]
int gj_rule_jacobi(gj_rule *rule, size_t n, double alpha, double beta, int kind, double a, double b, int options);
// W(x) = (1-x^2)^(lambda - 1/2) on [-1, 1], for lambda > -1/2
int gj_rule_gegenbauer(gj_rule *rule, size_t n, double lambda, int options);
int gj_rule_laguerre(gj_rule *rule, size_t n, double alpha, int options);
int gj_rule_hermite(gj_rule *rule, size_t n, int options);
// W(x) = exp(-x^2/2) on the whole line
int gj_rule_hermite_e(gj_rule *rule, size_t n, int options);
// W is the density of the normal distribution. The error of a node is at least an ulp of |mean|/256.
int gj_rule_normal(gj_rule *rule, size_t n, double mean, double sd, int options);

// Puts a Jacobi rule on [a, b], without solving it again. After an error the rule is unchanged.
int gj_rule_move(gj_rule *rule, double a, double b);

// Returns n, or 0 if there is no rule.
size_t gj_rule_size(const gj_rule *rule);

// These write count values, for the nodes from start on. The first node is 0. The bits of a value
// do not depend on the range.

// The nodes and their weights. x or w may be NULL.
int gj_fill(const gj_rule *rule, size_t start, size_t count, double *x, double *w);
// The natural logarithms of the weights, which are finite where those underflow.
int gj_log_weights(const gj_rule *rule, size_t start, size_t count, double *logs);
// The barycentric weights for interpolation. The largest magnitude is 1, and the last is positive.
int gj_barycentric(const gj_rule *rule, size_t start, size_t count, double *v);
// The arccosines of a Jacobi rule's nodes on [-1, 1], to full relative accuracy.
int gj_angles(const gj_rule *rule, size_t start, size_t count, double *angles);

// Returns 0 if this build gives the bits of the Go library on some rules of every method. It takes
// under a millisecond. Call it once after changing the compiler or its flags.
int gj_self_test(void);

// Returns a constant string that names the argument at fault, and its range.
const char *gj_message(int status);

// The statuses.
enum {
    GJ_OK = 0,
    GJ_BAD_N = 1,
    GJ_BAD_LOBATTO_N = 2,
    GJ_BAD_ALPHA = 3,
    GJ_BAD_BETA = 4,
    GJ_BAD_LAMBDA = 5,
    GJ_BAD_INTERVAL = 6,
    GJ_BAD_MEAN = 7,
    GJ_BAD_SD = 8,
    GJ_BAD_KIND = 9,
    GJ_BAD_OPTIONS = 10,
    GJ_BAD_SCALED = 11,
    GJ_BAD_RANGE = 12,
    GJ_BAD_LENGTHS = 13,
    GJ_BAD_RULE = 14,
    GJ_UNBOUNDED = 15,
    GJ_OVERFLOW = 16,
    GJ_SCALED_OVERFLOW = 17,
    GJ_NODE_OVERFLOW = 18,
    GJ_BAD_BUILD = 19
};

#ifdef __cplusplus
}
#endif

#endif
