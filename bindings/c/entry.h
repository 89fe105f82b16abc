// Each entry sets the default floating-point mode, and then restores the caller's. The work between
// is never inlined, which keeps the compiler from moving arithmetic across either step.

#include <fenv.h>

#if ON_X86
// Windows' libm works on the x87. Elsewhere only fma does, without the instruction.
#ifdef _WIN32
#define USES_X87 true
#else
#define USES_X87 (!has_avx2)
#endif

typedef struct {
    unsigned vector_unit;
    fenv_t whole; // only if USES_X87
} caller_mode;

static inline void enter_default_mode(caller_mode *saved) {
    const unsigned default_mode = 0x1f80, flags = 0x3f;
    saved->vector_unit = _mm_getcsr();
    if (USES_X87) {
        fegetenv(&saved->whole);
        fesetenv(FE_DFL_ENV);
    }
    if ((saved->vector_unit & ~flags) != default_mode) _mm_setcsr(default_mode);
}

static inline void restore_mode(const caller_mode *saved) {
    if (USES_X87) fesetenv(&saved->whole);
    if (_mm_getcsr() != saved->vector_unit) _mm_setcsr(saved->vector_unit);
}
#else
typedef fenv_t caller_mode;

static void enter_default_mode(caller_mode *saved) {
    fegetenv(saved);
    fesetenv(FE_DFL_ENV);
}

static void restore_mode(const caller_mode *saved) { fesetenv(saved); }
#endif

// Some flags overrule the pragmas above, and no macro tells. Each of these lines shows one.
#define ARITHMETIC_IS_EXACT \
    static const volatile double above_one = 1 + 0x1p-30, below_one = 1 - 0x1p-30, huge = 0x1p60; \
    static const volatile double five = 5, negative_zero = -0.0, infinite = INFINITY; \
    static const volatile double next_above = 1 + 0x1p-52, next_below = 1 - 0x1p-53, past_tie = 0x1p-104; \
    double large = huge, endless = infinite; \
    return above_one * below_one - 1 == 0 && /* contraction */ \
           math_FMA(next_above, next_below, past_tie) == next_above && /* an fma that rounds twice */ \
           math_FMA(next_above, next_below, 0) == 1 && math_FMA(next_below, next_below, 0x1p-52 - 1) == 0x1p-106 && \
           (above_one + large) - large == 0 && /* reassociation */ \
           five / 3 == 0x1.aaaaaaaaaaaabp0 && /* reciprocals */ \
           math_Float64bits(negative_zero + 0.0) == 0 && /* zeros without a sign */ \
           !(fabs(endless) <= DBL_MAX) && isnan(endless - infinite) /* only finite numbers */

MAYBE_UNUSED NEVER_INLINE static bool plain_code_is_exact(void) { ARITHMETIC_IS_EXACT; }

#if HAVE_VECTORS
MAYBE_UNUSED NEVER_INLINE VECTOR_TARGET static bool vector_code_is_exact(void) { ARITHMETIC_IS_EXACT; }
#endif

// A loader that binds a function at its first call takes several KiB of stack for that. Here it has them to spare.
MAYBE_UNUSED NEVER_INLINE static void bind_the_c_library(void) {
    static const volatile double half = 0.5;
    static const volatile size_t one = 1;
    volatile char bytes[2] = {0};
    int twos;
    volatile double sum = asin(half) + ceil(half) + frexp(half, &twos) + ldexp(half, (int)one) + fma(half, half, half);
    memset((char *)bytes, (int)sum, one);
    memcpy((char *)bytes + one, (char *)bytes, one);
    memmove((char *)bytes, (char *)bytes + one, one);
    sum = bytes[0];
}

static bool build_is_exact(void) {
    bind_the_c_library();
#if HAVE_VECTORS
    if (USE_VECTORS && !vector_code_is_exact()) return false;
#endif
#if defined(HAS_SELF_TEST) && \
    (!defined(__GNUC__) || defined(__INTEL_LLVM_COMPILER) || defined(__INTEL_COMPILER) || defined(__NVCOMPILER))
    // Those lines show all that the flags of GCC and Clang can do. Other compilers must give Go's bits.
    if (entry_SelfTest() != GJ_OK) return false;
#endif
    return plain_code_is_exact();
}

// Any thread may find that the build is good, and each finds the same. A call that comes before the
// processor is detected says nothing of the vector code.
#if ON_X86
#define KNOWN_GOOD (has_avx2 ? 2 : 1)
#else
#define KNOWN_GOOD 1
#endif
static volatile int verdict;

#ifdef __ATOMIC_RELAXED
SUPPORT bool is_known_good(void) { return __atomic_load_n(&verdict, __ATOMIC_RELAXED) == KNOWN_GOOD; }
SUPPORT void note_good(void) { __atomic_store_n(&verdict, KNOWN_GOOD, __ATOMIC_RELAXED); }
#else
SUPPORT bool is_known_good(void) { return verdict == KNOWN_GOOD; }
SUPPORT void note_good(void) { verdict = KNOWN_GOOD; }
#endif

static int check_build(void) {
    if (is_known_good()) return GJ_OK;
    if (!build_is_exact()) return GJ_BAD_BUILD;
    note_good();
    return GJ_OK;
}

// A size that int64_t cannot hold becomes one that is refused. So does -1, where size_t is narrow.
static int64_t to_int(size_t size) {
    const int64_t too_large = INT64_MAX / 2;
    return size == SIZE_MAX || (uint64_t)size > (uint64_t)too_large ? too_large : (int64_t)size;
}

static size_t to_size(int64_t size) { return (int64_t)(size_t)size == size ? (size_t)size : 0; }

// Go has no const, but writes only to what the header does not call so.
static double_slice doubles(const double *at, int64_t length) { return (double_slice){(double *)at, at ? length : 0}; }

// The format of an array is that whose mantissa has so many digits.
static ieee_Array reals(void *at, int64_t count, int digits, size_t size) {
    const uint16_t one = 1;
    ieee_Array array = {.Digits = digits, .Size = (int64_t)size, .BigEndian = *(const uint8_t *)&one == 0};
    count = at == NULL || count > INT32_MAX ? 0 : count;
    if (digits == FLT_MANT_DIG) {
        array.Singles = (float_slice){at, count};
    } else if (digits == DBL_MANT_DIG || digits == 2 * DBL_MANT_DIG) {
        array.Doubles = doubles(at, count * digits / DBL_MANT_DIG);
    } else {
        array.Bytes = (uint8_t_slice){at, count * array.Size};
    }
    return array;
}

// C does not know where a matrix ends, only that no array is longer than this.
static memory_Matrix strided(const double *at, size_t row_stride, size_t column_stride) {
    return (memory_Matrix){doubles(at, PTRDIFF_MAX / sizeof(double)), to_int(row_stride), to_int(column_stride)};
}

GJ_API const char *gj_message(int status) { return core_Status_Message(status); }

// This copies the message without its end, as Fortran pads with spaces.
GJ_API void gj_fortran_message(int status, char *letters, size_t room) {
    const char *message = gj_message(status);
    for (size_t i = 0; i < room && message[i] != '\0'; i++) letters[i] = message[i];
}
