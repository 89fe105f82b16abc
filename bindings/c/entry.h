// Each entry sets the default floating-point mode, and then restores the caller's. The work between
// is never inlined, which keeps the compiler from moving arithmetic across either step.

#if ON_X86
typedef unsigned caller_mode;

static caller_mode enter_default_mode(void) {
    const unsigned default_mode = 0x1f80, flags = 0x3f;
    caller_mode saved = _mm_getcsr();
    if ((saved & ~flags) != default_mode) _mm_setcsr(default_mode);
    return saved;
}

static void restore_mode(caller_mode saved) {
    if (_mm_getcsr() != saved) _mm_setcsr(saved);
}
#else
#include <fenv.h>
typedef fenv_t caller_mode;

static caller_mode enter_default_mode(void) {
    caller_mode saved;
    fegetenv(&saved);
    fesetenv(FE_DFL_ENV);
    return saved;
}

static void restore_mode(caller_mode saved) { fesetenv(&saved); }
#endif

// Workspaces start on a line of the cache, as Go's do.
#ifdef __GNUC__
#define ALIGNED __attribute__((aligned(64)))
#else
#define ALIGNED
#endif

// What a gj_rule holds.
typedef struct MAY_ALIAS {
    uint64_t mark;    // is rule_mark if it holds a rule
    const void *home; // where it was built; a copy must be built again
    portable_Rule rule;
} held_rule;

static const uint64_t rule_mark = UINT64_C(0x6761757373316a61);

// These fail to compile if the header and the runtime disagree.
typedef char gj_rule_has_room[sizeof(held_rule) <= sizeof(gj_rule) ? 1 : -1];
typedef char constants_agree[
    GJ_LOBATTO == portable_LeftEnd + portable_RightEnd && GJ_RADAU_LEFT == portable_LeftEnd &&
    GJ_NORMALIZED == portable_Normalized && GJ_SCALED == portable_Scaled &&
    GJ_BAD_RULE == portable_BadRule && GJ_BAD_BUILD == portable_BadBuild ? 1 : -1];

// A size too large for int64_t becomes one that is refused.
static int64_t to_int(size_t size) { return (uint64_t)size > INT64_MAX / 2 ? INT64_MAX / 2 : (int64_t)size; }

// Some flags overrule the pragmas above, and no macro tells. These sums show it.
#if HAVE_VECTORS
#define PROBE_TARGET VECTOR_TARGET
#else
#define PROBE_TARGET
#define USE_VECTORS true
#endif
PROBE_TARGET static bool arithmetic_is_exact(void) {
    static const volatile double above_one = 1 + 0x1p-30, below_one = 1 - 0x1p-30, huge = 0x1p60;
    double large = huge;
    return above_one * below_one - 1 == 0 && (above_one + large) - large == 0;
}

NEVER_INLINE static int build(portable_Rule *rule) {
    ALIGNED corrector_Workspace work;
    if (USE_VECTORS && !arithmetic_is_exact()) return GJ_BAD_BUILD;
    return (int)portable_Rule_Build(rule, &work);
}

NEVER_INLINE static int fill(portable_Rule *rule, size_t start, size_t count, double *x, portable_Quantity quantity, double *values) {
    ALIGNED rule_Workspace work;
    double_slice nodes = {x, x ? to_int(count) : 0}, others = {values, values ? to_int(count) : 0};
    return (int)portable_Rule_Fill(rule, &work, to_int(start), to_int(count), nodes, quantity, others);
}

NEVER_INLINE static int build_and_fill(const portable_Request *request, size_t start, size_t count, double *x, portable_Quantity quantity, double *values) {
    portable_Rule rule;
    rule.Request = *request;
    int status = build(&rule);
    return status != GJ_OK ? status : fill(&rule, start, count, x, quantity, values);
}

static int whole_rule(portable_Request request, size_t n, double *x, double *w) {
    request.N = to_int(n);
    caller_mode mode = enter_default_mode();
    int status = build_and_fill(&request, 0, n, x, portable_Weights, w);
    restore_mode(mode);
    return status;
}

int gj_jacobi(size_t n, double alpha, double beta, double *x, double *w) {
    return whole_rule((portable_Request){.Family = portable_Jacobi, .Alpha = alpha, .Beta = beta, .Lower = -1, .Upper = 1}, n, x, w);
}

int gj_laguerre(size_t n, double alpha, double *x, double *w) {
    return whole_rule((portable_Request){.Family = portable_Laguerre, .Alpha = alpha}, n, x, w);
}

int gj_hermite(size_t n, double *x, double *w) {
    return whole_rule((portable_Request){.Family = portable_Hermite}, n, x, w);
}

static int set_rule(gj_rule *rule, portable_Request request) {
    held_rule *held = (held_rule *)rule;
    if (held == NULL) return GJ_BAD_RULE;
    held->rule.Request = request;
    caller_mode mode = enter_default_mode();
    int status = build(&held->rule);
    restore_mode(mode);
    held->mark = status == GJ_OK ? rule_mark : 0;
    held->home = held;
    return status;
}

int gj_rule_jacobi(gj_rule *rule, size_t n, double alpha, double beta, int kind, double a, double b, int options) {
    return set_rule(rule, (portable_Request){
        .Family = portable_Jacobi, .N = to_int(n), .Alpha = alpha, .Beta = beta, .Ends = kind, .Lower = a, .Upper = b, .Options = options});
}

int gj_rule_gegenbauer(gj_rule *rule, size_t n, double lambda, int options) {
    return set_rule(rule, (portable_Request){.Family = portable_Gegenbauer, .N = to_int(n), .Alpha = lambda, .Lower = -1, .Upper = 1, .Options = options});
}

int gj_rule_laguerre(gj_rule *rule, size_t n, double alpha, int options) {
    return set_rule(rule, (portable_Request){.Family = portable_Laguerre, .N = to_int(n), .Alpha = alpha, .Options = options});
}

int gj_rule_hermite(gj_rule *rule, size_t n, int options) {
    return set_rule(rule, (portable_Request){.Family = portable_Hermite, .N = to_int(n), .Options = options});
}

int gj_rule_hermite_e(gj_rule *rule, size_t n, int options) {
    return set_rule(rule, (portable_Request){.Family = portable_HermiteE, .N = to_int(n), .Options = options});
}

int gj_rule_normal(gj_rule *rule, size_t n, double mean, double sd, int options) {
    return set_rule(rule, (portable_Request){.Family = portable_Normal, .N = to_int(n), .Mean = mean, .SD = sd, .Options = options});
}

size_t gj_rule_size(const gj_rule *rule) {
    const held_rule *held = (const held_rule *)rule;
    return held != NULL && held->mark == rule_mark ? (size_t)held->rule.Request.N : 0;
}

NEVER_INLINE static int move(portable_Rule *rule, double a, double b) { return (int)portable_Rule_Move(rule, a, b); }

int gj_rule_move(gj_rule *rule, double a, double b) {
    held_rule *held = (held_rule *)rule;
    if (gj_rule_size(rule) == 0) return GJ_BAD_RULE;
    if (held->home != held) set_rule(rule, held->rule.Request);
    caller_mode mode = enter_default_mode();
    int status = move(&held->rule, a, b);
    restore_mode(mode);
    return status;
}

static int read_rule(const gj_rule *rule, size_t start, size_t count, double *x, portable_Quantity quantity, double *values) {
    held_rule *held = (held_rule *)rule; // Go has no const, but filling only reads a rule
    if (gj_rule_size(rule) == 0) return GJ_BAD_RULE;
    caller_mode mode = enter_default_mode();
    int status = held->home == held ? fill(&held->rule, start, count, x, quantity, values)
                                    : build_and_fill(&held->rule.Request, start, count, x, quantity, values);
    restore_mode(mode);
    return status;
}

int gj_fill(const gj_rule *rule, size_t start, size_t count, double *x, double *w) {
    return read_rule(rule, start, count, x, portable_Weights, w);
}

int gj_log_weights(const gj_rule *rule, size_t start, size_t count, double *logs) {
    return read_rule(rule, start, count, NULL, portable_LogWeights, logs);
}

int gj_barycentric(const gj_rule *rule, size_t start, size_t count, double *v) {
    return read_rule(rule, start, count, NULL, portable_Barycentric, v);
}

int gj_angles(const gj_rule *rule, size_t start, size_t count, double *angles) {
    return read_rule(rule, start, count, NULL, portable_Angles, angles);
}

NEVER_INLINE static int self_test(void) {
    portable_Rule rule;
    ALIGNED union { // the runtime needs only one at a time
        corrector_Workspace solving;
        rule_Workspace filling;
    } work;
    if (USE_VECTORS && !arithmetic_is_exact()) return GJ_BAD_BUILD;
    return (int)portable_Rule_SelfTest(&rule, &work.solving, &work.filling);
}

int gj_self_test(void) {
    caller_mode mode = enter_default_mode();
    int status = self_test();
    restore_mode(mode);
    return status;
}

const char *gj_message(int status) { return portable_Status_Message(status); }
