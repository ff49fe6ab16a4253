/* With y = exp(-c x), the denominator divides (1 - y^N)^k. The binomial series of its reciprocal is integrated term by
 * term, and x^(s-1) exp(-a x) gives gamma(s)/a^s. */
#include "definite/tables/dirichlet.h"

#include "analysis/gamma_values.h"
#include "core/substitute.h"
#include "definite/tables/mellin.h"
#include "definite/tables/normal_form.h"
#include "definite/tables/require.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

enum { LONGEST_PERIOD = 24, HIGHEST_POLE = 8 };

/* The c of exp(c x), or NULL. */
static Expr rate_of(Expr e, Expr x) {
    const Expr rate = ex_base(e) == x->cx->e ? expand(ex_div(ex_exponent(e), x)) : NULL;
    return rate && !ex_has(rate, x) ? rate : NULL;
}

/* The largest c of which `so_far` and the rates in `e` are whole multiples. NULL if x stands anywhere else. */
static Expr common_rate(Expr e, Expr x, Expr so_far) {
    ctx_spend(e->cx, 1);
    if (!so_far || !ex_has(e, x) || e == x)
        return e == x ? NULL : so_far;
    if (rate_of(e, x)) {
        const Expr ratio = together(ex_div(so_far, rate_of(e, x)));
        return ex_is_number(ratio) ? ex_scale(rate_of(e, x), rat_gcd(e->cx, ratio->value, rat_int(1))) : NULL;
    }
    for (size_t i = 0; i < e->count; i++)
        so_far = common_rate(e->args[i], x, so_far);
    return so_far;
}

typedef struct {
    Rewriter rewriter;
    Expr x, c;
} Renaming;

static Expr as_power_of_variable(Rewriter *self, Expr e) {
    const Renaming *renaming = (const Renaming *)self;
    const Expr x = renaming->x;
    return !ex_has(e, x) ? e : rate_of(e, x) ? ex_pow(x, together(ex_neg(ex_div(rate_of(e, x), renaming->c)))) : NULL;
}

/* The integrand, without its power of x, is numerator/(1 - exp(-step x))^order. */
typedef struct {
    const Collected *numerator;
    Expr step;
    int64_t order;
} Fraction;

static bool is_power_of_variable(Expr e, Expr x) {
    return !ex_has(e, x) || power_of(ex_split_product(e, x).dependent, x);
}

static int64_t highest_multiplicity(Expr denominator, Expr x) {
    const Expr factored = factor(denominator);
    const ExprSpan factors = ex_factors(&factored);
    int64_t order = 0;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr k = ex_exponent(factors.at[i]);
        if (!is_power_of_variable(factors.at[i], x))
            order = !ex_is_small_integer(k) ? INT32_MAX : k->value.num > order ? k->value.num : order;
    }
    return order;
}

static bool as_fraction(Lookup *l, Expr g, Fraction *fraction) {
    Ctx *cx = l->cx;
    const Expr x = l->x;
    const ExprSpan factors = ex_factors(&g);
    Expr below = cx->one;
    for (size_t i = 0; i < factors.count; i++)
        if (ex_base(factors.at[i])->kind == EX_ADD && ex_looks_negative(ex_exponent(factors.at[i])))
            below = ex_mul(below, factors.at[i]);
    Expr c = common_rate(below, x, cx->zero);
    if (!c || c == cx->zero)
        return false;
    c = ex_looks_negative(c) ? ex_distribute_number(ex_neg(c)) : c;
    const Expr in_y = together(rewrite(below, &((Renaming){{as_power_of_variable, NULL}, x, c}).rewriter));
    const int64_t order = highest_multiplicity(denominator(in_y), x);
    for (int64_t n = 1; n <= LONGEST_PERIOD && order > 0 && order <= HIGHEST_POLE && is_rational_in(in_y, x); n++) {
        const Expr cleared = together(FORMULA(cx, "#1*(1 - #2^#3)^#4", in_y, x, ex_int(cx, n), ex_int(cx, order)));
        if (!is_power_of_variable(denominator(cleared), x))
            continue;
        const Expr above = ex_mul(by_imaginary_exponentials(ex_div(g, below), x),
                                  substitute(cleared, x, ex_exp(ex_neg(ex_mul(c, x)))));
        *fraction = (Fraction){collect(expand_in(above, x), x), ex_scale(c, rat_int(n)), order};
        return require_positive(l, c);
    }
    return false;
}

/* The sum of choose(n + k - 1, k - 1)/(n + a)^s over n >= 0, or for a = 0 over n >= 1. */
static Expr barnes_zeta(int64_t k, Expr s, Expr a, Expr x) {
    Ctx *cx = s->cx;
    Expr weight = cx->one, sum = cx->zero;
    for (int64_t j = 1; j < k; j++)
        weight = FORMULA(cx, "#1*(#2 - #3 + #4)/#4", weight, x, a, ex_int(cx, j));
    const Collected *polynomial = collect(expand(ex_mul(weight, x)), x);
    for (size_t i = 0; i < polynomial->count; i++)
        sum = FORMULA(cx, "#1 + #2*zeta(#3 + 1 - #4, #5)", sum, polynomial->terms[i].coefficient, s,
                      ex_exponent(polynomial->terms[i].part), a == cx->zero ? cx->one : a);
    return sum;
}

/* How often the numerator vanishes at x = 0, up to `most`. */
static int64_t order_of_zero(const Collected *sum, Expr x, int64_t most) {
    for (int64_t k = 0; k < most; k++) {
        Expr moment = k == 0 ? sum->constant : x->cx->zero;
        for (size_t i = 0; i < sum->count; i++)
            moment = ex_add(moment, ex_mul(sum->terms[i].coefficient, ex_pow_int(rate_of(sum->terms[i].part, x), k)));
        if (!is_zero(moment))
            return k;
    }
    return most;
}

Expr by_dirichlet_series(Lookup *l, Expr f) {
    Ctx *cx = l->cx;
    const Expr x = l->x;
    const PowerTimes split = split_off_power(by_exponentials(f, x), x);
    Fraction fraction;
    if (!as_fraction(l, split.rest, &fraction))
        return NULL;
    const Collected *above = fraction.numerator;
    const Expr t = new_auxiliary(l);
    Expr sum = ex_mul(above->constant, barnes_zeta(fraction.order, t, cx->zero, x));
    if (above->constant != cx->zero && !require_positive_real_part(l, ex_neg(t)))
        return NULL;
    for (size_t i = 0; i < above->count; i++) {
        const Expr rate = rate_of(above->terms[i].part, x);
        if (!rate || rate == cx->zero || !require_positive_real_part(l, ex_neg(rate)))
            return NULL;
        const Expr a = expand(ex_neg(ex_div(rate, fraction.step)));
        sum = ex_add(sum, ex_mul(above->terms[i].coefficient, barnes_zeta(fraction.order, t, a, x)));
    }
    if (!require_positive_real_part(l, ex_add_int(t, order_of_zero(above, x, 2 * HIGHEST_POLE) - fraction.order)))
        return NULL;
    return transform_at(l, with_gamma_values(FORMULA(cx, "gamma(#1)*#2/#3^#1", t, sum, fraction.step)), t, split.s, 0);
}
