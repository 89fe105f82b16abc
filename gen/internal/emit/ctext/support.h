// What Go's language and library provide.

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#ifdef __GNUC__
#define MAY_ALIAS __attribute__((may_alias)) // Go may view a part of an array as another type
#define MAYBE_UNUSED __attribute__((unused))
#define NEVER_INLINE __attribute__((noinline))
#define ALIGNED __attribute__((aligned(64))) // on a line of the cache, as Go's allocator does
#else
#define MAY_ALIAS
#define MAYBE_UNUSED
#define NEVER_INLINE
#define ALIGNED
#endif

#define SUPPORT MAYBE_UNUSED static inline

#ifndef FUSED_MULTIPLY_ADD
#define FUSED_MULTIPLY_ADD fma
#endif

typedef const char *text;

// Go's integers wrap around, and its shifts may be longer than they are.
SUPPORT int64_t int_add(int64_t a, int64_t b) { return (int64_t)((uint64_t)a + (uint64_t)b); }
SUPPORT int64_t int_sub(int64_t a, int64_t b) { return (int64_t)((uint64_t)a - (uint64_t)b); }
SUPPORT int64_t int_mul(int64_t a, int64_t b) { return (int64_t)((uint64_t)a * (uint64_t)b); }
SUPPORT int64_t int_neg(int64_t a) { return int_sub(0, a); }
SUPPORT int64_t int_div(int64_t a, int64_t b) { return b == -1 ? int_neg(a) : a / b; }
SUPPORT int64_t int_rem(int64_t a, int64_t b) { return b == -1 ? 0 : a % b; }
SUPPORT uint64_t uint_shl(uint64_t a, uint64_t count) { return count < 64 ? a << count : 0; }
SUPPORT uint64_t uint_shr(uint64_t a, uint64_t count) { return count < 64 ? a >> count : 0; }
SUPPORT int64_t int_shl(int64_t a, uint64_t count) { return (int64_t)uint_shl((uint64_t)a, count); }

SUPPORT int64_t int_shr(int64_t a, uint64_t count) {
    return a < 0 ? ~(int64_t)uint_shr(~(uint64_t)a, count) : (int64_t)uint_shr((uint64_t)a, count);
}

SUPPORT int64_t int64_min(int64_t a, int64_t b) { return a < b ? a : b; }
SUPPORT int64_t int64_max(int64_t a, int64_t b) { return a > b ? a : b; }
SUPPORT uint64_t uint64_min(uint64_t a, uint64_t b) { return a < b ? a : b; }
SUPPORT uint64_t uint64_max(uint64_t a, uint64_t b) { return a > b ? a : b; }

// As in Go, a NaN wins, and -0 is below 0.
SUPPORT double double_min(double a, double b) { return a < b ? a : b < a ? b : a == b && a != 0 ? a : -(-a - b); }
SUPPORT double double_max(double a, double b) { return a > b ? a : b > a ? b : a == b && a != 0 ? a : a + b; }

// GCC would clear a large variable by a string instruction, which takes longer to start than memset to finish.
MAYBE_UNUSED NEVER_INLINE static void clear_bytes(void *at, size_t size) {
    const volatile size_t unknown = size;
    memset(at, 0, unknown);
}

// SLICE declares a slice, and Go's s[from:], s[:to], s[from:to], copy and clear on it. C cannot add even 0 to NULL.
#define SLICE(name, item) \
    typedef struct { item *at; int64_t len; } name; \
    SUPPORT name name##_from_to(name s, int64_t from, int64_t to) { \
        return (name){from == 0 ? s.at : s.at + from, to - from}; \
    } \
    SUPPORT name name##_from(name s, int64_t from) { return name##_from_to(s, from, s.len); } \
    SUPPORT name name##_to(name s, int64_t to) { return (name){s.at, to}; } \
    SUPPORT int64_t name##_copy(name to, name from) { \
        int64_t count = int64_min(to.len, from.len); \
        if (count > 0) memmove(to.at, from.at, (size_t)count * sizeof(item)); \
        return count; \
    } \
    SUPPORT void name##_clear(name s) { \
        if (s.len > 0) memset(s.at, 0, (size_t)s.len * sizeof(item)); \
    }

SUPPORT double math_Abs(double x) { return fabs(x); }
SUPPORT double math_Asin(double x) { return asin(x); }
SUPPORT double math_Ceil(double x) { return ceil(x); }
SUPPORT double math_Copysign(double x, double sign) { return copysign(x, sign); }
SUPPORT double math_FMA(double a, double b, double c) { return FUSED_MULTIPLY_ADD(a, b, c); }
SUPPORT double math_Sqrt(double x) { return sqrt(x); }

SUPPORT double math_Ldexp(double x, int64_t twos) {
    const int64_t past_any_double = 5000;
    if (twos < -past_any_double || twos > past_any_double) { // Go adds the exponent of x, which may wrap around
        int own = 0;
        if (isfinite(x)) x = 2 * frexp(x, &own);
        twos = int_add(twos, own - 1);
    }
    return ldexp(x, (int)int64_max(-past_any_double, int64_min(twos, past_any_double)));
}

typedef struct { double frac; int64_t exp; } math_Frexp_results;

SUPPORT math_Frexp_results math_Frexp(double x) {
    int twos = 0;
    double fraction = isfinite(x) ? frexp(x, &twos) : x;
    return (math_Frexp_results){fraction, twos};
}

SUPPORT uint64_t math_Float64bits(double x) {
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

SUPPORT double math_Float64frombits(uint64_t bits) {
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

SUPPORT int64_t bits_Len(uint64_t x) {
    int64_t length = 0;
    for (; x > 0; x >>= 1) length++;
    return length;
}
