/* After Gruntz: expand in the quantity that varies fastest, and go on with the leading coefficient. The scales are
 * exp(-t^-a), t and -1/log(t), and the same again in each of these. */
#include "analysis/limit.h"

#include "analysis/derivative.h"
#include "analysis/series.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/expand.h"

#include <math.h>

enum { LONGEST_SERIES = 32, SERIES_ALLOWANCE = 8000000 };

Expr small_quantity(Witness *w) {
    const acb_ptr value = evaluator_balls(&w->ev, 1);
    acb_set_d(value, 0.7317);
    acb_mul_2exp_si(value, value, -w->full_bits / 11);
    return witness_name_small(w, value);
}

/* A small quantity, and its logarithm in terms of a slower one. */
typedef struct {
    Expr t, log_t;
    bool is_exponential; /* t stands for one */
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
    const WitnessMark mark = witness_mark(w);
    Attempt attempt;
    attempt_begin(w->cx, &attempt, SERIES_ALLOWANCE);
    if (setjmp(attempt.jump) != 0) {
        const Fault fault = w->cx->fault;
        if (fault.kind == FAULT_MATH)
            ctx_fail(w->cx, FAULT_MATH, "%s", fault.message);
        witness_rewind(w, mark);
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
    bool outruns_logarithm; /* as exp(-log(t)^2) does, which is no power of t and no coefficient */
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
    const Expr slower = ex_symbols(found->scale.log_t).at[0];
    for (size_t i = 0; i < series.count && found->scale.log_t == ex_div(w->cx->minus_one, slower); i++)
        if (series.at[i].exponent == w->cx->zero && ex_has(series.at[i].coefficient, slower) &&
            limit_at_zero(w, ex_mul(series.at[i].coefficient, slower), slower).kind != LIMIT_FINITE)
            found->outruns_logarithm = true;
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
    const Expr small = witness_name_small(w, witness_value(w, ex_exp(ex_neg(growth))));
    ExprList from = {0}, to = {0};
    for (const Exponential *one = found->at; one < found->at + found->count; one++)
        if (one->order == fastest->order) {
            const Expr rest = expand(ex_sub(logarithm_of(w, one->node), ex_mul(one->rate, growth)));
            PUSH(w->cx, from, one->node);
            PUSH(w->cx, to, ex_mul(ex_pow(small, ex_neg(one->rate)), ex_exp(rest)));
        }
    *e = substitute_all(*e, from.at, to.at, from.count);
    return (Scale){small, ex_neg(growth), true};
}

/* Beside a fast exponential, a wave is a coefficient. Its angle must be real, or it is a fast exponential itself. */
static void require_real_angles(Exponentials *found, Expr e, ExprMap *seen) {
    if (!(e->heads & HEADS_TRIG) || !ex_has(e, found->scale.t) || map_get(seen, e))
        return;
    map_put(seen, e, e);
    for (size_t i = 0; i < e->count; i++)
        require_real_angles(found, e->args[i], seen);
    if (!ex_is_one_of(e, HEADS_TRIG) || find_exponentials(found, e->args[0]))
        return;
    const Series angle = long_enough_series(found->w, e->args[0], found->scale, true);
    for (size_t i = 0; i < angle.count && angle.at[i].order < 0; i++)
        if (!witness_stays_real(found->w, angle.at[i].coefficient))
            ctx_fail(e->cx, FAULT_MATH, "a sine grows too fast for a series");
}

static bool oscillates(Witness *w, Expr coefficient, Expr t) {
    return ex_has(coefficient, t) && !witness_is_zero(w, derivative(coefficient, t));
}

/* A coefficient of order zero, whose oscillation may yet be damped by a slower quantity. */
static Limit limit_of_coefficient(Witness *w, Expr value, Scale scale) {
    if (!ex_has(value, scale.t))
        return (Limit){LIMIT_FINITE, value};
    if (!oscillates(w, value, scale.t))
        ctx_fail(w->cx, FAULT_MATH, "a limit is hidden by an identity between oscillating functions");
    const Expr slower = ex_symbols(scale.log_t).at[0];
    if (!ex_has(value, slower))
        return (Limit){LIMIT_OSCILLATES, NULL};
    const Collected *sum = collect(expand(value), scale.t);
    for (size_t i = 0; i < sum->count; i++) {
        const Limit amplitude = limit_at_zero(w, sum->terms[i].coefficient, slower);
        if (ex_has(sum->terms[i].part, slower) || amplitude.kind != LIMIT_FINITE ||
            !witness_is_zero(w, amplitude.value))
            ctx_fail(w->cx, FAULT_MATH, "an oscillation may or may not die out");
    }
    return (Limit){LIMIT_FINITE, sum->constant};
}

typedef struct {
    Rewriter rewriter;
    Witness *w;
    Scale scale;
} Slowing;

/* log(u) is n log(t) + log(u/t^n), for the order n of u. */
static Expr split_logarithm(Rewriter *self, Expr e) {
    const Slowing *slowing = (const Slowing *)self;
    const Scale scale = slowing->scale;
    if (e->fn != FN_LOG || !ex_has(e, scale.t))
        return ex_has(e, scale.t) ? NULL : e;
    const Expr u = e->args[0];
    const Series series = long_enough_series(slowing->w, u, scale, false);
    const Expr n = series.count && series.at[0].coefficient ? series.at[0].exponent : e->cx->zero;
    return ex_add(ex_mul(n, scale.log_t), ex_call1(FN_LOG, expand(ex_div(rewrite(u, self), ex_pow(scale.t, n)))));
}

static Expr in_slower_quantity(Witness *w, Expr e, Scale scale) {
    return substitute(rewrite(e, &((Slowing){{split_logarithm, NULL}, w, scale}).rewriter), scale.t,
                      ex_exp(scale.log_t));
}

/* The limit in one scale. Its value may hold slower quantities. */
static Limit limit_in(Witness *w, Expr e, Scale scale) {
    ctx_check_stack(w->cx);
    Exponentials found = {.w = w, .scale = scale};
    const bool has_fast = find_exponentials(&found, e) && found.count > 0;
    if (!has_fast && found.outruns_logarithm && scale.is_exponential)
        ctx_fail(w->cx, FAULT_MATH, "an exponential grows at a rate that no series here describes");
    if (!has_fast && found.outruns_logarithm)
        return limit_at_zero(w, in_slower_quantity(w, e, scale), ex_symbols(scale.log_t).at[0]);
    if (has_fast) {
        require_real_angles(&found, e, &(ExprMap){0});
        const Scale faster = take_out_fastest(w, &e, &found);
        const Limit limit = limit_in(w, e, faster);
        if (limit.kind == LIMIT_INFINITE && ex_depends_through(limit.value, scale.t, HEADS_TRIG | HEAD_SYMBOLIC_POWER))
            return (Limit){LIMIT_OSCILLATES, NULL};
        return limit.kind == LIMIT_FINITE ? limit_in(w, limit.value, scale) : limit;
    }
    const Series series = long_enough_series(w, e, scale, false);
    if (series.count && series.at[0].order < 0) {
        witness_sign(w, series.at[0].exponent);
        witness_divides_by(w, series.at[0].coefficient);
        if (w->unknown && ex_has(series.at[0].coefficient, w->unknown))
            ctx_fail(w->cx, FAULT_MATH, "a series does not settle the limit");
        return (Limit){oscillates(w, series.at[0].coefficient, scale.t) ? LIMIT_OSCILLATES : LIMIT_INFINITE,
                       series.at[0].coefficient};
    }
    return limit_of_coefficient(w, series_constant(w, series), scale);
}

Limit limit_at_zero(Witness *w, Expr e, Expr t) {
    Ctx *cx = w->cx;
    if (!ex_has(e, t))
        return (Limit){LIMIT_FINITE, e};
    ctx_check_stack(cx);
    const Expr slower = witness_name_small(w, witness_value(w, ex_div(cx->minus_one, ex_call1(FN_LOG, t))));
    const Limit limit =
        limit_in(w, in_local_form(w, e, t, limit_at_zero), (Scale){t, ex_div(cx->minus_one, slower), false});
    return limit.kind == LIMIT_FINITE ? limit_at_zero(w, limit.value, slower) : limit;
}

/* The value of a small quantity is only a sample, so what holds one has the sign of its own limit. */
static int final_sign(Witness *w, Expr e) {
    if (!has_small_quantity(e))
        return witness_is_real(w, e) ? witness_sign(w, e) : 0;
    if (ex_base(e)->kind == EX_SYMBOL)
        return witness_is_real(w, e);
    const ExprList symbols = ex_symbols(e);
    Expr small = NULL;
    for (size_t i = 0; i < symbols.count; i++)
        if (has_small_quantity(symbols.at[i])) {
            if (small)
                return 0;
            small = symbols.at[i];
        }
    if (!small)
        return 0;
    const Limit limit = limit_at_zero(w, e, small);
    return limit.kind == LIMIT_OSCILLATES ? 0 : final_sign(w, limit.value);
}

int sign_of_infinity(Witness *w, Limit limit) {
    if (limit.kind != LIMIT_INFINITE)
        return 0;
    const ExprSpan factors = ex_factors(&limit.value);
    int sign = 1;
    for (size_t i = 0; i < factors.count && sign; i++)
        sign *= final_sign(w, factors.at[i]);
    return sign;
}
