/* Simplifying by what is assumed. */
#include "analysis/assume.h"

#include "core/substitute.h"
#include "functions/piecewise.h"
#include "poly/expand.h"
#include "poly/simplify.h"

enum { MOST_CASES_SUPPOSED = 16, LARGEST_FACTORED = 60, FACTORING_WORK = 4000 };

static bool is_even(Expr e) {
    return ex_is_integer(e) && ex_is_integer(ex_scale(e, e->cx->half->value));
}

static Expr absolute_value(Expr e) {
    return is_within(e, RANGE_NONNEGATIVE) ? e : is_within(e, RANGE_NONPOSITIVE) ? ex_neg(e) : ex_call1(FN_ABS, e);
}

/* (u^k v)^p = |u|^(k p) v^p where u^k is positive and k is real. NULL unless the sign of u is known. */
static Expr power_of_factor(Expr factor, Expr exponent) {
    const Expr base = ex_base(factor), k = ex_exponent(factor);
    if (!factor->symbols || !is_within(k, RANGE_REAL))
        return NULL;
    if (is_within(base, RANGE_NONNEGATIVE))
        return ex_pow(base, ex_mul(k, exponent));
    if (is_even(k) && is_within(base, RANGE_NONPOSITIVE))
        return ex_pow(ex_neg(base), ex_mul(k, exponent));
    return NULL;
}

/* The terms of a sum that are whole numbers, apart from the even ones if `only_odd`. A fraction is parted. */
static Expr whole_terms(Expr sum, bool only_odd) {
    const ExprSpan terms = ex_terms(&sum);
    Expr whole = sum->cx->zero;
    for (size_t i = 0; i < terms.count; i++) {
        const Expr term =
            ex_is_number(terms.at[i]) ? ex_number(sum->cx, rat_truncate(sum->cx, terms.at[i]->value)) : terms.at[i];
        if (is_within(term, RANGE_SIGNS) && !(only_odd && is_within(ex_mul(sum->cx->half, term), RANGE_SIGNS)))
            whole = ex_add(whole, only_odd && ex_is_integer(ex_number(sum->cx, ex_coefficient(term)))
                                      ? ex_without_coefficient(term)
                                      : term);
    }
    return whole;
}

static Expr refine_power(Expr e) {
    Ctx *cx = e->cx;
    const Expr exponent = e->args[1];
    if (e->args[0] == cx->minus_one && is_within(ex_mul(cx->half, exponent), RANGE_SIGNS))
        return cx->one;
    if (e->args[0] == cx->minus_one && exponent->symbols && whole_terms(expand(exponent), false) == expand(exponent)) {
        const Expr odd = whole_terms(expand(exponent), true);
        const bool has_one = ex_terms(&odd).at[0] == cx->one;
        return ex_scale(ex_pow(cx->minus_one, ex_add_int(odd, -has_one)), rat_int(has_one ? -1 : 1));
    }
    const bool may_be_square =
        e->args[0]->kind == EX_ADD && e->args[0]->count > 2 && has_relations(cx) && e->size < LARGEST_FACTORED;
    const Expr base = may_be_square ? transform_or_keep(e->args[0], factor, FACTORING_WORK) : e->args[0];
    const ExprSpan factors = ex_factors(&base);
    Expr inside = cx->one, outside = cx->one;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr power = power_of_factor(factors.at[i], exponent);
        outside = power ? ex_mul(outside, power) : outside;
        inside = power ? inside : ex_mul(inside, factors.at[i]);
    }
    const Expr split = ex_mul(outside, ex_pow(inside, exponent));
    return split->size <= e->size && outside != cx->one ? split : e;
}

/* Without the whole half turns in its angle. */
static Expr refine_circular(Expr e) {
    Ctx *cx = e->cx;
    const Expr turns = occurs_in(e->args[0], cx->pi) ? expand(ex_div(e->args[0], cx->pi)) : cx->zero;
    const Expr n = is_within(turns, RANGE_SIGNS) ? turns : whole_terms(turns, false);
    if (n == cx->zero || (n == turns && (e->fn == FN_COT || e->fn == FN_CSC)))
        return e;
    const Expr rest = ex_call1(e->fn, expand(ex_mul(cx->pi, ex_sub(turns, n))));
    return e->fn == FN_TAN || e->fn == FN_COT ? rest : ex_mul(refine(ex_pow(cx->minus_one, n)), rest);
}

/* Without the arguments that another one is proved to beat. */
static Expr refine_extremum(Expr e) {
    ExprList kept = {0};
    for (size_t i = 0; i < e->count; i++) {
        bool is_beaten = false;
        for (size_t j = 0; j < kept.count + (e->count - 1 - i) && !is_beaten; j++) {
            const Expr gap = ex_sub(j < kept.count ? kept.at[j] : e->args[i + 1 + j - kept.count], e->args[i]);
            is_beaten = is_within(gap, e->fn == FN_MAX ? RANGE_NONNEGATIVE : RANGE_NONPOSITIVE);
        }
        if (!is_beaten)
            PUSH(e->cx, kept, e->args[i]);
    }
    return ex_call(e->fn, kept.at, kept.count);
}

static Expr refine_by_cases(Expr e) {
    Ctx *cx = e->cx;
    const Expr u = e->args[0];
    if (is_condition(e)) {
        const Truth truth = decide(e);
        return truth == UNPROVED ? e : truth == PROVED_TRUE ? cx->one : cx->zero;
    }
    if (e->fn == FN_MIN || e->fn == FN_MAX)
        return refine_extremum(e);
    if (e->fn == FN_MOD)
        return is_within(u, RANGE_NONNEGATIVE) && is_within(ex_sub(e->args[1], u), RANGE_POSITIVE) ? u : e;
    if (e->fn != FN_HEAVISIDE && e->fn != FN_DIRAC)
        return e;
    if (is_within(u, RANGE_POSITIVE))
        return e->fn == FN_HEAVISIDE ? cx->one : cx->zero;
    return is_within(u, RANGE_NEGATIVE) ? cx->zero : e;
}

/* asin(sin(u)) and its kin are u on the principal branch. */
static Expr refine_inverse(Expr e) {
    const Expr u = e->args[0]->args[0];
    const Member member = record_of(e->fn)->member;
    if (member > TANGENT || !is_within(u, RANGE_REAL))
        return e;
    if (ex_is_one_of(e, HEADS_INVERSE_HYPERBOLIC))
        return member == COSINE ? absolute_value(u) : u;
    const Expr top = member == COSINE ? e->cx->pi : ex_mul(e->cx->half, e->cx->pi);
    const Range inside = member == TANGENT ? RANGE_POSITIVE : RANGE_NONNEGATIVE;
    return is_within(ex_sub(top, u), inside) && is_within(member == COSINE ? u : ex_add(top, u), inside) ? u : e;
}

static Expr refine_call(Expr e) {
    const Expr u = e->args[0];
    if (ex_is_one_of(e, HEADS_INVERSE) && u->fn == record_of(e->fn)->inverse)
        return refine_inverse(e);
    if (ex_is_one_of(e, HEADS_PIECEWISE))
        return refine_by_cases(e);
    if (ex_is_one_of(e, HEADS_TRIG))
        return refine_circular(e);
    switch (e->fn) {
    case FN_ABS:
        return absolute_value(u);
    case FN_SIGN:
        return is_within(u, RANGE_POSITIVE) ? e->cx->one : is_within(u, RANGE_NEGATIVE) ? e->cx->minus_one : e;
    case FN_FLOOR:
    case FN_CEILING:
        return is_within(u, RANGE_SIGNS) ? u : e;
    case FN_LOG:
        return u->kind == EX_POW && is_within(u->args[0], RANGE_POSITIVE) && is_within(u->args[1], RANGE_REAL)
                   ? ex_mul(u->args[1], ex_call1(FN_LOG, u->args[0]))
                   : e;
    default:
        return e;
    }
}

/* Each condition is asked where those before it fail. */
static Expr refine_piecewise(Rewriter *self, Expr e) {
    Expr *parts = NEW(e->cx, Expr, e->count);
    Supposition supposition;
    supposition_begin(e->cx, &supposition);
    size_t last = 0;
    for (; last + 1 < e->count; last += 2) {
        parts[last + 1] = rewrite(e->args[last + 1], self);
        if (parts[last + 1] == e->cx->one)
            break;
        if (is_relation(parts[last + 1]) && last < MOST_CASES_SUPPOSED)
            suppose_that(ex_not(parts[last + 1]));
    }
    supposition_end(&supposition);
    for (size_t i = 0; i <= last; i += 2)
        parts[i] = i < last && parts[i + 1] == e->cx->zero ? e->cx->zero : rewrite(e->args[i], self);
    return ex_call(FN_PIECEWISE, parts, last + 1);
}

static Expr skip_rational(Rewriter *self, Expr e) {
    if (ex_is_call(e, FN_PIECEWISE))
        return refine_piecewise(self, e);
    return (e->heads && e->symbols) || (e->heads & HEADS_PIECEWISE) ? NULL : e;
}

static Expr refine_node(Rewriter *self, Expr e) {
    (void)self;
    if (e->kind == EX_POW && !ex_is_integer(e->args[1]))
        return refine_power(e);
    return e->kind == EX_CALL ? refine_call(e) : e;
}

Expr refine(Expr e) {
    return e->cx->assumptions || (e->heads & HEADS_PIECEWISE) ? rewrite(e, &(Rewriter){skip_rational, refine_node}) : e;
}

static Expr skip_without_waves(Rewriter *self, Expr e) {
    (void)self;
    return e->heads & HEADS_TRIG ? NULL : e;
}

static Expr reduce_angle(Rewriter *self, Expr e) {
    (void)self;
    return ex_is_one_of(e, HEADS_TRIG) ? refine_circular(e) : e;
}

Expr without_half_turns(Expr e) {
    return rewrite(e, &(Rewriter){skip_without_waves, reduce_angle});
}
