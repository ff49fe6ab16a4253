#include "analysis/series.h"

#include "analysis/derivative.h"
#include "analysis/values.h"
#include "core/sort.h"
#include "core/substitute.h"
#include "numeric/singularities.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"

#include <math.h>

/* At a singular point where a function is still continuous, it is taken to be within O(delta^(1/ROUGHNESS)). */
enum { ROUGHNESS = 16, LARGEST_EXPANDED = 60, LARGEST_MULTIPLIED_POWER = 16 };

static SeriesTerm term_of(Witness *w, Expr coefficient, Expr exponent) {
    if (ex_is_number(exponent))
        return (SeriesTerm){coefficient, exponent, rat_to_double(exponent->value)};
    exponent = plain_constant(w, expand(exponent));
    return (SeriesTerm){coefficient, exponent, ball_real(witness_value(w, exponent))};
}

static Series monomial(Witness *w, Expr coefficient, Expr exponent) {
    Series series = {NEW(w->cx, SeriesTerm, 1), coefficient != w->cx->zero, 1};
    series.at[0] = term_of(w, coefficient, exponent);
    return series;
}

static Series constant(Witness *w, Expr value) {
    return monomial(w, value, w->cx->zero);
}

/* An imaginary part of the exponent goes into the coefficient, which then oscillates. */
static Series complex_monomial(const Expansion *expansion, Expr coefficient, Expr exponent) {
    Witness *w = expansion->w;
    const Expr real = witness_is_real(w, exponent) ? exponent : real_part(w, exponent);
    return monomial(w, ex_mul(coefficient, ex_pow(expansion->t, expand(ex_sub(exponent, real)))), real);
}

static int compare_terms(const SeriesTerm *a, const SeriesTerm *b) {
    return a->order != b->order ? (a->order > b->order ? 1 : -1) : ex_compare(a->exponent, b->exponent);
}

DEFINE_SORT(sort_terms, SeriesTerm, compare_terms)

/* Whether a remainder of the series covers this later term for all values of the parameters. */
static bool is_covered(Series series, SeriesTerm term) {
    for (size_t i = 0; i < series.count; i++)
        if (!series.at[i].coefficient && !ex_sub(term.exponent, series.at[i].exponent)->symbols)
            return true;
    return false;
}

/* Sorts and merges the terms, and turns those beyond a remainder, or beyond a generous count, into remainders. */
static Series normalised(const Expansion *expansion, Series terms) {
    Ctx *cx = expansion->w->cx;
    sort_terms(cx, terms.at, terms.count);
    Series result = {0};
    bool is_known = true;
    for (size_t i = 0; i < terms.count;) {
        SeriesTerm term = terms.at[i];
        for (i++; i < terms.count && terms.at[i].exponent == term.exponent; i++)
            term.coefficient =
                term.coefficient && terms.at[i].coefficient ? ex_add(term.coefficient, terms.at[i].coefficient) : NULL;
        if (term.coefficient == cx->zero || (!is_known && is_covered(result, term)))
            continue;
        is_known = is_known && term.coefficient && result.count <= 2 * expansion->length;
        term.coefficient = is_known ? term.coefficient : NULL;
        PUSH(cx, result, term);
    }
    return result;
}

static Series add(const Expansion *expansion, Series a, Series b) {
    Series terms = {0};
    for (size_t i = 0; i < a.count + b.count; i++)
        PUSH(expansion->w->cx, terms, i < a.count ? a.at[i] : b.at[i - a.count]);
    return normalised(expansion, terms);
}

/* Short sums are multiplied out, so that like terms meet and coefficients stay small. */
static Expr multiply_coefficients(Expr a, Expr b) {
    if (!a || !b)
        return NULL;
    const Expr product = ex_mul(a, b);
    const bool has_sum = a->kind == EX_ADD || b->kind == EX_ADD;
    return has_sum && !(product->heads & HEADS_FUNCTIONS) && product->size < LARGEST_EXPANDED ? expand(product)
                                                                                              : product;
}

static Series multiply(const Expansion *expansion, Series a, Series b) {
    Witness *w = expansion->w;
    Series terms = {0};
    for (size_t i = 0; i < a.count; i++)
        for (size_t j = 0; j < b.count; j++)
            PUSH(w->cx, terms,
                 term_of(w, multiply_coefficients(a.at[i].coefficient, b.at[j].coefficient),
                         ex_add(a.at[i].exponent, b.at[j].exponent)));
    return normalised(expansion, terms);
}

/* O(series^power), for a positive power. */
static Series remainder_like(const Expansion *expansion, Series series, Expr power) {
    Series terms = {0};
    for (size_t i = 0; i < series.count; i++)
        PUSH(power->cx, terms, term_of(expansion->w, NULL, ex_mul(series.at[i].exponent, power)));
    return normalised(expansion, terms);
}

static Series tail_of(Series series) {
    return (Series){series.at + 1, series.count - 1, 0};
}

Series series_trimmed(Witness *w, Series series, double until) {
    while (series.count && series.at[0].order < until && series.at[0].coefficient &&
           witness_is_zero(w, series.at[0].coefficient))
        series = tail_of(series);
    return series;
}

/* A series as its terms of negative order, its constant, and its terms that go to zero. */
typedef struct {
    Series large, small;
    Expr constant;
} Parts;

static Parts parts_of(Witness *w, Series series) {
    series = series_trimmed(w, series, 0);
    Parts parts = {series, series, w->cx->zero};
    for (; parts.small.count && parts.small.at[0].order <= 0; parts.small = tail_of(parts.small)) {
        if (!parts.small.at[0].coefficient)
            ctx_decline(w->cx);
        if (parts.small.at[0].exponent == w->cx->zero)
            parts.constant = parts.small.at[0].coefficient;
    }
    for (parts.large.count = 0; parts.large.count < series.count && series.at[parts.large.count].order < 0;)
        parts.large.count++;
    for (size_t i = 0; i < series.count; i++)
        witness_sign(w, series.at[i].exponent);
    return parts;
}

static Parts bounded_parts_of(Witness *w, Series series) {
    const Parts parts = parts_of(w, series);
    if (parts.large.count)
        ctx_fail(w->cx, FAULT_MATH, "the behaviour of a function at infinity is not known");
    return parts;
}

Expr series_constant(Witness *w, Series series) {
    return bounded_parts_of(w, series).constant;
}

/* The sum of coefficients[k] delta^k, and a remainder of the order of delta^rest. */
static Series compose(const Expansion *expansion, const ExprList *coefficients, Series delta, Expr rest) {
    Series sum = remainder_like(expansion, delta, rest), power = constant(expansion->w, rest->cx->one);
    for (size_t k = 0; k < coefficients->count; k++) {
        power = k ? multiply(expansion, power, delta) : power;
        sum = add(expansion, sum, multiply(expansion, constant(expansion->w, coefficients->at[k]), power));
    }
    return sum;
}

typedef enum { TAYLOR_EXP, TAYLOR_LOG, TAYLOR_POWER } ElementaryKind;

/* exp(delta), log(1 + delta) or (1 + delta)^p. */
static Series elementary(const Expansion *expansion, ElementaryKind kind, Series delta, Expr p) {
    Ctx *cx = expansion->w->cx;
    ExprList coefficients = {0};
    PUSH(cx, coefficients, kind == TAYLOR_LOG ? cx->zero : cx->one);
    for (int64_t k = 1; k < (int64_t)expansion->length + (kind == TAYLOR_LOG); k++) {
        const Expr last = ex_scale(coefficients.at[k - 1], rat_ratio(cx, 1, k));
        PUSH(cx, coefficients,
             kind == TAYLOR_LOG   ? ex_ratio(cx, k % 2 ? 1 : -1, k)
             : kind == TAYLOR_EXP ? last
                                  : ex_mul(last, ex_add_int(p, 1 - k)));
    }
    return compose(expansion, &coefficients, delta, ex_int(cx, (int64_t)coefficients.count));
}

/* The terms of negative order, as an expression. */
static Expr large_part(const Expansion *expansion, Parts parts) {
    Expr sum = expansion->w->cx->zero;
    for (size_t i = 0; i < parts.large.count; i++)
        sum = ex_add(sum, ex_mul(parts.large.at[i].coefficient, ex_pow(expansion->t, parts.large.at[i].exponent)));
    return sum;
}

/* exp(c log(t)) is a power, and exp(I/t) a coefficient that oscillates. */
static Series series_of_exp(Expansion *expansion, Series argument) {
    Witness *w = expansion->w;
    Ctx *cx = w->cx;
    const Parts parts = parts_of(w, argument);
    for (size_t i = 0; i < parts.large.count; i++)
        if (!witness_stays_real(w, ex_mul(cx->i, parts.large.at[i].coefficient)))
            ctx_fail(cx, FAULT_MATH, "an exponential grows too fast for a series");
    const Expr slower = ex_symbols(expansion->log_t).at[0];
    const Collected *sum = collect(ex_has(parts.constant, slower) ? expand(parts.constant) : parts.constant, slower);
    Expr exponent = cx->zero, rest = ex_add(sum->constant, large_part(expansion, parts));
    for (size_t i = 0; i < sum->count; i++) {
        const Expr term = ex_mul(sum->terms[i].coefficient, sum->terms[i].part), ratio = ex_div(term, expansion->log_t);
        exponent = ex_has(ratio, slower) ? exponent : ex_add(exponent, ratio);
        rest = ex_has(ratio, slower) ? ex_add(rest, term) : rest;
    }
    return multiply(expansion, complex_monomial(expansion, ex_exp(rest), exponent),
                    elementary(expansion, TAYLOR_EXP, parts.small, NULL));
}

/* A series as lead t^exponent (1 + delta). */
typedef struct {
    Expr lead, exponent;
    Series delta;
} Leading;

/* Replaces each real wave in an oscillating coefficient by a ball that holds all its values. */
typedef struct {
    Rewriter rewriter;
    const Expansion *expansion;
} Blurring;

static Expr blur(Rewriter *self, Expr e) {
    const Expansion *expansion = ((const Blurring *)self)->expansion;
    Witness *w = expansion->w;
    if (!ex_has(e, expansion->t))
        return e;
    const bool is_wave = e->fn == FN_SIN || e->fn == FN_COS;
    if (!is_wave && !(e->kind == EX_POW && (e->args[0] == w->cx->e || e->args[0] == expansion->t)))
        return NULL;
    const acb_ptr ball = evaluator_balls(&w->ev, 1);
    acb_set(ball, witness_glance(w, e));
    if (is_wave && acb_is_real(ball)) {
        arb_zero_pm_one(acb_realref(ball));
    } else {
        const acb_ptr size = evaluator_balls(&w->ev, 1);
        acb_abs(acb_realref(size), ball, MAG_BITS);
        acb_zero(ball);
        acb_add_error_arb(ball, acb_realref(size));
        if (is_wave)
            acb_indeterminate(ball);
    }
    return witness_name(w, ball);
}

/* 1/sin(1/t) is not bounded, as a coefficient must be. */
static void require_away_from_zero(const Expansion *expansion, Expr lead) {
    Witness *w = expansion->w;
    const ExprSpan factors = ex_factors(&lead);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]);
        if (!ex_has(base, expansion->t) || base == expansion->t)
            continue;
        const Expr blurred = rewrite(base, &((Blurring){{blur, NULL}, expansion}).rewriter);
        if (has_parameter(w, blurred) || has_small_quantity(blurred) || acb_contains_zero(witness_glance(w, blurred)))
            ctx_fail(w->cx, FAULT_MATH, "an oscillating divisor may come near zero");
    }
    witness_divides_by(w, lead);
}

static Leading leading_form(Expansion *expansion, Series series) {
    Witness *w = expansion->w;
    series = series_trimmed(w, series, INFINITY);
    if (series.count == 0)
        ctx_fail(w->cx, FAULT_MATH, "division by zero");
    if (!series.at[0].coefficient)
        ctx_decline(w->cx);
    const Expr lead = plain_constant(w, series.at[0].coefficient), exponent = series.at[0].exponent;
    require_away_from_zero(expansion, lead);
    const Series delta = multiply(expansion, tail_of(series), monomial(w, ex_pow_int(lead, -1), ex_neg(exponent)));
    return (Leading){lead, exponent, parts_of(w, delta).small};
}

/* The sign of the imaginary part of 1 + delta, which is that of its first term that has one. */
static int side_of_axis(Witness *w, Series delta, Expr u) {
    for (size_t i = 0; i < delta.count; i++) {
        const Expr c = delta.at[i].coefficient;
        if (!c && acb_is_real(witness_value(w, u)))
            return 0;
        if (!c)
            ctx_decline(w->cx);
        if (!witness_is_real(w, c)) {
            if (!has_parameter(w, c) && !has_small_quantity(c))
                return arb_sgn_nonzero(acb_imagref(witness_value(w, c)));
            const Expr imaginary = real_part(w, expand(ex_div(c, w->cx->i)));
            if (has_small_quantity(imaginary))
                ctx_fail(w->cx, FAULT_MATH, "the side from which a cut is met is not known");
            return witness_sign(w, imaginary);
        }
    }
    return 0;
}

static bool has_steady_argument(Expr lead) {
    const ExprSpan factors = ex_factors(&lead);
    for (size_t i = 0; i < factors.count; i++)
        if (has_small_quantity(factors.at[i]) && ex_base(factors.at[i])->count > 0)
            return false;
    return true;
}

/* The lead of u, with the argument -pi in place of pi where u comes to the negative axis from below. The sign of a sum
 * such as 100 + log(t) is left to the limit in the slower quantity. */
static Polar polar_approach(Witness *w, Leading form, Expr u) {
    if (!has_steady_argument(form.lead)) {
        if (witness_is_real(w, form.lead) && side_of_axis(w, form.delta, u) != 0)
            ctx_fail(w->cx, FAULT_MATH, "the side from which a cut is met is not known");
        return (Polar){form.lead, w->cx->zero};
    }
    Polar polar = polar_form(w, form.lead);
    if (polar.turns == w->cx->one && side_of_axis(w, form.delta, u) > 0)
        polar.turns = w->cx->minus_one;
    return polar;
}

static Series series_of_log(Expansion *expansion, Expr u) {
    const Leading form = leading_form(expansion, series_of(expansion, u));
    const Expr value =
        ex_add(polar_log(polar_approach(expansion->w, form, u)), ex_mul(form.exponent, expansion->log_t));
    return add(expansion, constant(expansion->w, value), elementary(expansion, TAYLOR_LOG, form.delta, NULL));
}

static Series series_of_power(Expansion *expansion, Expr base, Expr p) {
    Witness *w = expansion->w;
    if (base == w->cx->e)
        return series_of_exp(expansion, series_of(expansion, p));
    if (ex_has(p, expansion->t))
        return series_of_exp(expansion, multiply(expansion, series_of(expansion, p), series_of_log(expansion, base)));
    const Series series = series_trimmed(w, series_of(expansion, base), INFINITY);
    if ((series.count == 0 || !series.at[0].coefficient) && ex_is_number(p) && rat_sign(p->value) > 0)
        return remainder_like(expansion, series, p);
    if (ex_is_small_integer(p) && p->value.num > 0 && series.count && series.at[0].coefficient &&
        (series.at[0].coefficient->symbols != 0) && p->value.num <= LARGEST_MULTIPLIED_POWER) {
        Series power = series;
        for (int64_t k = 1; k < p->value.num; k++)
            power = multiply(expansion, power, series);
        return power;
    }
    const Leading form = leading_form(expansion, series);
    const Expr lead = ex_is_integer(p) ? ex_pow(form.lead, p) : polar_power(polar_approach(w, form, base), p);
    return multiply(expansion, complex_monomial(expansion, lead, ex_mul(form.exponent, p)),
                    elementary(expansion, TAYLOR_POWER, form.delta, p));
}

static bool is_excused(Witness *w, const Singularity *one, Expr y, Expr point) {
    return one->unless_positive &&
           arb_is_positive(acb_realref(witness_glance(w, substitute(one->unless_positive, y, point))));
}

static bool is_singular_point(Witness *w, Expr call, Expr y, Expr point) {
    const Singularities singularities = own_singularities(call);
    for (size_t i = 0; i < singularities.count; i++)
        if (ex_has(singularities.at[i].expr, y) && !is_excused(w, &singularities.at[i], y, point) &&
            witness_is_zero(w, substitute(singularities.at[i].expr, y, point)))
            return true;
    return false;
}

typedef struct {
    Rewriter rewriter;
    Witness *w;
    Expr y, point;
} Evaluation;

static Expr evaluate_at_point(Rewriter *self, Expr e) {
    const Evaluation *at = (const Evaluation *)self;
    if (e == at->y || !ex_has(e, at->y))
        return e == at->y ? at->point : e;
    if (e->kind != EX_CALL || e->fn == FN_LIST)
        return NULL;
    Expr *args = NEW(e->cx, Expr, e->count);
    for (size_t i = 0; i < e->count; i++)
        args[i] = rewrite(e->args[i], self);
    return value_at(at->w, e, args);
}

/* Taylor's series of a function whose argument `moving` alone holds t. */
static Series taylor(Expansion *expansion, Expr call, size_t moving) {
    Witness *w = expansion->w;
    Ctx *cx = w->cx;
    const Series argument = series_of(expansion, call->args[moving]);
    const Parts parts =
        call->fn == FN_SIN || call->fn == FN_COS ? parts_of(w, argument) : bounded_parts_of(w, argument);
    const Expr point = plain_constant(w, ex_add(parts.constant, large_part(expansion, parts))),
               y = ex_fresh_symbol(call);
    for (size_t i = 0; i < parts.large.count; i++)
        if (!witness_stays_real(w, parts.large.at[i].coefficient))
            ctx_fail(cx, FAULT_MATH, "a sine grows too fast for a series");
    Expr *args = NEW(cx, Expr, call->count);
    for (size_t i = 0; i < call->count; i++)
        args[i] = i == moving ? y : call->args[i];
    Expr function = ex_rebuild(call, args);
    const bool is_rough = is_singular_point(w, function, y, point);
    Evaluation at = {{evaluate_at_point, NULL}, w, y, point};
    ExprList coefficients = {0};
    for (size_t k = 0; k < (is_rough ? 1 : expansion->length); k++) {
        function = k ? ex_scale(derivative(function, y), rat_ratio(cx, 1, (int64_t)k)) : function;
        PUSH(cx, coefficients, rewrite(function, &at.rewriter));
    }
    if (is_rough && !acb_is_finite(witness_value(w, coefficients.at[0])))
        ctx_fail(cx, FAULT_MATH, "the behaviour of %s at a singular point is not known", record_of(call->fn)->plain);
    return compose(expansion, &coefficients, parts.small,
                   is_rough ? ex_ratio(cx, 1, ROUGHNESS) : ex_int(cx, (int64_t)expansion->length));
}

/* With several arguments on the move, only the value is known. */
static Series series_of_call(Expansion *expansion, Expr call) {
    Witness *w = expansion->w;
    size_t moving = 0, count = 0;
    for (size_t i = 0; i < call->count; i++)
        if (ex_has(call->args[i], expansion->t)) {
            moving = i;
            count++;
        }
    if (count == 1)
        return call->fn == FN_LOG ? series_of_log(expansion, call->args[0]) : taylor(expansion, call, moving);
    Expr *args = NEW(w->cx, Expr, call->count);
    Series remainder = {0};
    for (size_t i = 0; i < call->count; i++) {
        const Parts parts = bounded_parts_of(w, series_of(expansion, call->args[i]));
        args[i] = parts.constant;
        const bool is_rough = !witness_is_zero(w, args[i]);
        remainder = add(expansion, remainder,
                        remainder_like(expansion, parts.small, is_rough ? ex_ratio(w->cx, 1, ROUGHNESS) : w->cx->one));
    }
    return add(expansion, constant(w, value_at(w, call, args)), remainder);
}

static Series compute(Expansion *expansion, Expr e) {
    if (e->kind == EX_POW)
        return series_of_power(expansion, e->args[0], e->args[1]);
    if (e->kind == EX_CALL)
        return series_of_call(expansion, e);
    Series result = series_of(expansion, e->args[0]);
    for (size_t i = 1; i < e->count; i++)
        result = (e->kind == EX_ADD ? add : multiply)(expansion, result, series_of(expansion, e->args[i]));
    return result;
}

Series series_of(Expansion *expansion, Expr e) {
    Witness *w = expansion->w;
    if (e == w->unknown) {
        Series bounded = constant(w, e);
        bounded.at[0].coefficient = NULL;
        return bounded;
    }
    if (e == expansion->t || !ex_has(e, expansion->t))
        return e == expansion->t ? monomial(w, w->cx->one, w->cx->one) : constant(w, e);
    const size_t place = map_find(&expansion->places, e).index;
    if (place)
        return expansion->known.at[place - 1];
    ctx_check_stack(w->cx);
    const Series series = compute(expansion, e);
    PUSH(w->cx, expansion->known, series);
    map_store(&expansion->places, e, (MapValue){.index = expansion->known.count});
    return series;
}
