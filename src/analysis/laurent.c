#include "analysis/laurent.h"

#include "analysis/derivative.h"
#include "analysis/gamma_values.h"
#include "analysis/log_values.h"
#include "core/substitute.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

enum { LONGEST = 48, LARGEST_POWER = 1 << 10, DEEPEST_POLE = 128, LARGEST_COEFFICIENT = 6000 };

/* t^low (at[0] + at[1] t + ...) + O(t^(low + count)), where at[0] is not known to be zero. */
typedef struct {
    int low, count;
    Expr *at;
} Laurent;

typedef struct {
    Ctx *cx;
    Expr t;
    int length;
    bool *is_too_short; /* set when it declines for want of terms */
} Expander;

static Laurent series(const Expander *ex, Expr e);

static Laurent blank(const Expander *ex, int low, int count) {
    const Laurent s = {low, count, NEW(ex->cx, Expr, count + 1)};
    for (int i = 0; i <= count; i++)
        s.at[i] = ex->cx->zero;
    return s;
}

static Expr term_of(const Expander *ex, Laurent s, int order) {
    return order < s.low ? ex->cx->zero : s.at[order - s.low];
}

static int least(int a, int b) {
    return a < b ? a : b;
}

static _Noreturn void ask_for_more(const Expander *ex) {
    *ex->is_too_short = true;
    ctx_decline(ex->cx);
}

/* sum + factor terms, multiplied out. */
static Expr add_product(Expr sum, Expr factor, Expr terms) {
    sum = ex_add(sum, distribute(factor, terms));
    if (sum->size > LARGEST_COEFFICIENT)
        ctx_decline(sum->cx);
    return sum;
}

static Laurent trimmed(Laurent s) {
    while (s.count > 0 && is_zero(s.at[0]))
        s = (Laurent){s.low + 1, s.count - 1, s.at + 1};
    return s;
}

static Laurent sum(const Expander *ex, Laurent a, Laurent b) {
    const int low = least(a.low, b.low), end = least(a.low + a.count, b.low + b.count);
    const Laurent s = blank(ex, low, end - low);
    for (int k = low; k < end; k++)
        s.at[k - low] = ex_add(term_of(ex, a, k), term_of(ex, b, k));
    return trimmed(s);
}

static Laurent product(const Expander *ex, Laurent a, Laurent b) {
    const Laurent s = blank(ex, a.low + b.low, least(a.count, b.count));
    for (int k = 0; k < s.count; k++)
        for (int j = 0; j <= k; j++)
            s.at[k] = k ? add_product(s.at[k], a.at[j], b.at[k - j]) : ex_mul(a.at[0], b.at[0]);
    return s;
}

/* y = a^p satisfies a y' = p a' y. */
static Laurent power(const Expander *ex, Laurent a, Expr p) {
    Ctx *cx = ex->cx;
    const bool is_whole = ex_is_small_integer(p) && p->value.num > -LARGEST_POWER && p->value.num < LARGEST_POWER;
    if (a.count == 0)
        ask_for_more(ex);
    if ((a.low != 0 && !is_whole) || !is_nonzero(a.at[0]) || a.low * a.low > LARGEST_POWER * 16)
        ctx_decline(cx);
    const Laurent y = blank(ex, a.low ? a.low * (int)p->value.num : 0, a.count);
    y.at[0] = ex_pow(a.at[0], p);
    for (int k = 1; k < y.count; k++)
        for (int j = 1; j <= k; j++) {
            const Expr weight = ex_add_int(ex_scale(ex_add_int(p, 1), rat_ratio(cx, j, k)), -1);
            y.at[k] = add_product(y.at[k], ex_mul(weight, ex_div(a.at[j], a.at[0])), y.at[k - j]);
        }
    return y;
}

static Expr constant_term(const Expander *ex, Laurent s) {
    if (s.low + s.count <= 0)
        ask_for_more(ex);
    if (s.low < 0)
        ctx_decline(ex->cx);
    return term_of(ex, s, 0);
}

/* outer(inner - inner(0)) */
static Laurent composed(const Expander *ex, Laurent outer, Laurent inner) {
    const Laurent step = inner.low > 0 ? inner : trimmed((Laurent){1, inner.count - 1, inner.at + 1});
    Laurent result = blank(ex, step.low * (outer.low + outer.count), 0);
    Laurent term = outer.low ? power(ex, step, ex_int(ex->cx, outer.low)) : series(ex, ex->cx->one);
    for (int k = 0; k < outer.count; k++, term = product(ex, term, step))
        if (outer.at[k] != ex->cx->zero)
            result = sum(ex, result, product(ex, series(ex, outer.at[k]), term));
    return result;
}

/* Of a function of t that is analytic at 0. */
static Laurent taylor(const Expander *ex, Expr e) {
    const Laurent s = blank(ex, 0, ex->length);
    for (int k = 0; k < s.count; k++) {
        e = k ? expand(ex_scale(derivative(e, ex->t), rat_ratio(ex->cx, 1, k))) : e;
        s.at[k] = with_gamma_values(substitute(e, ex->t, ex->cx->zero));
    }
    return s;
}

/* A derivative of zeta without a closed form stands as an opaque call with this symbol. It may yet cancel. */
static Expr unknown_mark(Ctx *cx) {
    return ex_symbol(cx, "#unknown");
}

static Expr unknown_coefficient(int k, Expr s, Expr a) {
    return ex_call2(FN_HURWITZ_ZETA, ex_add(s, ex_scale(unknown_mark(s->cx), rat_int(k))), a);
}

/* Of t in zeta(1 + t, a). Malmsten's formula gives its difference from that for 1 - a, where a = r/m:
 *     pi (euler_gamma + log(2 pi m)) cot(pi a) - 2 pi sum of sin(2 pi a j) log_gamma(j/m) over 0 < j < m. */
static Expr first_stieltjes(Expr a) {
    Ctx *cx = a->cx;
    if (!ex_is_number(a) || a->value.den < 3 || a->value.den > LONGEST || a->value.num > a->value.den ||
        2 * a->value.num < a->value.den)
        return unknown_coefficient(1, cx->one, a);
    Expr sum = FORMULA(cx, "#1 + pi*(euler_gamma + log(2*pi*#3))*cot(pi*#2)",
                       unknown_coefficient(1, cx->one, ex_sub(cx->one, a)), a, ex_int(cx, a->value.den));
    for (int64_t j = 1; j < a->value.den; j++)
        sum = FORMULA(cx, "#1 - 2*pi*sin(2*pi*#2*#3)*log(gamma(#4))", sum, a, ex_int(cx, j),
                      ex_ratio(cx, j, a->value.den));
    return sum;
}

/* The coefficient of t^k in zeta(s + t, a), for k > 0. */
static Expr zeta_coefficient(int k, Expr s, Expr a) {
    Ctx *cx = s->cx;
    if (k == 1 && (s == cx->one || s == cx->zero))
        return s == cx->one ? first_stieltjes(a) : FORMULA(cx, "log_gamma(#1) - log(2*pi)/2", a);
    if (k == 1 && a == cx->one && ex_is_small_integer(s) && s->value.num < 0 && s->value.num % 2 == 0)
        return FORMULA(cx, "(-1)^(#1/2)*gamma(1 - #1)*zeta(1 - #1)*(2*pi)^#1/2", s);
    return unknown_coefficient(k, s, a);
}

static Laurent zeta_series(const Expander *ex, Expr s, Expr a) {
    Ctx *cx = ex->cx;
    const Laurent z = blank(ex, s == cx->one ? -1 : 0, ex->length);
    for (int k = z.low; k < z.low + z.count; k++)
        z.at[k - z.low] =
            k < 0 ? cx->one
                  : with_gamma_values(k > 0 ? zeta_coefficient(k, s, a)
                                            : FORMULA(cx, s == cx->one ? "-polygamma(0, #2)" : "zeta(#1, #2)", s, a));
    return z;
}

static bool is_pole_of_gamma(Expr z) {
    if (!ex_is_integer(z) || rat_sign(z->value) > 0)
        return false;
    if (rat_compare(z->value, rat_int(-DEEPEST_POLE)) < 0)
        ctx_decline(z->cx);
    return true;
}

/* The functions with poles, as quotients of those without. */
static Expr as_quotient(Expr call) {
    static const char *const quotients[2][MEMBERS] = {
        {NULL, NULL, "sin(#1)/cos(#1)", "cos(#1)/sin(#1)", "1/cos(#1)", "1/sin(#1)"},
        {NULL, NULL, "sinh(#1)/cosh(#1)", "cosh(#1)/sinh(#1)", "1/cosh(#1)", "1/sinh(#1)"}};
    const char *formula = ex_is_one_of(call, HEADS_TRIG | HEADS_HYPERBOLIC)
                              ? quotients[ex_is_one_of(call, HEADS_HYPERBOLIC)][record_of(call->fn)->member]
                          : call->fn == FN_BETA ? "gamma(#1)*gamma(#2)/gamma(#1 + #2)"
                                                : NULL;
    return formula ? template_fill(call->cx, formula, call->args) : NULL;
}

static Laurent series_of_call(const Expander *ex, Expr call) {
    Ctx *cx = ex->cx;
    const Expr quotient = as_quotient(call);
    if (quotient && (call->fn == FN_BETA || series(ex, denominator(quotient)).low > 0))
        return series(ex, quotient);
    size_t place = 0, moving = 0;
    Expr *args = NEW(cx, Expr, call->count);
    for (size_t i = 0; i < call->count; i++) {
        args[i] = call->args[i];
        place = ex_has(args[i], ex->t) ? i : place;
        moving += ex_has(args[i], ex->t);
    }
    if (moving != 1 || record_of(call->fn)->kinks)
        ctx_decline(cx);
    const Laurent inner = series(ex, args[place]);
    const Expr point = expand(constant_term(ex, inner));
    if ((call->fn == FN_ZETA || call->fn == FN_HURWITZ_ZETA) && place == 0)
        return composed(ex, zeta_series(ex, point, call->count == 2 ? args[1] : cx->one), inner);
    if (call->fn == FN_GAMMA && is_pole_of_gamma(point))
        return series(ex, FORMULA(cx, "gamma(#1 + 1)/#1", args[0]));
    if (call->fn == FN_POLYGAMMA && place == 1 && is_pole_of_gamma(point))
        return series(ex, FORMULA(cx, "polygamma(#1, #2 + 1) - (-1)^#1*gamma(#1 + 1)/#2^(#1 + 1)", args[0], args[1]));
    args[place] = ex_add(point, ex->t);
    return composed(ex, taylor(ex, ex_rebuild(call, args)), inner);
}

/* b^p = b(0)^p(0) exp(p log(b) - p(0) log(b(0))) */
static Laurent series_of_exponential(const Expander *ex, Expr base, Expr exponent) {
    const Expr start = ex_pow(constant_term(ex, series(ex, base)), expand(constant_term(ex, series(ex, exponent))));
    const Laurent logarithm = series(ex, ex_mul(exponent, ex_call1(FN_LOG, base)));
    return product(ex, series(ex, start), composed(ex, taylor(ex, ex_exp(ex->t)), logarithm));
}

static Laurent series(const Expander *ex, Expr e) {
    ctx_check_stack(ex->cx);
    if (e == ex->t || !ex_has(e, ex->t)) {
        const Laurent s = blank(ex, e == ex->t, ex->length);
        s.at[0] = e == ex->t ? ex->cx->one : e;
        return s;
    }
    if (e->kind == EX_CALL)
        return series_of_call(ex, e);
    if (e->kind == EX_POW)
        return ex_has(e->args[1], ex->t) ? series_of_exponential(ex, e->args[0], e->args[1])
                                         : power(ex, series(ex, e->args[0]), e->args[1]);
    Laurent result = series(ex, e->args[0]);
    for (size_t i = 1; i < e->count; i++)
        result = (e->kind == EX_ADD ? sum : product)(ex, result, series(ex, e->args[i]));
    return result;
}

static Expr try_length(const Expander *ex, Expr e, int order) {
    Attempt attempt;
    attempt_begin(ex->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Laurent s = series(ex, e);
    attempt_end(&attempt);
    *ex->is_too_short = true;
    return s.low + s.count > order ? term_of(ex, s, order) : NULL;
}

static Expr without_unknowns(Expr coefficient) {
    coefficient = expand(in_standard_logs(coefficient));
    if (ex_has(coefficient, unknown_mark(coefficient->cx)))
        ctx_decline(coefficient->cx);
    return coefficient;
}

Expr laurent_coefficient(Expr e, Expr t, Expr point, int order) {
    const Expr moved = substitute(e, t, ex_add(point, t));
    const int first = order > 0 ? order + 1 : 1;
    bool is_too_short = true;
    for (int length = first; is_too_short && length <= LONGEST && length < first + 16; length += 1 + (length - first)) {
        is_too_short = false;
        const Expr coefficient = try_length(&(Expander){e->cx, t, length, &is_too_short}, moved, order);
        if (coefficient && ex_has(coefficient, unknown_mark(e->cx)))
            return without_unknowns(coefficient);
        if (coefficient)
            return coefficient;
    }
    ctx_decline(e->cx);
}
