#include "syntax/layout.h"

#include "core/sort.h"
#include "syntax/text.h"

static void append(Side *side, Expr base, Expr exponent) {
    side->at[side->count++] = (Power){base, exponent};
}

/* b^p/b = 1/b^(1 - p), and sqrt(a b)/b = sqrt(a/b). False when the root is best left as it is. */
static bool absorb_denominator(Quotient *quotient, Expr base, Expr exponent) {
    Ctx *cx = base->cx;
    Rat *denominator = &quotient->under.number;
    if (base->value.den != 1 || base->value.num < 2 || !ex_is_number(exponent) || rat_is(*denominator, 1))
        return false;
    const Rat common = rat_gcd(cx, base->value, *denominator);
    if (rat_equal(common, base->value))
        append(&quotient->under, base, ex_number(cx, rat_sub(cx, rat_int(1), exponent->value)));
    else if (exponent == cx->half && rat_equal(common, *denominator))
        append(&quotient->over, ex_ratio(cx, base->value.num / common.num, common.num), exponent);
    else
        return false;
    *denominator = rat_div(cx, *denominator, common);
    return true;
}

static inline void place_factor(Quotient *quotient, Expr factor) {
    Ctx *cx = factor->cx;
    if (factor->kind != EX_POW || factor == cx->i) {
        append(&quotient->over, factor, cx->one);
        for (size_t i = quotient->over.count - 1; i > 0 && is_decimal(factor); i--) {
            quotient->over.at[i] = quotient->over.at[i - 1];
            quotient->over.at[i - 1] = (Power){factor, cx->one};
        }
        return;
    }
    const Expr base = factor->args[0], exponent = factor->args[1];
    if (ex_is_number(base) && absorb_denominator(quotient, base, exponent))
        return;
    if (base != cx->e && rat_sign(ex_coefficient(exponent)) < 0)
        append(&quotient->under, base, exponent == cx->minus_one ? cx->one : ex_neg(exponent));
    else
        append(&quotient->over, base, exponent);
}

/* These are written after the algebraic factors and before the functions: x*exp(x)*sin(x). */
static bool is_exponential(Expr factor) {
    return factor->kind == EX_POW && (factor->args[0]->kind <= EX_CONSTANT || is_decimal(factor->args[0])) &&
           factor->args[1]->symbols;
}

void layout_quotient(Expr e, Quotient *quotient) {
    Ctx *cx = e->cx;
    const ExprSpan factors = ex_factors(&e);
    const Rat coefficient = ex_coefficient(e), size = rat_abs(cx, coefficient);
    const size_t room = factors.count > USUAL_POWERS ? factors.count : USUAL_POWERS;
    Power *powers = room > USUAL_POWERS ? NEW(cx, Power, 2 * room) : quotient->room;
    ctx_spend(cx, factors.count);
    quotient->negative = rat_sign(coefficient) < 0;
    quotient->over = (Side){rat_is_small(size) ? rat_int(size.num) : rat_numerator(cx, size), powers, 0};
    quotient->under = (Side){rat_is_small(size) ? rat_int(size.den) : rat_denominator(cx, size), powers + room, 0};
    const size_t first = ex_is_number(factors.at[0]) ? 1 : 0;
    size_t functions = first;
    for (; functions < factors.count && ex_base(factors.at[functions])->kind != EX_CALL; functions++)
        if (!is_exponential(factors.at[functions]))
            place_factor(quotient, factors.at[functions]);
    for (size_t i = first; (e->heads & HEAD_SYMBOLIC_POWER) && i < functions; i++)
        if (is_exponential(factors.at[i]))
            place_factor(quotient, factors.at[i]);
    for (size_t i = functions; i < factors.count; i++)
        place_factor(quotient, factors.at[i]);
}

typedef struct {
    Expr term;
    double degree, power_of_calls; /* in all its symbols together */
} Weighed;

static double degree_of(Expr e, bool of_calls) {
    ctx_spend(e->cx, 1);
    if (!e->symbols || e->kind <= EX_CALL)
        return e->symbols && (e->kind == EX_CALL) == of_calls;
    if (e->kind == EX_POW)
        return ex_is_number(e->args[1]) ? rat_to_double(e->args[1]->value) * degree_of(e->args[0], of_calls) : of_calls;
    double degree = degree_of(e->args[0], of_calls);
    for (size_t i = 1; i < e->count; i++) {
        const double next = degree_of(e->args[i], of_calls);
        degree = e->kind == EX_MUL ? degree + next : next > degree ? next : degree;
    }
    return degree;
}

static bool is_pending(Expr term) {
    return term->heads & HEAD_INTEGRAL;
}

static int compare_weights(const Weighed *a, const Weighed *b) {
    if (is_pending(a->term) != is_pending(b->term))
        return is_pending(a->term) ? 1 : -1;
    if (!a->term->symbols != !b->term->symbols)
        return a->term->symbols ? -1 : 1;
    if (a->degree != b->degree)
        return a->degree > b->degree ? -1 : 1;
    if (a->power_of_calls != b->power_of_calls)
        return a->power_of_calls > b->power_of_calls ? -1 : 1;
    const int by_sign = ex_looks_negative(a->term) - ex_looks_negative(b->term);
    return by_sign ? by_sign : ex_is_call(b->term, FN_SEC) - ex_is_call(a->term, FN_SEC);
}

DEFINE_SORT(sort_by_weight, Weighed, compare_weights)

/* A short sum is turned round rather than start with a minus sign: 1 - x^2, and 3 - 2 x - x^2. */
const Expr *layout_descending(Expr sum) {
    Ctx *cx = sum->cx;
    if (!cx->writes_descending)
        return NULL;
    Weighed *weighed = NEW(cx, Weighed, sum->count);
    for (size_t i = 0; i < sum->count; i++)
        weighed[i] = (Weighed){sum->args[i], degree_of(sum->args[i], false), degree_of(sum->args[i], true)};
    sort_by_weight(cx, weighed, sum->count);
    const Expr last = weighed[sum->count - 1].term;
    const bool turns = !is_pending(last) && (sum->count == 2 || ex_is_number(last)) &&
                       ex_looks_negative(weighed[0].term) && !ex_looks_negative(last);
    Expr *terms = NEW(cx, Expr, sum->count);
    for (size_t i = 0; i < sum->count; i++)
        terms[i] = weighed[turns ? sum->count - 1 - i : i].term;
    return terms;
}

Relation layout_relation(Expr relation, bool may_turn) {
    const Expr a = relation->args[0], b = relation->args[1];
    if (relation->fn == FN_EQUAL || relation->fn == FN_UNEQUAL)
        return (Relation){a, b, relation->fn == FN_EQUAL ? SIGN_EQUAL : SIGN_UNEQUAL};
    if (may_turn && !a->symbols && b->symbols)
        return (Relation){b, a, relation->fn == FN_LESS ? SIGN_GREATER : SIGN_AT_LEAST};
    return (Relation){a, b, relation->fn == FN_LESS ? SIGN_LESS : SIGN_AT_MOST};
}

bool layout_chain(Expr condition, Relation links[2]) {
    if (!ex_is_call(condition, FN_AND) || condition->count != 2)
        return false;
    for (size_t i = 0; i < 2; i++)
        if (condition->args[i]->fn != FN_LESS && condition->args[i]->fn != FN_LESS_EQUAL)
            return false;
    const size_t first = condition->args[0]->args[1] != condition->args[1]->args[0];
    links[0] = layout_relation(condition->args[first], false);
    links[1] = layout_relation(condition->args[1 - first], false);
    return links[0].right == links[1].left && links[0].right->symbols;
}

const char *root_name(Expr root_sum) {
    Ctx *cx = root_sum->cx;
    for (int64_t number = 0;; number++) {
        Text name = {.cx = cx};
        text_put_char(&name, 'r');
        if (number > 0)
            text_put_integer(&name, rat_int(number));
        if (!ex_has(root_sum, ex_symbol(cx, text_string(&name))))
            return name.at;
    }
}
