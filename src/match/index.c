#include "match/index.h"

#include "match/program.h"
#include "poly/collect.h"

#include <string.h>

enum { MOST_FACTORS = 8, BUCKETS = 2048, MOST_ENTRIES = 16384 };

#define ANY_HEADS (~(Heads)0)

/* A byte for each of the first factors, in ascending order: 1 + base * POWER_COUNT + power. */
typedef struct {
    uint8_t factors[MOST_FACTORS];
    Heads heads;
} Signature;

typedef struct Entry {
    const struct Entry *next;
    Signature signature;
    Candidates candidates;
} Entry;

struct RuleIndex {
    size_t count;
    const Entry *buckets[BUCKETS];
};

static BaseShape base_shape(Expr base, Expr x) {
    if (base == x || !ex_has(base, x))
        return base == x ? SHAPE_X : SHAPE_CONSTANT;
    if (base->kind == EX_CALL)
        return shape_of_call(base->fn);
    const Collected *sum = collect(base, x);
    for (size_t i = 0; i < sum->count; i++)
        if (!power_of(sum->terms[i].part, x))
            return ex_depends_through(base, x, HEADS_FUNCTIONS) ? SHAPE_HOLDS_CALL : SHAPE_COMPOUND;
    if (sum->count == 0)
        return SHAPE_COMPOUND;
    const bool has_constant = sum->constant != x->cx->zero, starts_with_x = sum->terms[0].part == x;
    const bool ends_with_square = ex_is(ex_exponent(sum->terms[sum->count - 1].part), 2);
    if (sum->count == 1 && has_constant && (starts_with_x || ends_with_square))
        return starts_with_x ? SHAPE_LINEAR : SHAPE_EVEN_QUADRATIC;
    return sum->count == 2 && starts_with_x && ends_with_square ? SHAPE_QUADRATIC
                                                                : shape_of_monomials(sum->count, has_constant);
}

static PowerShape power_shape(Expr exponent, Expr x) {
    if (!ex_is_number(exponent))
        return ex_has(exponent, x) ? POWER_VARIABLE : POWER_SYMBOLIC;
    const Rat value = exponent->value;
    if (rat_is_small(value))
        return shape_of_power(value.num, value.den);
    /* A small number of the same shape stands in. */
    const Rat den = rat_denominator(x->cx, value);
    const int64_t num = rat_sign(value) > 0 ? 5 : rat_compare(value, rat_int(-1)) > 0 ? -1 : -5;
    return shape_of_power(num, rat_is(den, 1) || rat_is(den, 2) ? den.num : 3);
}

static Signature signature_of(Expr integrand, Expr x) {
    Signature signature = {{0}, integrand->heads};
    const ExprSpan factors = ex_factors(&integrand);
    for (size_t i = 0; i < factors.count && i < MOST_FACTORS; i++) {
        const Expr power = factors.at[i];
        const uint8_t shape =
            (uint8_t)(1 + base_shape(ex_base(power), x) * POWER_COUNT + power_shape(ex_exponent(power), x));
        size_t j = i;
        for (; j > 0 && signature.factors[j - 1] > shape; j--)
            signature.factors[j] = signature.factors[j - 1];
        signature.factors[j] = shape;
    }
    return signature;
}

/* Necessary conditions: each factor has a taker, each part that is required has a factor, and the counts allow it. */
static bool might_match(const RuleFilter *rule, const uint32_t *shapes, size_t count) {
    size_t required = 0, most = 0;
    unsigned taken = 0;
    for (size_t i = 0; i < rule->factor_count; i++) {
        const FactorFilter filter = rule->factors[i];
        const uint32_t refused = ~(filter.bases | (uint32_t)filter.powers << SHAPE_COUNT);
        unsigned accepted = 0;
        for (size_t j = 0; j < count; j++)
            accepted |= (unsigned)!(shapes[j] & refused) << j;
        if (!accepted && !filter.is_optional && count < MOST_FACTORS)
            return false;
        required += !filter.is_optional;
        most += !accepted ? 0 : filter.takes_many ? MOST_FACTORS : 1;
        taken |= accepted;
    }
    return required <= count && count <= most && taken == (1U << count) - 1;
}

static Candidates scan_table(Ctx *cx, const Signature *signature) {
    const size_t rules = rule_count();
    size_t factors = 0, count = 0;
    uint32_t shapes[MOST_FACTORS]; /* a bit for the base, and one for the power */
    for (; factors < MOST_FACTORS && signature->factors[factors]; factors++) {
        const unsigned shape = signature->factors[factors] - 1U;
        shapes[factors] = 1U << shape / POWER_COUNT | 1U << (SHAPE_COUNT + shape % POWER_COUNT);
    }
    uint16_t *numbers = NEW(cx, uint16_t, rules);
    for (size_t word = 0; 64 * word < rules; word++) {
        uint64_t takers = UINT64_MAX;
        for (size_t j = 0; j < factors; j++)
            takers &= rules_by_shape[signature->factors[j] - 1].words[word];
        for (; takers; takers &= takers - 1) {
            const size_t i = 64 * word + (size_t)__builtin_ctzll(takers);
            if (might_match(&rule_filters[i], shapes, factors))
                numbers[count++] = (uint16_t)i;
        }
    }
    return (Candidates){numbers, count};
}

static Candidates candidates_for(Ctx *cx, const Signature *signature);

/* Many signatures differ by their heads alone, and share one scan. */
static Candidates find_candidates(Ctx *cx, const Signature *signature) {
    if (signature->heads == ANY_HEADS)
        return scan_table(cx, signature);
    Signature shapes = *signature;
    shapes.heads = ANY_HEADS;
    const Candidates all = candidates_for(cx, &shapes);
    uint16_t *numbers = NEW(cx, uint16_t, all.count);
    size_t count = 0;
    for (size_t i = 0; i < all.count; i++)
        if (has_needs(&rule_filters[all.at[i]], signature->heads))
            numbers[count++] = all.at[i];
    return (Candidates){numbers, count};
}

static Candidates candidates_for(Ctx *cx, const Signature *signature) {
    uint64_t key = 0;
    memcpy(&key, signature->factors, sizeof key);
    const uint64_t hash = (key + (signature->heads ^ signature->heads >> 31) * 0x2545f4914f6cdd1d) * 0x9e3779b97f4a7c15;
    const Entry **bucket = &cx->rule_index->buckets[(hash >> 40) % BUCKETS];
    for (const Entry *entry = *bucket; entry; entry = entry->next)
        if (entry->signature.heads == signature->heads && memcmp(entry->signature.factors, &key, sizeof key) == 0)
            return entry->candidates;
    const Candidates candidates = find_candidates(cx, signature);
    if (cx->rule_index->count < MOST_ENTRIES) {
        const size_t bytes = candidates.count * sizeof(uint16_t);
        const uint16_t *numbers = memcpy(ctx_alloc_in(cx, &cx->tables, bytes), candidates.at, bytes);
        Entry *entry = ctx_alloc_in(cx, &cx->tables, sizeof *entry);
        *entry = (Entry){*bucket, *signature, {numbers, candidates.count}};
        *bucket = entry;
        cx->rule_index->count++;
    }
    return candidates;
}

Candidates index_candidates(Expr integrand, Expr x) {
    Ctx *cx = x->cx;
    if (!cx->rule_index)
        cx->rule_index = memset(ctx_alloc_in(cx, &cx->tables, sizeof(RuleIndex)), 0, sizeof(RuleIndex));
    const Signature signature = signature_of(integrand, x);
    return candidates_for(cx, &signature);
}
