#include "analysis/interval_sign.h"

#include "analysis/derivative.h"
#include "analysis/ends.h"
#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "syntax/template.h"

#include <math.h>

typedef struct {
    Witness *w;
    Expr x;
    Interval interval;
    int derivatives; /* that may yet be taken */
} Place;

enum { MOST_DERIVATIVES = 2, LARGEST_DIFFERENTIATED = 60, PROOF_ALLOWANCE = 1000000 };

/* The sign inside the interval: 0 when it is not proved. A weak one allows zeros. */
typedef struct {
    int sign;
    bool is_weak;
} FixedSign;

static const FixedSign unproved = {0, false};

static FixedSign fixed_sign(const Place *place, Expr g);

static bool is_positive_inside(const Place *place, Expr g) {
    const FixedSign fixed = fixed_sign(place, g);
    return fixed.sign > 0 && !fixed.is_weak;
}

static bool is_real_inside(const Place *place, Expr g) {
    if (!ex_has(g, place->x))
        return witness_stays_real(place->w, g);
    if (g->kind == EX_POW && !ex_is_integer(g->args[1]))
        return is_positive_inside(place, g->args[0]) && is_real_inside(place, g->args[1]);
    if (g->kind == EX_CALL && !record_of(g->fn)->on_reals)
        return g->fn == FN_LOG && is_positive_inside(place, g->args[0]);
    for (size_t i = 0; i < g->count; i++)
        if (!is_real_inside(place, g->args[i]))
            return false;
    return true;
}

/* The least and greatest values of something, or NULL where it is unbounded. */
typedef struct {
    Expr low, high;
    bool is_known, is_attained;
} Bounds;

/* x^n is monotonic where x keeps its sign. */
static Bounds bounds_of_power(const Place *place, Expr n) {
    Witness *w = place->w;
    const Interval interval = place->interval;
    if (n == w->cx->one)
        return (Bounds){interval.from, interval.to, true, false};
    const int side = fixed_sign(place, place->x).sign;
    if (!witness_is_real(w, n) || side == 0 || (side < 0 && !ex_is_small_integer(n)))
        return (Bounds){0};
    const int growth = witness_sign(w, n);
    Expr ends[] = {interval.from, interval.to};
    for (size_t i = 0; i < 2; i++) {
        const bool is_zero = ends[i] && witness_is_zero(w, ends[i]);
        ends[i] = ends[i] && !is_zero ? ex_pow(ends[i], n) : is_zero == (growth > 0) ? w->cx->zero : NULL;
    }
    const bool rises = (growth > 0) == (side > 0 || n->value.num % 2 != 0);
    return (Bounds){ends[!rises], ends[rises], true, false};
}

static Bounds bounds_of_monotonic(const Place *place, Expr g) {
    Witness *w = place->w;
    const Place lower = {w, place->x, place->interval, place->derivatives - 1};
    if (place->derivatives == 0 || g->size > LARGEST_DIFFERENTIATED || !is_real_inside(place, g))
        return (Bounds){0};
    const int slope = fixed_sign(&lower, derivative(g, place->x)).sign;
    Expr ends[2] = {NULL, NULL};
    for (End end = END_LOWER; end <= END_UPPER && slope; end++) {
        const Limit limit = limit_at_end(w, g, place->x, place->interval, end);
        ends[end] = limit.kind == LIMIT_FINITE ? limit.value : NULL;
    }
    return (Bounds){ends[slope < 0], ends[slope > 0], slope != 0, false};
}

static Bounds bounds_of(const Place *place, Expr part) {
    Ctx *cx = place->w->cx;
    const Expr base = ex_base(part), exponent = ex_exponent(part);
    if (power_of(part, place->x))
        return bounds_of_power(place, exponent);
    if ((base->fn == FN_SIN || base->fn == FN_COS) && ex_is_small_integer(exponent) && exponent->value.num > 0 &&
        is_real_inside(place, base))
        return (Bounds){exponent->value.num % 2 ? cx->minus_one : cx->zero, cx->one, true, true};
    return bounds_of_monotonic(place, part);
}

static Expr plus_multiple(Expr sum, Expr coefficient, Expr bound) {
    return sum && bound ? ex_add(sum, ex_mul(coefficient, bound)) : NULL;
}

static Bounds bounds_of_terms(const Place *place, const Collected *sum) {
    Witness *w = place->w;
    Bounds total = {sum->constant, sum->constant, witness_is_real(w, sum->constant), true};
    for (size_t i = 0; i < sum->count && total.is_known; i++) {
        const Expr b = sum->terms[i].coefficient;
        const Bounds one = witness_is_real(w, b) ? bounds_of(place, sum->terms[i].part) : (Bounds){0};
        const bool rises = one.is_known && witness_sign(w, b) > 0;
        total = (Bounds){plus_multiple(total.low, b, rises ? one.low : one.high),
                         plus_multiple(total.high, b, rises ? one.high : one.low), one.is_known,
                         total.is_attained && one.is_attained};
    }
    return total;
}

static FixedSign sign_within(Witness *w, Bounds bounds) {
    for (int side = 1; side >= -1 && bounds.is_known; side -= 2) {
        const Expr bound = side > 0 ? bounds.low : bounds.high;
        const WitnessMark mark = witness_mark(w);
        const int sign = bound ? witness_sign(w, bound) : -side;
        if (sign != -side)
            return (FixedSign){side, bounds.is_attained && sign == 0};
        witness_rewind(w, mark);
    }
    return unproved;
}

/* a + b u has no zero when it has one sign at both bounds of u. That asks nothing of the sign of b. */
static FixedSign sign_of_binomial(const Place *place, const Collected *sum) {
    Witness *w = place->w;
    const Expr a = sum->constant, b = sum->terms[0].coefficient;
    const Bounds bounds = bounds_of(place, sum->terms[0].part);
    if (!bounds.is_known || !witness_is_real(w, a) || !witness_is_real(w, b))
        return unproved;
    const int low = bounds.low ? witness_sign(w, ex_add(a, ex_mul(b, bounds.low))) : -witness_sign(w, b);
    const int high = bounds.high ? witness_sign(w, ex_add(a, ex_mul(b, bounds.high))) : witness_sign(w, b);
    return low * high < 0 ? unproved : (FixedSign){low ? low : high, bounds.is_attained && low * high == 0};
}

static FixedSign sign_of_terms(const Place *place, const Collected *sum) {
    FixedSign result = fixed_sign(place, sum->constant);
    const bool has_constant = sum->constant != place->w->cx->zero;
    for (size_t i = 0; i < sum->count; i++) {
        const FixedSign term = fixed_sign(place, ex_mul(sum->terms[i].coefficient, sum->terms[i].part));
        if (i == 0 && !has_constant)
            result = term;
        if (term.sign == 0 || term.sign != result.sign)
            return unproved;
        result.is_weak = result.is_weak && term.is_weak;
    }
    return result;
}

/* a + b u + c u^2, with u real and b^2 < 4 a c. */
static FixedSign sign_of_definite_quadratic(const Place *place, const Collected *sum) {
    Witness *w = place->w;
    const size_t linear = ex_pow_int(sum->terms[0].part, 2) == sum->terms[1].part ? 0 : 1;
    const Expr u = sum->terms[linear].part, b = sum->terms[linear].coefficient, c = sum->terms[1 - linear].coefficient;
    if (ex_pow_int(u, 2) != sum->terms[1 - linear].part || !is_real_inside(place, u) || !is_real_inside(place, b) ||
        !is_real_inside(place, c) || witness_sign(w, FORMULA(w->cx, "#2^2 - 4*#1*#3", sum->constant, b, c)) >= 0)
        return unproved;
    return (FixedSign){witness_sign(w, c), false};
}

/* A way that fails leaves no conditions behind. */
static FixedSign sign_of_sum(const Place *place, Expr g) {
    Witness *w = place->w;
    const WitnessMark mark = witness_mark(w);
    const Collected *sum = collect(g, place->x);
    FixedSign result = sum->count == 1 ? sign_of_binomial(place, sum) : unproved;
    for (int way = 0; way < 5 && !result.sign; way++) {
        witness_rewind(w, mark);
        if (way == 0)
            result = sign_of_terms(place, sum);
        else if (way == 1 && sum->count == 2)
            result = sign_of_definite_quadratic(place, sum);
        else if (way == 2 && factor(g)->kind != EX_ADD && ex_split_product(factor(g), place->x).dependent != g)
            result = fixed_sign(place, factor(g));
        else if (way == 3 && sum->count > 1)
            result = sign_within(w, bounds_of_terms(place, sum));
        else if (way == 4 && sum->count > 1)
            result = sign_within(w, bounds_of_monotonic(place, g));
    }
    return result;
}

static FixedSign sign_of_power(const Place *place, Expr base, Expr exponent) {
    if (!ex_is_small_integer(exponent))
        return (FixedSign){is_positive_inside(place, base) && is_real_inside(place, exponent), false};
    const FixedSign inner = fixed_sign(place, base);
    if (exponent->value.num % 2)
        return inner;
    return inner.sign ? (FixedSign){1, inner.is_weak} : (FixedSign){is_real_inside(place, base), true};
}

/* sin(a + b x) keeps its sign while both ends lie within one half turn. */
static int sign_of_sine(const Place *place, Expr angle) {
    Witness *w = place->w;
    const Expr ends[] = {place->interval.from, place->interval.to}, x = place->x;
    if (!ends[0] || !ends[1] || polynomial_degree(angle, x) != 1)
        return 0;
    const Expr turns = expand(ex_div(angle, w->cx->pi));
    const acb_srcptr middle = witness_value(w, substitute(turns, x, inner_point(w->cx, place->interval)));
    if (!acb_is_real(middle) || !ball_is_below(middle, 30))
        return 0;
    const int64_t k = (int64_t)floor(ball_real(middle));
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        const Expr beyond = ex_mul(w->cx->pi, ex_add_int(substitute(turns, x, ends[i]), -k));
        if (witness_sign(w, expand(beyond)) < 0 || witness_sign(w, expand(ex_sub(w->cx->pi, beyond))) < 0)
            return 0;
    }
    return k % 2 ? -1 : 1;
}

static int sign_of_circular(const Place *place, Expr call) {
    const Expr angle = call->args[0];
    const int of_sine = call->fn == FN_COS || call->fn == FN_SEC ? 1 : sign_of_sine(place, angle);
    const bool needs_cosine = call->fn != FN_SIN && call->fn != FN_CSC;
    return of_sine && needs_cosine ? of_sine * sign_of_sine(place, FORMULA(call->cx, "#1 + pi/2", angle)) : of_sine;
}

static FixedSign fixed_sign(const Place *place, Expr g) {
    Witness *w = place->w;
    ctx_check_stack(w->cx);
    if (!ex_has(g, place->x))
        return witness_is_real(w, g) ? (FixedSign){witness_sign(w, g), false} : unproved;
    if (g == place->x)
        return sign_of_binomial(place, collect(g, g));
    if (g->kind == EX_ADD)
        return sign_of_sum(place, g);
    if (g->kind == EX_POW)
        return sign_of_power(place, g->args[0], g->args[1]);
    if (g->fn == FN_SINH || g->fn == FN_TANH || g->fn == FN_ATAN || g->fn == FN_ASINH || g->fn == FN_LOG)
        return fixed_sign(place, g->fn == FN_LOG ? ex_add_int(g->args[0], -1) : g->args[0]);
    if (ex_is_one_of(g, HEADS_TRIG))
        return (FixedSign){sign_of_circular(place, g), false};
    if (g->kind == EX_CALL)
        return (FixedSign){(g->fn == FN_COSH || g->fn == FN_SECH) && is_real_inside(place, g->args[0]), false};
    FixedSign result = {1, false};
    for (size_t i = 0; i < g->count && result.sign; i++) {
        const FixedSign of_factor = fixed_sign(place, g->args[i]);
        result = (FixedSign){result.sign * of_factor.sign, result.is_weak || of_factor.is_weak};
    }
    return result;
}

/* Without parameters, isolate_zeros makes better use of derivatives. */
static Place place_for(Witness *w, Expr g, Expr x, Interval interval) {
    return (Place){w, x, interval, has_parameter(w, g) || interval_has_parameter(w, interval) ? MOST_DERIVATIVES : 0};
}

int sign_inside(Witness *w, Expr g, Expr x, Interval interval) {
    const WitnessMark mark = witness_mark(w);
    Attempt attempt;
    attempt_begin(w->cx, &attempt, PROOF_ALLOWANCE);
    if (setjmp(attempt.jump) != 0) {
        witness_rewind(w, mark);
        return 0;
    }
    const Place place = place_for(w, g, x, interval);
    const FixedSign fixed = fixed_sign(&place, g);
    if (!fixed.sign || fixed.is_weak)
        ctx_decline(w->cx);
    attempt_end(&attempt);
    return fixed.sign;
}

int sign_between_zeros(Witness *w, Expr g, Expr x, Interval interval) {
    if (!ex_has(g, x))
        return witness_sign(w, g);
    const int sign = place_for(w, g, x, interval).derivatives ? sign_inside(w, g, x, interval) : 0;
    return sign ? sign : witness_sign(w, substitute(g, x, inner_point(w->cx, interval)));
}

Interval bounds_inside(Witness *w, Expr g, Expr x, Interval interval) {
    const Place place = {w, x, interval, MOST_DERIVATIVES};
    const WitnessMark mark = witness_mark(w);
    Bounds bounds = bounds_of_terms(&place, collect(g, x));
    if (!bounds.is_known || !bounds.low || !bounds.high) {
        witness_rewind(w, mark);
        bounds = bounds_of_monotonic(&place, g);
    }
    return bounds.is_known ? (Interval){bounds.low, bounds.high} : (Interval){0};
}

bool needs_sign_of_variable(Expr g, Expr x) {
    ctx_spend(g->cx, 1);
    bool needs = g->kind == EX_POW && g->args[0] == x;
    for (size_t i = 0; i < g->count && !needs; i++)
        needs = ex_has(g->args[i], x) && needs_sign_of_variable(g->args[i], x);
    return needs;
}
