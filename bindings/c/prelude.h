// This file is the runtime of gaussjacobi, translated from Go. In order, it holds: the guards on the build, what Go's
// language and library provide, the constants, types and tables, the stages on vectors, the
// functions under the names of their source files, and the interface of gaussjacobi.h.

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__) || \
    defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || defined(__NO_SIGNED_ZEROS__) || \
    defined(_M_FP_FAST)
#error "gaussjacobi.c needs exact IEEE arithmetic: compile it without -ffast-math, -Ofast or /fp:fast"
#endif

#ifdef __cplusplus
#error "gaussjacobi.c is C99: compile it with a C compiler, or with -x c. C++ can include gaussjacobi.h"
#endif

// Intel's compilers take fast arithmetic by default.
#if defined(__INTEL_LLVM_COMPILER)
#pragma float_control(precise, on)
#endif

// Fusing a product into a sum would change the bits. Arithmetic must also stay between the changes of the
// floating-point mode, for which GCC and Clang have NEVER_INLINE.
#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__)
#pragma GCC optimize("fp-contract=off")
#elif defined(_MSC_VER)
#pragma fp_contract(off)
#pragma fenv_access(on)
#else
#pragma STDC FP_CONTRACT OFF
#pragma STDC FENV_ACCESS ON
#endif

#define GJ_IS_DEFINING
#include "gaussjacobi.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>

#if defined(FLT_EVAL_METHOD) && (FLT_EVAL_METHOD == 2 || FLT_EVAL_METHOD < 0)
#error "gaussjacobi.c needs each double rounded as a double: on 32-bit x86, add -msse2 -mfpmath=sse"
#endif

// Define GJ_PLAIN to leave out all but C99.
#if defined(__GNUC__) && defined(__x86_64__) && !defined(GJ_PLAIN)
#define ON_X86 1
#else
#define ON_X86 0
#endif

// This fails to compile under -fsingle-precision-constant.
typedef char floating_constants_must_be_doubles[sizeof(0.1) == sizeof(double) ? 1 : -1];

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

#ifndef __FMA__
// This spares a call of the library.
static inline double fused_multiply_add(double a, double b, double c) {
    if (__builtin_expect(!has_avx2, 0)) return fma(a, b, c);
    __asm__ volatile("vfmadd231sd {%2, %1, %0|%0, %1, %2}" : "+x"(c) : "x"(a), "x"(b));
    return c;
}
#define FUSED_MULTIPLY_ADD fused_multiply_add
#endif
#endif
