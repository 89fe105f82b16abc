// Gauss quadrature rules: the integral of W(x) f(x) is about the sum of w[i] f(x[i]).
//
// Nodes ascend. Each weight is within 1 ulp of its true value. So is each node, except next to 0,
// where the error is absolute: an ulp of 1/n on [-1, 1]. The bits are those of the Go library, whose
// command "gaussjacobi verify" proves these bounds for a rule of your choice.
//
// Every function is safe to call from many threads at once, and after fork. None allocates or aborts.
// A build whose arithmetic is wrong gets GJ_BAD_BUILD from every call, and that verdict is the only state
// that is kept. A call takes at most 64 KiB of stack, when compiled with optimization. The
// caller's rounding mode, traps and flags do not change a result, and are the same afterwards.
//
// A function that returns an int returns 0 for success. Otherwise gj_message explains its status,
// and it has not written to any array but a workspace.

#ifndef GAUSSJACOBI_H
#define GAUSSJACOBI_H

#include <float.h>
#include <stddef.h>

#define GJ_VERSION "@RELEASE@"
#define GJ_VERSION_MAJOR @MAJOR@
#define GJ_VERSION_MINOR @MINOR@
#define GJ_VERSION_PATCH @PATCH@

// The functions are exported, whatever the default. Define GJ_API as nothing to leave that to your build.
#ifndef GJ_API
#if defined(__GNUC__) && !defined(_WIN32)
#define GJ_API __attribute__((visibility("default")))
#else
#define GJ_API
#endif
#endif

// gj_float128 is the compiler's binary128 type. The functions that end in q exist where it has one.
#if defined(__SIZEOF_FLOAT128__)
#define GJ_HAS_FLOAT128 1
__extension__ typedef __float128 gj_float128;
#elif LDBL_MANT_DIG == 113
#define GJ_HAS_FLOAT128 1
typedef long double gj_float128;
#elif defined(__FLT128_MANT_DIG__) && !defined(__cplusplus)
#define GJ_HAS_FLOAT128 1
__extension__ typedef _Float128 gj_float128;
#else
#define GJ_HAS_FLOAT128 0
#endif

// They also take arrays of std::float128_t or _Float128, where that is another type.
#if GJ_HAS_FLOAT128 && defined(__STDCPP_FLOAT128_T__)
struct gj_float128_array {
    gj_float128 *at;
    gj_float128_array(gj_float128 *array) : at(array) {}
    template <int = 0> gj_float128_array(_Float128 *array) : at(reinterpret_cast<gj_float128 *>(array)) {}
};
#define GJ_FLOAT128_ARRAY(array) gj_float128_array(array).at
#elif LDBL_MANT_DIG == 113 && defined(__FLT128_MANT_DIG__) && !defined(__cplusplus) && !defined(__clang__)
#define GJ_FLOAT128_ARRAY(array) \
    __extension__ _Generic((array), _Float128 *: (gj_float128 *)(array), default: (array))
#endif

#ifdef __cplusplus
extern "C" {
#endif

// A gj_rule holds a rule of any n, ready to give any range of its nodes. It needs no cleanup, and many
// threads may read one. It holds no pointer, so a copy works, also in another process. One that
// another version of this library has set gets GJ_BAD_RULE.
typedef struct gj_rule {
    union {
        double align;
        void *align_pointer;
        unsigned char bytes[12288];
    } opaque;
} gj_rule;
@CONSTANTS@@DECLARATIONS@
// gj_message returns a constant string that names the argument at fault, and its range.
GJ_API const char *gj_message(int status);

#ifdef __cplusplus
}
#endif

#endif
