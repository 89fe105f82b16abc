// This file is the runtime of gaussjacobi, translated from Go. In order, it holds: what Go's
// language and library provide, the constants, types and tables, the stages on vectors, the
// functions under the names of their source files, and the interface of gaussjacobi.h.

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__) || \
    defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || defined(_M_FP_FAST)
#error "gaussjacobi.c needs exact IEEE arithmetic: compile it without -ffast-math, -Ofast or /fp:fast"
#endif

#ifdef __cplusplus
#error "gaussjacobi.c is C99: compile it with a C compiler, or with -x c. C++ can include gaussjacobi.h"
#endif

// Fusing a product into a sum would change the bits.
#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__)
#pragma GCC optimize("fp-contract=off")
#elif defined(_MSC_VER)
#pragma fp_contract(off)
#else
#pragma STDC FP_CONTRACT OFF
#endif

#include "gaussjacobi.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#if defined(FLT_EVAL_METHOD) && (FLT_EVAL_METHOD == 2 || FLT_EVAL_METHOD < 0)
#error "gaussjacobi.c needs each double rounded as a double: on 32-bit x86, add -msse2 -mfpmath=sse"
#endif

// Define GJ_PLAIN to leave out all but C99.
#if defined(__GNUC__) && defined(__x86_64__) && !defined(GJ_PLAIN)
#define ON_X86 1
#else
#define ON_X86 0
#endif

#ifdef __GNUC__
#define MAY_ALIAS __attribute__((may_alias)) // Go may view a part of one array as another
#define MAYBE_UNUSED __attribute__((unused))
#define NEVER_INLINE __attribute__((noinline))
#else
#define MAY_ALIAS
#define MAYBE_UNUSED
#define NEVER_INLINE
#endif

#if ON_X86
#include <cpuid.h>

// Whether the processor and the system have AVX2 and FMA. It is set once, as the program loads.
// A call before that takes the plain code, which gives the same bits.
static bool has_avx2;

__attribute__((constructor)) static void detect_processor(void) {
    const unsigned needed = bit_FMA | bit_OSXSAVE | bit_AVX, saves_vectors = 6;
    unsigned a, b, c, d;
    if (!__get_cpuid(1, &a, &b, &c, &d) || (c & needed) != needed) return;
    __asm__ volatile("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
    has_avx2 = (a & saves_vectors) == saves_vectors && __get_cpuid_count(7, 0, &a, &b, &c, &d) && (b & bit_AVX2);
}
#endif

typedef const char *text;

// SLICE declares a slice, and Go's s[from:], s[:to], s[from:to], copy and clear on it.
#define SLICE(name, item) \
    typedef struct { item *at; int64_t len; } name; \
    MAYBE_UNUSED static inline name name##_from(name s, int64_t from) { return (name){s.at + from, s.len - from}; } \
    MAYBE_UNUSED static inline name name##_to(name s, int64_t to) { return (name){s.at, to}; } \
    MAYBE_UNUSED static inline name name##_from_to(name s, int64_t from, int64_t to) { return (name){s.at + from, to - from}; } \
    MAYBE_UNUSED static inline void name##_copy(name to, name from) { \
        if (to.len > 0 && from.len > 0) memmove(to.at, from.at, (size_t)int64_min(to.len, from.len) * sizeof(item)); \
    } \
    MAYBE_UNUSED static inline void name##_clear(name s) { \
        if (s.len > 0) memset(s.at, 0, (size_t)s.len * sizeof(item)); \
    }

static inline int64_t int64_min(int64_t a, int64_t b) { return a < b ? a : b; }
static inline int64_t int64_max(int64_t a, int64_t b) { return a > b ? a : b; }

// As in Go, a NaN wins, and -0 is below 0.
static inline double double_min(double a, double b) { return a < b ? a : b < a ? b : a == b && a != 0 ? a : -(-a - b); }
static inline double double_max(double a, double b) { return a > b ? a : b > a ? b : a == b && a != 0 ? a : a + b; }

static inline double math_Abs(double x) { return fabs(x); }
static inline double math_Asin(double x) { return asin(x); }
static inline double math_Ceil(double x) { return ceil(x); }
static inline double math_Copysign(double x, double sign) { return copysign(x, sign); }
static inline double math_Ldexp(double x, int64_t twos) { return ldexp(x, (int)int64_max(-5000, int64_min(twos, 5000))); }
static inline double math_Sqrt(double x) { return sqrt(x); }

static inline double math_FMA(double a, double b, double c) {
#if ON_X86 && !defined(__FMA__)
    if (__builtin_expect(has_avx2, 1)) { // which spares a call of the library
        __asm__ volatile("vfmadd231sd {%2, %1, %0|%0, %1, %2}" : "+x"(c) : "x"(a), "x"(b));
        return c;
    }
#endif
    return fma(a, b, c);
}

typedef struct { double frac; int64_t exp; } math_Frexp_results;

static inline math_Frexp_results math_Frexp(double x) {
    int twos = 0;
    double fraction = isfinite(x) ? frexp(x, &twos) : x;
    return (math_Frexp_results){fraction, twos};
}

static inline uint64_t math_Float64bits(double x) {
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

static inline double math_Float64frombits(uint64_t bits) {
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

static inline int64_t bits_Len(uint64_t x) {
    int64_t length = 0;
    for (; x > 0; x >>= 1) length++;
    return length;
}
