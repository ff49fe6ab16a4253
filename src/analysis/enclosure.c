#include "analysis/enclosure.h"

#include "core/substitute.h"
#include "syntax/template.h"

#include <float.h>
#include <math.h>

static const Enclosure whole_line = {-INFINITY, INFINITY};

/* Allows for rounding, for some tens of units of error in the C library, and for overflow. */
static double below(double v) {
    return isnan(v) ? -INFINITY : v > DBL_MAX ? DBL_MAX / 2 : v - (64 * DBL_EPSILON * fabs(v) + DBL_MIN);
}

static Enclosure widened(double a, double b) {
    return isnan(a) || isnan(b) ? whole_line : (Enclosure){below(fmin(a, b)), -below(-fmax(a, b))};
}

static Enclosure with_sign(Enclosure a, int sign) {
    return (Enclosure){sign > 0 ? fmax(a.low, 0) : a.low, sign < 0 ? fmin(a.high, 0) : a.high};
}

static int weak_sign(Enclosure a) {
    return a.low >= 0 ? 1 : -(a.high <= 0);
}

/* An infinite bound is never attained, so zero times it is zero. */
static double times(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
}

static Enclosure product(Enclosure a, Enclosure b) {
    const double p = times(a.low, b.low), q = times(a.low, b.high), r = times(a.high, b.low), s = times(a.high, b.high);
    return with_sign(widened(fmin(fmin(p, q), fmin(r, s)), fmax(fmax(p, q), fmax(r, s))), weak_sign(a) * weak_sign(b));
}

static Enclosure sum(Enclosure a, Enclosure b) {
    return with_sign(widened(a.low + b.low, a.high + b.high), weak_sign(a) == weak_sign(b) ? weak_sign(a) : 0);
}

static Enclosure modulus(Enclosure a) {
    return (Enclosure){weak_sign(a) ? fmin(fabs(a.low), fabs(a.high)) : 0, fmax(fabs(a.low), fabs(a.high))};
}

static Enclosure monotonic(double (*function)(double), Enclosure a) {
    return widened(function(a.low), function(a.high));
}

/* A sine or cosine moves no faster than its argument. */
static Enclosure wave(double (*function)(double), Enclosure a) {
    const double middle = a.low / 2 + a.high / 2, radius = -below(-fmax(a.high - middle, middle - a.low));
    if (!(radius < 2))
        return (Enclosure){-1, 1};
    const Enclosure near = sum(widened(function(middle), function(middle)), (Enclosure){-radius, radius});
    return (Enclosure){fmax(near.low, -1), fmin(near.high, 1)};
}

static Enclosure of_constant(Enclosing *enclosing, Expr e) {
    size_t place = map_find(&enclosing->places, e).index;
    if (!place) {
        const acb_srcptr value = witness_value(enclosing->w, e);
        const double middle = ball_real(value), radius = mag_get_d(arb_radref(acb_realref(value)));
        Enclosure bounds = sum(widened(middle, middle), (Enclosure){-radius, radius});
        bounds = with_sign(bounds, arb_sgn_nonzero(acb_realref(value)));
        PUSH(e->cx, enclosing->known, acb_is_zero(value) ? (Enclosure){0, 0} : bounds);
        place = enclosing->known.count;
        map_store(&enclosing->places, e, (MapValue){.index = place});
    }
    return enclosing->known.at[place - 1];
}

static Enclosure over(Enclosing *enclosing, Expr g, Enclosure x);

static int sign_of_divisor(Enclosing *enclosing, Expr divisor) {
    return weak_sign(
        of_constant(enclosing, substitute(divisor, enclosing->x, inner_point(divisor->cx, enclosing->piece))));
}

static Enclosure of_whole_power(Enclosing *enclosing, Expr base, int64_t n, Enclosure x) {
    Enclosure a = over(enclosing, base, x);
    if (n < 0 && !weak_sign(a))
        a = with_sign(a, sign_of_divisor(enclosing, base));
    if (!weak_sign(a) && (n < 0 || n % 2 != 0))
        return n < 0 ? whole_line : widened(pow(a.low, (double)n), pow(a.high, (double)n));
    const Enclosure size = modulus(a),
                    power = with_sign(widened(pow(size.low, (double)n), pow(size.high, (double)n)), 1);
    return n % 2 != 0 && weak_sign(a) < 0 ? (Enclosure){-power.high, -power.low} : power;
}

static Enclosure of_power(Enclosing *enclosing, Expr g, Enclosure x) {
    if (ex_is_small_integer(g->args[1]))
        return of_whole_power(enclosing, g->args[0], g->args[1]->value.num, x);
    if (ex_is_integer(g->args[1]))
        return whole_line;
    const Enclosure logarithm = monotonic(log, with_sign(over(enclosing, g->args[0], x), 1));
    return with_sign(monotonic(exp, product(logarithm, over(enclosing, g->args[1], x))), 1);
}

static Enclosure of_call(Enclosing *enclosing, Expr g, Enclosure x) {
    static const struct {
        FunctionId fn;
        double (*function)(double);
        double low, high; /* its real domain */
    } monotonics[] = {
        {FN_LOG, log, 0, INFINITY},
        {FN_ATAN, atan, -INFINITY, INFINITY},
        {FN_ASIN, asin, -1, 1},
        {FN_ACOS, acos, -1, 1},
        {FN_SINH, sinh, -INFINITY, INFINITY},
        {FN_TANH, tanh, -INFINITY, INFINITY},
        {FN_ACOSH, acosh, 1, INFINITY},
        {FN_ASINH, asinh, -INFINITY, INFINITY},
        {FN_ATANH, atanh, -1, 1},
        {FN_ERF, erf, -INFINITY, INFINITY},
    };
    static const struct {
        FunctionId fn;
        const char *formula;
    } quotients[] = {
        {FN_TAN, "sin(#1)/cos(#1)"}, {FN_COT, "cos(#1)/sin(#1)"}, {FN_SEC, "1/cos(#1)"},   {FN_CSC, "1/sin(#1)"},
        {FN_COTH, "1/tanh(#1)"},     {FN_SECH, "1/cosh(#1)"},     {FN_CSCH, "1/sinh(#1)"}, {FN_ERFC, "1 - erf(#1)"},
    };
    for (size_t i = 0; i < COUNT_OF(quotients); i++)
        if (quotients[i].fn == g->fn)
            return over(enclosing, FORMULA(g->cx, quotients[i].formula, g->args[0]), x);
    const Enclosure a = g->count == 1 ? over(enclosing, g->args[0], x) : whole_line;
    for (size_t i = 0; i < COUNT_OF(monotonics); i++)
        if (monotonics[i].fn == g->fn)
            return monotonic(monotonics[i].function,
                             (Enclosure){fmax(a.low, monotonics[i].low), fmin(a.high, monotonics[i].high)});
    if (g->fn == FN_SIN || g->fn == FN_COS)
        return wave(g->fn == FN_SIN ? sin : cos, a);
    return g->fn == FN_COSH ? monotonic(cosh, modulus(a)) : whole_line;
}

static Enclosure over(Enclosing *enclosing, Expr g, Enclosure x) {
    ctx_spend(g->cx, 2);
    if (g == enclosing->x || !ex_has(g, enclosing->x))
        return g == enclosing->x ? x : of_constant(enclosing, g);
    if (g->kind == EX_POW || g->kind == EX_CALL)
        return (g->kind == EX_POW ? of_power : of_call)(enclosing, g, x);
    Enclosure result = over(enclosing, g->args[0], x);
    for (size_t i = 1; i < g->count; i++)
        result = (g->kind == EX_ADD ? sum : product)(result, over(enclosing, g->args[i], x));
    return result;
}

Enclosure enclose(Enclosing *enclosing, Expr g, Interval cell) {
    return over(enclosing, g,
                (Enclosure){cell.from ? of_constant(enclosing, cell.from).low : -INFINITY,
                            cell.to ? of_constant(enclosing, cell.to).high : INFINITY});
}
