// Each entry sets the default floating-point mode, and then restores the caller's. The work between
// is never inlined, which keeps the compiler from moving arithmetic across either step.

#include <fenv.h>

#if ON_X86
typedef struct {
    unsigned vector_unit;
    fenv_t whole; // only without FMA, as libm's fma then changes the flags of the x87
} caller_mode;

static inline void enter_default_mode(caller_mode *saved) {
    const unsigned default_mode = 0x1f80, flags = 0x3f;
    saved->vector_unit = _mm_getcsr();
    if (!has_avx2) {
        fegetenv(&saved->whole);
        fesetenv(FE_DFL_ENV);
    }
    if ((saved->vector_unit & ~flags) != default_mode) _mm_setcsr(default_mode);
}

static inline void restore_mode(const caller_mode *saved) {
    if (!has_avx2) fesetenv(&saved->whole);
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
    double large = huge, endless = infinite; \
    return above_one * below_one - 1 == 0 && /* contraction */ \
           (above_one + large) - large == 0 && /* reassociation */ \
           five / 3 == 0x1.aaaaaaaaaaaabp0 && /* reciprocals */ \
           math_Float64bits(negative_zero + 0.0) == 0 && /* zeros without a sign */ \
           !(fabs(endless) <= DBL_MAX) && isnan(endless - infinite) /* only finite numbers */

NEVER_INLINE static bool plain_code_is_exact(void) { ARITHMETIC_IS_EXACT; }

#if HAVE_VECTORS
NEVER_INLINE VECTOR_TARGET static bool vector_code_is_exact(void) { ARITHMETIC_IS_EXACT; }
#endif

static int check_build(void) {
#if HAVE_VECTORS
    if (USE_VECTORS) return vector_code_is_exact() ? GJ_OK : GJ_BAD_BUILD;
#endif
    return plain_code_is_exact() ? GJ_OK : GJ_BAD_BUILD;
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
static memory_Matrix strided(double *at, size_t row_stride, size_t column_stride) {
    return (memory_Matrix){doubles(at, PTRDIFF_MAX / sizeof(double)), to_int(row_stride), to_int(column_stride)};
}

// What a gj_rule holds.
typedef struct MAY_ALIAS {
    uint64_t mark; // is RULE_MARK if it holds a rule
    core_Held held;
} marked_rule;

// The mark differs between versions and platforms, as their layouts may.
#define RULE_MARK (UINT64_C(0x@HASH@) << 16 ^ sizeof(marked_rule))

typedef char gj_rule_has_room[sizeof(marked_rule) <= sizeof(gj_rule) ? 1 : -1];

static bool holds_rule(const gj_rule *rule) { return rule != NULL && ((const marked_rule *)rule)->mark == RULE_MARK; }
static void mark_rule(gj_rule *rule, int status) { ((marked_rule *)rule)->mark = status == GJ_OK ? RULE_MARK : 0; }
static core_Held *held(const gj_rule *rule) { return &((marked_rule *)rule)->held; }

GJ_API const char *gj_message(int status) { return core_Status_Message(status); }

// This copies the message without its end, as Fortran pads with spaces.
GJ_API void gj_fortran_message(int status, char *letters, size_t room) {
    const char *message = gj_message(status);
    for (size_t i = 0; i < room && message[i] != '\0'; i++) letters[i] = message[i];
}
