// A stage works on two vectors in step, which hides the latency of each. Every operation is
// that of the plain code, so both give the same bits.

#if ON_X86
#include <immintrin.h>
#define HAVE_VECTORS 1
#define USE_VECTORS has_avx2
#define VECTOR_TARGET __attribute__((target("avx2,fma")))
#define VECTOR_WIDTH 4
typedef __m256d vector;
typedef uint64_t vector_bits __attribute__((vector_size(32)));
#define vector_all _mm256_set1_pd
#define vector_load _mm256_loadu_pd
#define vector_store _mm256_storeu_pd
#define vector_sqrt _mm256_sqrt_pd
#define vector_min _mm256_min_pd
#define vector_max _mm256_max_pd
#define vector_mul_add(a, b, c) _mm256_fmadd_pd(a, b, c)
#define vector_mul_sub(a, b, c) _mm256_fmsub_pd(a, b, c)
#define vector_neg_mul_add(a, b, c) _mm256_fnmadd_pd(a, b, c)
#define vector_reversed(a) _mm256_permute4x64_pd(a, 0x1b)

#elif defined(__GNUC__) && defined(__aarch64__) && !defined(GJ_PLAIN)
#include <arm_neon.h>
#define HAVE_VECTORS 1
#define USE_VECTORS true
#define VECTOR_TARGET
#define VECTOR_WIDTH 2
typedef float64x2_t vector;
typedef uint64x2_t vector_bits;
#define vector_all vdupq_n_f64
#define vector_load vld1q_f64
#define vector_store vst1q_f64
#define vector_sqrt vsqrtq_f64
#define vector_min vminq_f64
#define vector_max vmaxq_f64
#define vector_mul_add(a, b, c) vfmaq_f64(c, a, b)
#define vector_mul_sub(a, b, c) vfmaq_f64(-(c), a, b)
#define vector_neg_mul_add(a, b, c) vfmsq_f64(c, a, b)
#define vector_reversed(a) vextq_f64(a, a, 1)

#else
#define HAVE_VECTORS 0
#define TRY_VECTOR(call)
#endif

#if HAVE_VECTORS
#define TRY_VECTOR(call) if (USE_VECTORS) { call; return; }
#define VECTOR_FUNCTION VECTOR_TARGET static void
#define LANES_INLINE VECTOR_TARGET __attribute__((always_inline, unused)) static inline
#define lanes_WIDTH (2 * VECTOR_WIDTH)

typedef struct { vector low, high; } lanes, lanes_type;

#define ON_BITS(a, operator, b) (vector)((vector_bits)(a) operator (vector_bits)(b))

LANES_INLINE lanes lanes_all(double x) { return (lanes){vector_all(x), vector_all(x)}; }
LANES_INLINE lanes lanes_load(const double *from) { return (lanes){vector_load(from), vector_load(from + VECTOR_WIDTH)}; }
LANES_INLINE lanes lanes_add(lanes a, lanes b) { return (lanes){a.low + b.low, a.high + b.high}; }
LANES_INLINE lanes lanes_sub(lanes a, lanes b) { return (lanes){a.low - b.low, a.high - b.high}; }
LANES_INLINE lanes lanes_mul(lanes a, lanes b) { return (lanes){a.low * b.low, a.high * b.high}; }
LANES_INLINE lanes lanes_div(lanes a, lanes b) { return (lanes){a.low / b.low, a.high / b.high}; }
LANES_INLINE lanes lanes_sqrt(lanes a) { return (lanes){vector_sqrt(a.low), vector_sqrt(a.high)}; }
LANES_INLINE lanes lanes_min(lanes a, lanes b) { return (lanes){vector_min(a.low, b.low), vector_min(a.high, b.high)}; }
LANES_INLINE lanes lanes_max(lanes a, lanes b) { return (lanes){vector_max(a.low, b.low), vector_max(a.high, b.high)}; }
LANES_INLINE lanes lanes_reversed(lanes a) { return (lanes){vector_reversed(a.high), vector_reversed(a.low)}; }
LANES_INLINE lanes lanes_add_bits(lanes a, lanes b) { return (lanes){ON_BITS(a.low, +, b.low), ON_BITS(a.high, +, b.high)}; }
LANES_INLINE lanes lanes_sub_bits(lanes a, lanes b) { return (lanes){ON_BITS(a.low, -, b.low), ON_BITS(a.high, -, b.high)}; }
LANES_INLINE lanes lanes_and_bits(lanes a, lanes b) { return (lanes){ON_BITS(a.low, &, b.low), ON_BITS(a.high, &, b.high)}; }

LANES_INLINE lanes lanes_shift_up(lanes a, int bits) {
    return (lanes){(vector)((vector_bits)a.low << bits), (vector)((vector_bits)a.high << bits)};
}

LANES_INLINE lanes lanes_shift_down(lanes a, int bits) {
    return (lanes){(vector)((vector_bits)a.low >> bits), (vector)((vector_bits)a.high >> bits)};
}

LANES_INLINE lanes lanes_mul_add(lanes a, lanes b, lanes c) {
    return (lanes){vector_mul_add(a.low, b.low, c.low), vector_mul_add(a.high, b.high, c.high)};
}

LANES_INLINE lanes lanes_mul_sub(lanes a, lanes b, lanes c) {
    return (lanes){vector_mul_sub(a.low, b.low, c.low), vector_mul_sub(a.high, b.high, c.high)};
}

LANES_INLINE lanes lanes_neg_mul_add(lanes a, lanes b, lanes c) {
    return (lanes){vector_neg_mul_add(a.low, b.low, c.low), vector_neg_mul_add(a.high, b.high, c.high)};
}

LANES_INLINE void lanes_store(double *to, lanes a) {
    vector_store(to, a.low);
    vector_store(to + VECTOR_WIDTH, a.high);
}

// vector_lookup returns the entries that the lowest bytes of a select.
LANES_INLINE vector vector_lookup(vector a, const double *column) {
    vector_bits at = (vector_bits)a & 255;
#if ON_X86
    return (vector){column[at[0]], column[at[1]], column[at[2]], column[at[3]]};
#else
    return (vector){column[at[0]], column[at[1]]};
#endif
}

LANES_INLINE lanes lanes_lookup(lanes a, const double *column) {
    return (lanes){vector_lookup(a.low, column), vector_lookup(a.high, column)};
}

LANES_INLINE lanes lanes_numbers(void) {
    static const double numbers[] = {0, 1, 2, 3, 4, 5, 6, 7};
    return lanes_load(numbers);
}

// The address may lie outside the array, so it is not found by pointer arithmetic.
LANES_INLINE void lanes_prefetch(const double *from, int64_t ahead) {
    __builtin_prefetch((const void *)((uintptr_t)from + (uintptr_t)ahead * sizeof(double)));
}

// lanes_narrow stores a as floats, and reports whether b rounds to others.
LANES_INLINE bool lanes_narrow(float *to, lanes a, lanes b) {
#if ON_X86
    __m128 low = _mm256_cvtpd_ps(a.low), high = _mm256_cvtpd_ps(a.high);
    _mm_storeu_ps(to, low);
    _mm_storeu_ps(to + 4, high);
    __m128 differ = _mm_or_ps(_mm_cmpneq_ps(low, _mm256_cvtpd_ps(b.low)), _mm_cmpneq_ps(high, _mm256_cvtpd_ps(b.high)));
    return _mm_movemask_ps(differ) != 0;
#else
    float32x4_t all = vcvt_high_f32_f64(vcvt_f32_f64(a.low), a.high);
    vst1q_f32(to, all);
    return vminvq_u32(vceqq_f32(all, vcvt_high_f32_f64(vcvt_f32_f64(b.low), b.high))) == 0;
#endif
}

// transpose_tile writes a[i], b[i], c[i] and d[i] to the values from stride·i on, for i < 4.
LANES_INLINE void transpose_tile(double *values, int64_t stride, const double *a, const double *b, const double *c, const double *d) {
#if ON_X86
    vector even_ab = _mm256_unpacklo_pd(vector_load(a), vector_load(b)), odd_ab = _mm256_unpackhi_pd(vector_load(a), vector_load(b));
    vector even_cd = _mm256_unpacklo_pd(vector_load(c), vector_load(d)), odd_cd = _mm256_unpackhi_pd(vector_load(c), vector_load(d));
    vector_store(values, _mm256_permute2f128_pd(even_ab, even_cd, 0x20));
    vector_store(values + stride, _mm256_permute2f128_pd(odd_ab, odd_cd, 0x20));
    vector_store(values + 2 * stride, _mm256_permute2f128_pd(even_ab, even_cd, 0x31));
    vector_store(values + 3 * stride, _mm256_permute2f128_pd(odd_ab, odd_cd, 0x31));
#else
    for (int64_t i = 0; i < 4; i++) {
        vector first = {a[i], b[i]}, second = {c[i], d[i]};
        vector_store(values + stride * i, first);
        vector_store(values + stride * i + 2, second);
    }
#endif
}

#endif

// Some stages have only four lanes, and take one vector at a time.
#define vector_type vector
#define vector_WIDTH VECTOR_WIDTH
#define vector_add(a, b) ((a) + (b))
#define vector_sub(a, b) ((a) - (b))
#define vector_mul(a, b) ((a) * (b))

// The same operations, on one lane.
typedef double lane_type;
#define lane_WIDTH 1
#define lane_all(x) (x)
#define lane_load(from) (*(from))
#define lane_store(to, a) (*(to) = (a))
#define lane_add(a, b) ((a) + (b))
#define lane_sub(a, b) ((a) - (b))
#define lane_mul(a, b) ((a) * (b))
#define lane_div(a, b) ((a) / (b))
#define lane_sqrt math_Sqrt
#define lane_min double_min
#define lane_max double_max
#define lane_mul_add stage_fma
#define lane_mul_sub(a, b, c) stage_fma(a, b, -(c))
#define lane_neg_mul_add(a, b, c) stage_fma(-(a), b, c)
#define lane_add_bits(a, b) math_Float64frombits(math_Float64bits(a) + math_Float64bits(b))
#define lane_sub_bits(a, b) math_Float64frombits(math_Float64bits(a) - math_Float64bits(b))
#define lane_and_bits(a, b) math_Float64frombits(math_Float64bits(a) & math_Float64bits(b))
#define lane_shift_up(a, bits) math_Float64frombits(math_Float64bits(a) << (bits))
#define lane_shift_down(a, bits) math_Float64frombits(math_Float64bits(a) >> (bits))
#define lane_lookup(a, column) (column)[math_Float64bits(a) & 255]

// Each stage is written once, as a macro. V picks the operations: first those on vectors, and last those on one lane.
#define V(operation) lanes_##operation
#define VALUE V(type)
#define ALL V(all)
#define ADD V(add)
#define SUB V(sub)
#define MUL V(mul)
#define FMA V(mul_add)
#define FMS V(mul_sub)
#define FNMA V(neg_mul_add)
#define ROW(name) V(load)(&b->name.at[i])
#define PARAM(name) ALL(params->name)
#define ITEM(name, index) ALL(params->name.at[index])
