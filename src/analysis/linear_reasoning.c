#include "analysis/linear_reasoning.h"

#include "analysis/simplex.h"
#include "core/memo.h"
#include "numeric/estimate.h"
#include "numeric/sample.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "syntax/template.h"

enum { MOST_UNKNOWNS = 48, MOST_FORMS = 160, MOST_TERMS = 24, EXPANSION_WORK = 2000, ROUNDS_OF_PRODUCTS = 3 };

/* An expanded sum that is positive, or with `is_weak` not negative. */
typedef struct {
    Expr sum;
    bool is_weak;
} Premise;

typedef struct {
    Ctx *cx;
    RangeFinder *range_of;
    ExprList unknowns;
    ExprMap places, seen, bounded;
    struct {
        Premise *at;
        size_t count, capacity;
    } premises;
    struct {
        LinearForm *at;
        size_t count, capacity;
    } forms;
} System;

/* What is not negative, where #1 is the value of a function, and both it and its argument #2 are real. */
static const struct {
    FunctionId fn;
    bool is_weak;
    const char *bounds[2];
} function_bounds[] = {
    {FN_SIN, true, {"1 - #1", "1 + #1"}},
    {FN_COS, true, {"1 - #1", "1 + #1"}},
    {FN_TANH, false, {"1 - #1", "1 + #1"}},
    {FN_ERF, false, {"1 - #1", "1 + #1"}},
    {FN_SIGN, true, {"1 - #1", "1 + #1"}},
    {FN_ATAN, false, {"pi/2 - #1", "pi/2 + #1"}},
    {FN_ASIN, true, {"pi/2 - #1", "pi/2 + #1"}},
    {FN_ACOS, true, {"pi - #1"}},
    {FN_COSH, true, {"#1 - 1"}},
    {FN_SECH, true, {"1 - #1"}},
    {FN_ABS, true, {"#1 - #2", "#1 + #2"}},
    {FN_LOG, true, {"#2 - 1 - #1"}},
    {FN_FLOOR, true, {"#2 - #1"}},
    {FN_FLOOR, false, {"#1 + 1 - #2"}},
    {FN_HEAVISIDE, true, {"1 - #1"}},
};

static bool lies_in(const System *s, Expr e, Range range) {
    return (s->range_of(e) & ~range) == 0;
}

static Expr monomial_of(Expr term) {
    return ex_is_number(term) ? term->cx->one : ex_without_coefficient(term);
}

static size_t place_of(System *s, Expr monomial) {
    if (!map_find(&s->places, monomial).index) {
        PUSH(s->cx, s->unknowns, monomial);
        map_store(&s->places, monomial, (MapValue){.index = s->unknowns.count});
    }
    return map_find(&s->places, monomial).index - 1;
}

static LinearForm form_of(System *s, Premise premise) {
    const ExprSpan terms = ex_terms(&premise.sum);
    LinearForm form = {.is_weak = premise.is_weak};
    for (size_t i = 0; i < terms.count; i++)
        PUSH(s->cx, form, (LinearTerm){place_of(s, monomial_of(terms.at[i])), ex_coefficient(terms.at[i])});
    return form;
}

static Expr expanded(Expr e) {
    const Expr sum = transform_or_keep(e, expand, EXPANSION_WORK);
    return ex_terms(&sum).count <= MOST_TERMS ? sum : e;
}

static void add_premise(System *s, Expr e, bool is_weak) {
    if (s->forms.count >= MOST_FORMS || s->unknowns.count >= MOST_UNKNOWNS)
        return;
    const Premise premise = {expanded(e), is_weak};
    const size_t strength = is_weak ? 1 : 2;
    if (map_find(&s->seen, premise.sum).index >= strength || ex_terms(&premise.sum).count > MOST_TERMS)
        return;
    map_store(&s->seen, premise.sum, (MapValue){.index = strength});
    PUSH(s->cx, s->premises, premise);
    const LinearForm form = form_of(s, premise);
    PUSH(s->cx, s->forms, form);
}

/* A positive integer is at least 1. */
static void add_range(System *s, Expr e, Range range) {
    for (int side = 0; side < 2 && !(range & MAY_BE_COMPLEX); side++, range = range_mirrored(range)) {
        const bool is_whole = range == MAY_BE_POSITIVE;
        if (!(range & MAY_BE_NEGATIVE))
            add_premise(s, ex_add_int(side ? ex_neg(e) : e, -is_whole), is_whole || (range & MAY_BE_ZERO));
    }
}

static void bound_constant(System *s, Expr constant) {
    const Estimate value = estimate_at(constant, SAMPLE_POSITIVE);
    const int64_t scale = 1 << 24;
    if (!value.is_real || !(fabs(value.real) < 0x1p30 && value.error < 0x1p-40))
        return;
    const int64_t nearest = (int64_t)floor(value.real * (double)scale);
    add_premise(s, ex_sub(constant, ex_ratio(s->cx, nearest - 1, scale)), false);
    add_premise(s, ex_sub(ex_ratio(s->cx, nearest + 2, scale), constant), false);
}

static void bound_call(System *s, Expr call) {
    if (!lies_in(s, call, RANGE_REAL))
        return;
    for (size_t i = 0; (call->fn == FN_MIN || call->fn == FN_MAX) && i < call->count; i++)
        add_premise(s, call->fn == FN_MAX ? ex_sub(call, call->args[i]) : ex_sub(call->args[i], call), true);
    if (call->fn == FN_BOOLE)
        add_premise(s, ex_sub(s->cx->one, call), true);
    if (call->count != 1 || !lies_in(s, call->args[0], RANGE_REAL))
        return;
    for (size_t i = 0; i < COUNT_OF(function_bounds); i++)
        for (size_t j = 0; j < 2 && function_bounds[i].fn == call->fn && function_bounds[i].bounds[j]; j++)
            add_premise(s, FORMULA(s->cx, function_bounds[i].bounds[j], call, call->args[0]),
                        function_bounds[i].is_weak);
    if (call->fn == FN_SIN || call->fn == FN_ATAN || call->fn == FN_TANH)
        add_range(s, ex_sub(call->args[0], call), s->range_of(call->args[0]) | MAY_BE_FRACTION);
}

/* b^p - 1 has the sign of p (b - 1) for b > 0; exp(p) >= 1 + p; and (u ± 1)^2 >= 0 ties a square to its root. */
static void bound_power(System *s, Expr power) {
    const Expr base = power->args[0], exponent = power->args[1];
    if (ex_is(exponent, 2) && lies_in(s, base, RANGE_REAL)) {
        add_premise(s, FORMULA(s->cx, "#1 - 2*#2 + 1", power, base), true);
        add_premise(s, FORMULA(s->cx, "#1 + 2*#2 + 1", power, base), true);
    } else if (lies_in(s, base, RANGE_NONNEGATIVE) && lies_in(s, exponent, RANGE_REAL)) {
        const Range side = s->range_of(ex_mul(exponent, ex_add_int(base, -1)));
        add_range(s, ex_add_int(power, -1), side | MAY_BE_FRACTION);
        if (base == s->cx->e)
            add_premise(s, ex_sub(ex_add_int(power, -1), exponent), true);
    }
}

static void bound(System *s, Expr e) {
    if (ex_is_number(e) || map_get(&s->bounded, e))
        return;
    map_put(&s->bounded, e, e);
    if (e->kind != EX_ADD)
        add_range(s, e, s->range_of(e));
    if (!e->symbols && e->kind != EX_ADD)
        bound_constant(s, e);
    else if (e->kind == EX_CALL)
        bound_call(s, e);
    else if (e->kind == EX_POW)
        bound_power(s, e);
    for (size_t i = 0; e->kind == EX_MUL && i < e->count; i++)
        bound(s, e->args[i]);
    if (e->kind == EX_POW && ex_is_integer(e->args[1]))
        bound(s, e->args[0]);
}

/* Whether each power in the divisor stands in the monomial, at least as high. */
static bool divides(Expr divisor, Expr monomial) {
    const ExprSpan wanted = ex_factors(&divisor), given = ex_factors(&monomial);
    size_t found = 0;
    for (size_t i = 0; i < wanted.count; i++)
        for (size_t j = 0; j < given.count; j++) {
            if (ex_base(wanted.at[i]) != ex_base(given.at[j]))
                continue;
            const Expr ratio = ex_div(ex_exponent(given.at[j]), ex_exponent(wanted.at[i]));
            found += ex_is_integer(ratio) && rat_sign(ratio->value) > 0;
        }
    return found == wanted.count;
}

static bool has_monomial(Expr sum, Expr monomial) {
    const ExprSpan terms = ex_terms(&sum);
    for (size_t i = 0; i < terms.count; i++)
        if (monomial_of(terms.at[i]) == monomial)
            return true;
    return false;
}

/* The products of a premise with `rest`, where that has a sign, and with the basic premises that hold `rest`. */
static void multiply_premise(System *s, Premise premise, Expr rest, size_t basic) {
    const Range range = s->range_of(rest);
    const bool is_weak = premise.is_weak || (range & MAY_BE_ZERO);
    if (!(range & ~(Range)RANGE_NONNEGATIVE) || !(range & ~(Range)RANGE_NONPOSITIVE))
        add_premise(s, ex_mul(premise.sum, range & MAY_BE_NEGATIVE ? ex_neg(rest) : rest), is_weak);
    for (size_t i = 0; i < basic; i++) {
        const Premise other = s->premises.at[i];
        if (other.sum->kind == EX_ADD && other.sum->count == 2 && has_monomial(other.sum, rest))
            add_premise(s, ex_mul(premise.sum, other.sum), premise.is_weak || other.is_weak);
    }
}

static void add_products_for(System *s, Expr monomial, size_t basic) {
    for (size_t i = 0; i < basic && (monomial->kind == EX_MUL || monomial->kind == EX_POW); i++) {
        const Premise premise = s->premises.at[i];
        ctx_spend(s->cx, 1);
        for (size_t j = 0; premise.sum->kind == EX_ADD && premise.sum->count <= 3 && j < premise.sum->count; j++) {
            const Expr divisor = monomial_of(premise.sum->args[j]);
            if (divisor != monomial && divisor->symbols && divides(divisor, monomial))
                multiply_premise(s, premise, ex_div(monomial, divisor), basic);
        }
    }
}

/* Only the relations that are linked to the question, through shared symbols, can bear on it. */
static void add_relations(System *s, uint64_t symbols) {
    const FactList relations = relations_in_force(s->cx);
    for (uint64_t before = 0; before != symbols;) {
        before = symbols;
        for (size_t i = 0; i < relations.count; i++)
            symbols |= relations.at[i].e->symbols & symbols ? relations.at[i].e->symbols : 0;
    }
    for (size_t i = 0; i < relations.count; i++)
        if (relations.at[i].e->symbols & symbols)
            add_range(s, relations.at[i].e, relations.at[i].range);
}

static bool refutes(System *s, Expr sum, bool is_weak) {
    const LinearForm form = form_of(s, (Premise){sum, is_weak});
    PUSH(s->cx, s->forms, form);
    const bool is_refuted = forms_contradict(s->cx, s->forms.at, s->forms.count, s->unknowns.count);
    s->forms.count--;
    return is_refuted;
}

/* What refutes e < 0 writes e as a combination of the premises, and so proves too that it is real. */
static Range range_in_system(System *s, Expr sum) {
    Range range = RANGE_ANY;
    const Expr opposite = ex_distribute_number(ex_neg(sum));
    if (refutes(s, opposite, false))
        range &= refutes(s, opposite, true) ? RANGE_POSITIVE : RANGE_NONNEGATIVE;
    if (refutes(s, sum, false))
        range &= refutes(s, sum, true) ? RANGE_NEGATIVE : RANGE_NONPOSITIVE;
    return range;
}

Range range_by_linear_reasoning(Expr e, RangeFinder *range_of_part) {
    System s = {.cx = e->cx, .range_of = range_of_part};
    const Expr sum = expanded(e);
    if (ex_terms(&sum).count > MOST_TERMS)
        return RANGE_ANY;
    place_of(&s, s.cx->one);
    form_of(&s, (Premise){sum, true});
    add_relations(&s, e->symbols);
    const size_t asked = s.unknowns.count;
    for (size_t i = 1; i < s.unknowns.count; i++)
        bound(&s, s.unknowns.at[i]);
    const size_t basic = s.premises.count;
    Range range = range_in_system(&s, sum);
    size_t next = 1;
    for (int round = 0; round < ROUNDS_OF_PRODUCTS && (range & MAY_BE_ZERO); round++) {
        const size_t before = s.premises.count, known = s.unknowns.count;
        for (const size_t end = round == 0 ? asked : known; next < end; next++)
            add_products_for(&s, s.unknowns.at[next], basic);
        for (size_t i = known; i < s.unknowns.count; i++)
            add_range(&s, s.unknowns.at[i], range_of_part(s.unknowns.at[i]));
        if (s.premises.count > before)
            range &= range_in_system(&s, sum);
    }
    return range;
}
