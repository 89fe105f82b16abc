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
