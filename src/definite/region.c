#include "definite/region.h"

#include "analysis/assume.h"
#include "core/substitute.h"
#include "functions/piecewise.h"
#include "poly/expand.h"
#include "poly/simplify.h"

enum { EXPANSION_WORK = 20000 };

int orientation_of(Span span) {
    const int rise = infinite_sign(span.to) - infinite_sign(span.from);
    if (infinite_sign(span.from) || infinite_sign(span.to))
        return (rise > 0) - (rise < 0);
    const Expr length = ex_distribute_number(ex_sub(span.to, span.from));
    return is_within(length, RANGE_NONNEGATIVE) ? 1 : is_within(length, RANGE_NONPOSITIVE) ? -1 : 0;
}

static void suppose_between(Span span, int orientation, Range gap) {
    suppose(span.x, RANGE_REAL);
    const Expr limits[] = {span.from, span.to};
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        if (infinite_sign(limits[i]))
            continue;
        if (limits[i]->symbols)
            suppose_range(limits[i], RANGE_REAL);
        if (orientation)
            suppose_range(ex_sub(span.x, limits[i]), (i == 0) == (orientation > 0) ? gap : range_mirrored(gap));
    }
}

void suppose_within(Span span, int orientation) {
    suppose_between(span, orientation, RANGE_POSITIVE);
}

bool as_double_integral(Expr integral, DoubleIntegral *result) {
    const ExprSpan factors = ex_factors(&integral->args[0]);
    for (size_t i = 0; i < factors.count; i++) {
        if (!is_definite_integral(factors.at[i]))
            continue;
        const Expr outside = ex_div(integral->args[0], factors.at[i]);
        *result = (DoubleIntegral){ex_mul(outside, factors.at[i]->args[0]), span_of(integral), span_of(factors.at[i])};
        const Expr y = result->inner.x;
        return !ex_has(outside, y) && !ex_has(integral->args[1], y) && !(outside->heads & HEAD_INTEGRAL);
    }
    return false;
}

static Span ascending(Span span, int orientation) {
    return orientation < 0 ? (Span){span.x, span.to, span.from} : span;
}

Expr value_at_limit(Expr e, Expr x, Expr point) {
    Attempt attempt;
    attempt_begin(e->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr value = infinite_sign(point) ? NULL : substitute(e, x, point);
    attempt_end(&attempt);
    return value;
}

/* A bound for the limit over the outer range, from above for `side` 1 and from below for -1. It may be infinite. */
static Expr bound_of(Expr limit, Span outer, int side) {
    Ctx *cx = limit->cx;
    if (!ex_has(limit, outer.x))
        return limit;
    const Expr points[] = {outer.from, outer.to, cx->zero};
    for (size_t i = 0; i < COUNT_OF(points); i++) {
        const Expr candidate = value_at_limit(limit, outer.x, points[i]);
        if (candidate && is_within(ex_sub(candidate, limit), side > 0 ? RANGE_NONNEGATIVE : RANGE_NONPOSITIVE))
            return refine(candidate);
    }
    return ex_scale(ex_constant(cx, CONSTANT_INFINITY), rat_int(side));
}

/* That the variable of the sweep is below or above the limit. Where neither is negative, a root is undone. */
static Expr kept_beyond(Expr limit, Span sweep, bool is_below) {
    const Expr n = ex_exponent(ex_without_coefficient(limit));
    const bool is_root = ex_is_number(n) && n->value.den > 1 && n->value.num > 0 &&
                         is_within(limit, RANGE_NONNEGATIVE) && !infinite_sign(sweep.from) &&
                         is_within(sweep.from, RANGE_NONNEGATIVE);
    const Expr sides[] = {ex_pow_int(limit, is_root ? n->value.den : 1),
                          ex_pow_int(sweep.x, is_root ? n->value.den : 1)};
    return ex_less(sides[is_below], sides[!is_below]);
}

/* The inner variable sweeps all the values that it ever takes, and a condition keeps the integrand to the region. */
Expr in_other_order(DoubleIntegral integral) {
    Ctx *cx = integral.f->cx;
    const int outer_way = orientation_of(integral.outer);
    if (!ex_has(integral.inner.from, integral.outer.x) && !ex_has(integral.inner.to, integral.outer.x))
        return integral_over(integral_over(integral.f, integral.outer), integral.inner);
    Supposition supposition;
    supposition_begin(cx, &supposition);
    suppose_within(integral.outer, outer_way);
    const int inner_way = outer_way ? orientation_of(integral.inner) : 0;
    const Span inner = ascending(integral.inner, inner_way);
    const Span sweep = {inner.x, bound_of(inner.from, integral.outer, -1), bound_of(inner.to, integral.outer, 1)};
    const Expr inside = ex_and(sweep.from == inner.from ? cx->one : kept_beyond(inner.from, sweep, false),
                               sweep.to == inner.to ? cx->one : kept_beyond(inner.to, sweep, true));
    supposition_end(&supposition);
    if (!inner_way)
        return NULL;
    const Expr weight = ex_scale(ex_call1(FN_BOOLE, inside), rat_int(inner_way));
    if (!is_definite_integral(integral.f))
        return integral_over(integral_over(ex_mul(weight, integral.f), integral.outer), sweep);
    return integral_over(
        integral_over(integral_over(ex_mul(weight, integral.f->args[0]), span_of(integral.f)), integral.outer), sweep);
}

/* The parts of an axis that a span covers, as the bits 1 for the negative and 2 for the positive one, if its limits are
 * 0 or ±edge; otherwise 0. */
static unsigned halves_of(Span span, Expr edge) {
    const Expr zero = edge->cx->zero, opposite = ex_neg(edge);
    if ((span.from != zero && span.from != opposite) || (span.to != zero && span.to != edge))
        return 0;
    return (span.from == opposite ? 1U : 0U) | (span.to == edge ? 2U : 0U);
}

typedef struct {
    Rewriter rewriter;
    Expr x, y, radius;
} Polar;

static Expr skip_constant(Rewriter *self, Expr e) {
    const Polar *polar = (const Polar *)self;
    return ex_has(e, polar->x) || ex_has(e, polar->y) ? NULL : e;
}

/* A sum with y^2 = r^2 - x^2, where that leaves neither x nor y in it. */
static Expr use_radius(Rewriter *self, Expr e) {
    const Polar *polar = (const Polar *)self;
    if (e->kind != EX_ADD)
        return e;
    const Expr square = ex_sub(ex_pow_int(polar->radius, 2), ex_pow_int(polar->x, 2));
    const Expr radial = transform_or_keep(substitute(e, polar->y, ex_sqrt(square)), expand, EXPANSION_WORK);
    const bool is_even = substitute(e, polar->y, ex_neg(polar->y)) == e;
    return is_even && !ex_has(radial, polar->x) ? radial : e;
}

static Expr letter_for(Expr e, const char *name) {
    const Expr letter = ex_symbol(e->cx, name);
    return ex_has(e, letter) || is_mentioned_in_facts(letter) ? unused_letter(e) : letter;
}

/* Of a disc about the origin or the plane, or of a half or a quarter of one. */
Expr in_polar_coordinates(DoubleIntegral integral) {
    static const int quarter_turns[3][3][2] = {/* by the halves of x, and then those of y */
                                               {{2, 3}, {1, 2}, {1, 3}},
                                               {{-1, 0}, {0, 1}, {-1, 1}},
                                               {{2, 4}, {0, 2}, {0, 4}}};
    Ctx *cx = integral.f->cx;
    const Span outer = integral.outer, inner = integral.inner;
    const Expr radius = outer.to == cx->zero ? ex_neg(outer.from) : outer.to;
    if (!infinite_sign(radius) && !is_within(radius, RANGE_POSITIVE))
        return NULL;
    const Expr edge = infinite_sign(radius) ? radius : ex_sqrt(ex_sub(ex_pow_int(radius, 2), ex_pow_int(outer.x, 2)));
    const unsigned across = halves_of(outer, radius), up = halves_of(inner, edge);
    if (!across || !up || infinite_sign(radius) < 0)
        return NULL;
    const Expr whole = integral_over(integral_over(integral.f, inner), outer);
    const Expr r = letter_for(whole, "r"), t = letter_for(ex_call2(FN_LIST, whole, r), "theta");
    Polar polar = {{skip_constant, use_radius}, outer.x, inner.x, r};
    const Expr f = substitute_all(rewrite(integral.f, &polar.rewriter), (Expr[]){outer.x, inner.x},
                                  (Expr[]){ex_mul(r, ex_call1(FN_COS, t)), ex_mul(r, ex_call1(FN_SIN, t))}, 2);
    const int *turns = quarter_turns[across - 1][up - 1];
    const Span angle = {t, ex_scale(cx->pi, rat_ratio(cx, turns[0], 2)), ex_scale(cx->pi, rat_ratio(cx, turns[1], 2))};
    return integral_over(integral_over(ex_mul(r, f), angle), (Span){r, cx->zero, radius});
}

static bool keeps_sign(Expr e) {
    return is_within(e, RANGE_NONNEGATIVE) || is_within(e, RANGE_NONPOSITIVE);
}

/* Enters all the ranges, the inner ones of f too, and returns the innermost integrand; NULL if a range may turn round.
 */
static Expr enter_region(DoubleIntegral integral, Range gap, ExprList *variables, ExprList *limits) {
    Expr e = integral_over(integral_over(integral.f, integral.inner), integral.outer);
    for (; is_definite_integral(e); e = e->args[0]) {
        const Span span = span_of(e);
        const int orientation = orientation_of(span);
        if (!orientation)
            return NULL;
        suppose_between(span, orientation, gap);
        PUSH(e->cx, *variables, span.x);
        PUSH(e->cx, *limits, span.from);
        PUSH(e->cx, *limits, span.to);
    }
    return e->heads & (HEAD_INTEGRAL | HEAD_DIRAC) ? NULL : e;
}

static bool varies(Expr e, ExprList variables) {
    for (size_t i = 0; i < variables.count; i++)
        if (ex_has(e, variables.at[i]))
            return true;
    return false;
}

/* On the closed region, which is bounded. */
static bool is_bounded(Expr e, ExprList variables) {
    if (!varies(e, variables))
        return !infinite_sign(e);
    const Function *f = record_of(e->fn);
    if (e->kind == EX_CALL && (f->poles || f->cuts || f->function_class >= CLASS_HYPERGEOMETRIC))
        return false;
    if (e->kind == EX_POW && !is_within(e->args[1], RANGE_NONNEGATIVE) &&
        ((range_of(e->args[0]) & MAY_BE_ZERO) || (e->args[0]->heads & (HEADS_PIECEWISE | HEADS_STAIRS))))
        return false;
    for (size_t i = 0; i < e->count; i++)
        if (!is_bounded(e->args[i], variables))
            return false;
    return true;
}

bool is_at_most_elliptic(DoubleIntegral integral) {
    bool is_proved = false;
    for (int is_closed = 0; is_closed < 2 && !is_proved; is_closed++) {
        Supposition supposition;
        supposition_begin(integral.f->cx, &supposition);
        ExprList variables = {0}, limits = {0};
        const Expr f = enter_region(integral, is_closed ? RANGE_NONNEGATIVE : RANGE_POSITIVE, &variables, &limits);
        const ExprSpan factors = f ? ex_factors(&f) : (ExprSpan){0};
        is_proved = f != NULL;
        for (size_t i = 0; i < factors.count && is_proved; i++)
            is_proved = is_closed ? is_bounded(factors.at[i], variables)
                                  : !varies(factors.at[i], variables) || keeps_sign(factors.at[i]);
        for (size_t i = 0; i < limits.count && is_closed && is_proved; i++)
            is_proved = is_bounded(limits.at[i], variables);
        supposition_end(&supposition);
    }
    return is_proved;
}

static Expr majorant_of_factor(Expr factor, ExprList variables, bool near_zero) {
    const Expr base = ex_base(factor), n = ex_exponent(factor);
    if (!varies(factor, variables))
        return factor->cx->one;
    if ((base->fn == FN_SIN || base->fn == FN_COS) && is_within(n, RANGE_POSITIVE) &&
        is_within(base->args[0], RANGE_REAL))
        return near_zero && base->fn == FN_SIN ? ex_pow(refine(ex_call1(FN_ABS, base->args[0])), n) : factor->cx->one;
    if (base == factor->cx->e && is_within(ex_mul(factor->cx->i, n), RANGE_REAL))
        return factor->cx->one;
    return keeps_sign(factor) ? factor : is_within(factor, RANGE_REAL) ? ex_call1(FN_ABS, factor) : NULL;
}

Expr majorant_of(DoubleIntegral integral, bool near_zero) {
    Supposition supposition;
    supposition_begin(integral.f->cx, &supposition);
    ExprList variables = {0}, limits = {0};
    const Expr f = enter_region(integral, RANGE_POSITIVE, &variables, &limits);
    Expr majorant = f == integral.f ? f->cx->one : NULL;
    for (size_t i = 0; majorant && i < ex_factors(&f).count; i++) {
        const Expr factor = majorant_of_factor(ex_factors(&f).at[i], variables, near_zero);
        majorant = factor ? ex_mul(majorant, factor) : NULL;
    }
    supposition_end(&supposition);
    return majorant;
}
