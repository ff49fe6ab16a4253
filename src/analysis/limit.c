/* After Gruntz: expand in the quantity that varies fastest, and go on with the leading coefficient. The scales are
 * exp(-t^-a), t and -1/log(t), and the same again in each of these. */
#include "analysis/limit.h"

#include "analysis/derivative.h"
#include "analysis/local.h"
#include "analysis/series.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "poly/expand.h"

#include <math.h>

enum { LONGEST_SERIES = 32, SERIES_ALLOWANCE = 8000000 };

Expr small_quantity(Witness *w) {
    const acb_ptr value = evaluator_balls(&w->ev, 1);
    acb_set_d(value, 0.7317);
    acb_mul_2exp_si(value, value, -w->bits / 11);
    return witness_name(w, value);
}

/* A small quantity, and its logarithm in terms of a slower one. */
typedef struct {
    Expr t, log_t;
} Scale;

/* Whether every term up to order zero is known, or the first of negative order that is not zero. */
static bool is_long_enough(Witness *w, Series *series, bool needs_constant) {
    *series = series_trimmed(w, *series, 0);
    for (size_t i = 0; i < series->count && series->at[i].order <= 0; i++)
        if (!series->at[i].coefficient)
            return i > 0 && !needs_constant && series->at[0].order < 0;
    return true;
}

static bool try_series(Witness *w, Expr e, Scale scale, size_t length, bool needs_constant, Series *series) {
    const size_t conditions = w->conditions.count;
    Attempt attempt;
    attempt_begin(w->cx, &attempt, SERIES_ALLOWANCE);
    if (setjmp(attempt.jump) != 0) {
        const Fault fault = w->cx->fault;
        if (fault.kind == FAULT_MATH)
            ctx_fail(w->cx, FAULT_MATH, "%s", fault.message);
        w->conditions.count = conditions;
        return false;
    }
    *series = series_of(&(Expansion){.w = w, .t = scale.t, .log_t = scale.log_t, .length = length}, e);
    if (!is_long_enough(w, series, needs_constant))
        ctx_decline(w->cx);
    attempt_end(&attempt);
    return true;
}

static Series long_enough_series(Witness *w, Expr e, Scale scale, bool needs_constant) {
    Series series = {0};
    for (size_t length = 1; length <= LONGEST_SERIES; length *= 2)
        if (try_series(w, e, scale, length, needs_constant, &series))
            return series;
    ctx_fail(w->cx, FAULT_MATH, "a series does not settle the limit");
}

/* A power that is exp(h), where the real part of h is about rate t^exponent with a negative exponent. */
typedef struct {
    Expr node, rate, exponent;
    double order;
} Exponential;

typedef struct {
    Witness *w;
    Scale scale;
    ExprMap visited;
    Exponential *at;
    size_t count, capacity;
} Exponentials;

static Expr logarithm_of(Witness *w, Expr power) {
    const Expr base = power->args[0];
    return ex_mul(power->args[1], base->symbols ? ex_call1(FN_LOG, base) : polar_log(polar_form(w, base)));
}

static bool note_if_fast(Exponentials *found, Expr e) {
    Witness *w = found->w;
    const Series series = long_enough_series(w, logarithm_of(w, e), found->scale, true);
    for (size_t i = 0; i < series.count && series.at[i].order < 0; i++) {
        const Expr rate = real_part(w, series.at[i].coefficient);
        witness_sign(w, series.at[i].exponent);
        if (witness_is_zero(w, rate))
            continue;
        if (has_local(w, rate))
            ctx_fail(w->cx, FAULT_MATH, "an exponential grows at a rate that no series here describes");
        PUSH(w->cx, *found, (Exponential){e, rate, series.at[i].exponent, series.at[i].order});
        return true;
    }
    return false;
}

/* Finds the innermost exponentials that vary faster than any power of t. True when `e` holds one. */
static bool find_exponentials(Exponentials *found, Expr e) {
    enum { SLOW = 1, FAST };
    if (!(e->heads & HEAD_SYMBOLIC_POWER) || !ex_has(e, found->scale.t))
        return false;
    if (!map_find(&found->visited, e).index) {
        bool is_fast = false;
        for (size_t i = 0; i < e->count; i++)
            is_fast = find_exponentials(found, e->args[i]) || is_fast;
        is_fast = is_fast || (e->kind == EX_POW && ex_has(e->args[1], found->scale.t) && note_if_fast(found, e));
        map_store(&found->visited, e, (MapValue){.index = is_fast ? FAST : SLOW});
    }
    return map_find(&found->visited, e).index == FAST;
}

/* Writes the fastest exponentials in `*e` as powers of a new small quantity, exp(-t^exponent), and returns its scale.
 */
static Scale take_out_fastest(Witness *w, Expr *e, const Exponentials *found) {
    const Exponential *fastest = found->at;
    for (size_t i = 1; i < found->count; i++)
        if (witness_sign(w, ex_sub(found->at[i].exponent, fastest->exponent)) < 0)
            fastest = &found->at[i];
    const Expr growth = ex_pow(found->scale.t, fastest->exponent);
    const Expr small = witness_name(w, witness_value(w, ex_exp(ex_neg(growth))));
    ExprList from = {0}, to = {0};
    for (const Exponential *one = found->at; one < found->at + found->count; one++)
        if (one->order == fastest->order) {
            const Expr rest = expand(ex_sub(logarithm_of(w, one->node), ex_mul(one->rate, growth)));
            PUSH(w->cx, from, one->node);
            PUSH(w->cx, to, ex_mul(ex_pow(small, ex_neg(one->rate)), ex_exp(rest)));
        }
    *e = substitute_all(*e, from.at, to.at, from.count);
    return (Scale){small, ex_neg(growth)};
}

static bool oscillates(Witness *w, Expr coefficient, Expr t) {
    if (ex_has(coefficient, t) && witness_is_zero(w, derivative(coefficient, t)))
        ctx_fail(w->cx, FAULT_MATH, "a limit is hidden by an identity between oscillating functions");
    return ex_has(coefficient, t);
}

/* The limit in one scale. Its value may hold slower quantities. */
static Limit limit_in(Witness *w, Expr e, Scale scale) {
    ctx_check_stack(w->cx);
    Exponentials found = {.w = w, .scale = scale};
    if (find_exponentials(&found, e) && found.count > 0) {
        const Scale faster = take_out_fastest(w, &e, &found);
        const Limit limit = limit_in(w, e, faster);
        if (limit.kind == LIMIT_INFINITE && ex_depends_through(limit.value, scale.t, HEADS_TRIG | HEAD_SYMBOLIC_POWER))
            return (Limit){LIMIT_OSCILLATES, NULL};
        return limit.kind == LIMIT_FINITE ? limit_in(w, limit.value, scale) : limit;
    }
    const Series series = long_enough_series(w, e, scale, false);
    if (series.count && series.at[0].order < 0) {
        witness_sign(w, series.at[0].exponent);
        return (Limit){oscillates(w, series.at[0].coefficient, scale.t) ? LIMIT_OSCILLATES : LIMIT_INFINITE,
                       series.at[0].coefficient};
    }
    const Expr value = series_constant(w, series);
    return (Limit){oscillates(w, value, scale.t) ? LIMIT_OSCILLATES : LIMIT_FINITE, value};
}

Limit limit_at_zero(Witness *w, Expr e, Expr t) {
    Ctx *cx = w->cx;
    if (!ex_has(e, t))
        return (Limit){LIMIT_FINITE, e};
    ctx_check_stack(cx);
    const Expr slower = witness_name(w, witness_value(w, ex_div(cx->minus_one, ex_call1(FN_LOG, t))));
    const Limit limit = limit_in(w, in_local_form(w, e, t), (Scale){t, ex_div(cx->minus_one, slower)});
    return limit.kind == LIMIT_FINITE ? limit_at_zero(w, limit.value, slower) : limit;
}
