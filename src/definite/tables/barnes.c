#include "definite/tables/barnes.h"

#include "analysis/gamma_values.h"
#include "analysis/laurent.h"
#include "analysis/root.h"
#include "analysis/series_values.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "definite/tables/require.h"
#include "functions/piecewise.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

enum { MOST_GAMMAS = 28, HIGHEST_POWER = 8, MOST_IRREGULAR_POLES = 32 };

/* ---- Reading a quotient ---- */

static void push_gamma(GammaQuotient *q, Expr argument, bool is_above) {
    Ctx *cx = argument->cx;
    const Collected *linear = collect(expand(argument), q->t);
    if (linear->count != 1 || linear->terms[0].part != q->t || !ex_is_number(linear->terms[0].coefficient))
        ctx_decline(cx);
    PUSH(cx, *q, ((GammaFactor){linear->constant, linear->terms[0].coefficient->value, is_above}));
}

/* 1 or -1, where a bound shows it to be the sign of `linear` on the contour. */
static int sign_on_contour(Expr linear, const ExprList *bounds) {
    for (size_t i = 0; i < bounds->count; i++) {
        const Expr ratio = together(ex_div(linear, bounds->at[i]));
        if (ex_is_number(ratio))
            return rat_sign(ratio->value);
    }
    ctx_decline(linear->cx);
}

/* sin(pi z) = pi/(gamma(z) gamma(1 - z)), and 1/z = gamma(z)/gamma(z + 1). With a z that rises with t, the first
 * cancels the pole that gamma(2 z) may have inside the strip. */
static void multiply_by_factor(GammaQuotient *q, Expr base, bool is_above, const ExprList *bounds) {
    Ctx *cx = base->cx;
    if (base->fn == FN_GAMMA) {
        push_gamma(q, base->args[0], is_above);
    } else if ((base->fn == FN_SIN || base->fn == FN_COS) && is_above) {
        const Expr z = ex_add(ex_div(base->args[0], cx->pi), base->fn == FN_COS ? cx->half : cx->zero);
        const Rat sign = rat_int(ex_looks_negative(expand(ex_sub(z, substitute(z, q->t, cx->zero)))) ? -1 : 1);
        q->powers = ex_mul(q->powers, ex_scale(cx->pi, sign));
        push_gamma(q, ex_scale(z, sign), false);
        push_gamma(q, ex_sub(cx->one, ex_scale(z, sign)), false);
    } else if (!is_above) {
        const Rat sign = rat_int(sign_on_contour(base, bounds));
        q->powers = ex_scale(q->powers, sign);
        push_gamma(q, ex_scale(base, sign), true);
        push_gamma(q, ex_add_int(ex_scale(base, sign), 1), false);
    } else {
        ctx_decline(cx);
    }
}

GammaQuotient quotient_of(Expr e, Expr t, const ExprList *bounds) {
    GammaQuotient q = {.t = t, .powers = t->cx->one};
    const ExprSpan factors = ex_factors(&e);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]), k = ex_exponent(factors.at[i]);
        if (!ex_has(base, t)) {
            q.powers = ex_mul(q.powers, factors.at[i]);
            continue;
        }
        if (!ex_is_small_integer(k) || k->value.num > HIGHEST_POWER || k->value.num < -HIGHEST_POWER)
            ctx_decline(e->cx);
        for (int64_t j = k->value.num; j != 0; j += j > 0 ? -1 : 1)
            multiply_by_factor(&q, base, j > 0, bounds);
    }
    return q;
}

void quotient_multiply(GammaQuotient *q, const GammaQuotient *other, Expr point) {
    q->powers = ex_mul(q->powers, substitute(other->powers, other->t, point));
    for (const GammaFactor *g = other->at; g < other->at + other->count; g++)
        push_gamma(q, ex_add(g->offset, ex_scale(point, g->slope)), g->is_above);
}

static Rat sum_of_slopes(const GammaQuotient *q, bool is_signed) {
    Ctx *cx = q->t->cx;
    Rat sum = rat_int(0);
    for (const GammaFactor *g = q->at; g < q->at + q->count; g++)
        sum = (g->is_above ? rat_add : rat_sub)(cx, sum, is_signed ? g->slope : rat_abs(cx, g->slope));
    return sum;
}

Rat quotient_decay(const GammaQuotient *q) {
    return sum_of_slopes(q, false);
}

Rat quotient_balance(const GammaQuotient *q) {
    return sum_of_slopes(q, true);
}

/* ---- Meijer's form, in which each slope is 1 or -1 ---- */

static Expr expand_exponent(Rewriter *self, Expr e) {
    (void)self;
    return e->kind == EX_POW ? ex_pow(e->args[0], expand(e->args[1])) : e->kind == EX_MUL ? NULL : e;
}

static Expr powers_at(const GammaQuotient *q, Expr point) {
    return rewrite(substitute(q->powers, q->t, point), &(Rewriter){expand_exponent, NULL});
}

/* z^k, where the powers are a constant times z^-t. It is built from the bases, so that no root is in doubt. */
static Expr power_of_z(const GammaQuotient *q, Expr k) {
    const ExprSpan factors = ex_factors(&q->powers);
    Expr product = k->cx->one;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr exponent = ex_exponent(factors.at[i]);
        const Expr rate = ex_sub(substitute(exponent, q->t, k->cx->zero), substitute(exponent, q->t, k));
        product = ex_mul(product, ex_pow(ex_base(factors.at[i]), expand(rate)));
    }
    return product;
}

static void push_or_cancel(GammaQuotient *q, GammaFactor g) {
    for (size_t i = 0; i < q->count; i++)
        if (q->at[i].offset == g.offset && rat_equal(q->at[i].slope, g.slope) && q->at[i].is_above != g.is_above) {
            q->at[i] = q->at[--q->count];
            return;
        }
    PUSH(q->t->cx, *q, g);
}

/* Gauss: gamma(k z) = (2 pi)^((1 - k)/2) k^(k z - 1/2) gamma(z) gamma(z + 1/k) ... gamma(z + (k - 1)/k). */
static GammaQuotient in_meijer_form(const GammaQuotient *q) {
    Ctx *cx = q->t->cx;
    Rat unit = rat_int(0), total = rat_int(0);
    for (size_t i = 0; i < q->count; i++) {
        unit = rat_gcd(cx, unit, q->at[i].slope);
        total = rat_add(cx, total, rat_abs(cx, q->at[i].slope));
    }
    if (q->count == 0 || rat_compare(rat_div(cx, total, unit), rat_int(MOST_GAMMAS)) > 0)
        ctx_decline(cx);
    const Rat scale = rat_inverse(cx, unit);
    GammaQuotient g = {.t = q->t, .powers = ex_scale(powers_at(q, ex_scale(q->t, scale)), scale)};
    for (const GammaFactor *f = q->at; f < q->at + q->count; f++) {
        const int64_t slope = rat_mul(cx, f->slope, scale).num, k = slope < 0 ? -slope : slope;
        const Expr exponent = expand(
            FORMULA(cx, "#4*(#1 + #2*#3 - 1/2)", f->offset, ex_int(cx, slope), q->t, ex_int(cx, f->is_above ? 1 : -1)));
        g.powers = FORMULA(cx, "#1*#2^#3*(2*pi)^#4", g.powers, ex_int(cx, k), exponent,
                           ex_ratio(cx, f->is_above ? 1 - k : k - 1, 2));
        for (int64_t j = 0; j < k; j++)
            push_or_cancel(&g, (GammaFactor){distribute(ex_ratio(cx, 1, k), ex_add_int(f->offset, j)),
                                             rat_int(slope / k), f->is_above});
    }
    return g;
}

static GammaQuotient mirrored(const GammaQuotient *q) {
    GammaQuotient m = {.t = q->t, .powers = powers_at(q, ex_neg(q->t))};
    for (const GammaFactor *g = q->at; g < q->at + q->count; g++)
        PUSH(q->t->cx, m, ((GammaFactor){g->offset, rat_int(-g->slope.num), g->is_above}));
    return m;
}

static bool has_left_poles(const GammaFactor *g) {
    return g->is_above && g->slope.num > 0;
}

/* ---- Slater's theorem ---- */

/* The residues at t, t - 1, ... are the terms of a series with these parameters, and the upper parameter 1. */
typedef struct {
    ExprList upper, lower;
    bool is_regular; /* no parameter is 0, -1, ... */
    int order;       /* of the pole at t */
} ResidueSeries;

static ResidueSeries series_from(const GammaQuotient *q, Expr t) {
    Ctx *cx = t->cx;
    ResidueSeries s = {.is_regular = true};
    PUSH(cx, s.upper, cx->one);
    for (const GammaFactor *g = q->at; g < q->at + q->count; g++) {
        const Expr argument = expand(ex_add(g->offset, ex_scale(t, g->slope)));
        const Expr parameter = g->slope.num > 0 ? expand(ex_sub(cx->one, argument)) : argument;
        ExprList *list = g->is_above == (g->slope.num > 0) ? &s.lower : &s.upper;
        PUSH(cx, *list, parameter);
        s.is_regular = s.is_regular && !(ex_is_integer(parameter) && rat_sign(parameter->value) <= 0);
        if (ex_is_integer(argument) && rat_sign(argument->value) <= 0)
            s.order += g->is_above ? 1 : -1;
    }
    return s;
}

static Expr residue_at(const GammaQuotient *q, Expr t, int order) {
    Ctx *cx = t->cx;
    Expr integrand = order > 1 ? q->powers : cx->one;
    for (const GammaFactor *g = q->at; g < q->at + q->count && order > 0; g++)
        integrand = ex_mul(integrand, ex_pow_int(ex_call1(FN_GAMMA, ex_add(g->offset, ex_scale(q->t, g->slope))),
                                                 g->is_above ? 1 : -1));
    return order <= 0 ? cx->zero
                      : ex_mul(laurent_coefficient(integrand, q->t, t, -1), order > 1 ? cx->one : powers_at(q, t));
}

static Expr argument_of_series(const GammaQuotient *q) {
    Expr z = power_of_z(q, q->t->cx->one);
    for (size_t i = 0; i < q->count; i++)
        z = q->at[i].slope.num > 0 ? ex_neg(z) : z;
    return z;
}

/* Of the poles from t on, in steps of -1. The first may be multiple, or be cancelled. */
static Expr residues_from(const GammaQuotient *q, Expr t) {
    Ctx *cx = t->cx;
    Expr sum = cx->zero;
    for (int k = 0; k < MOST_IRREGULAR_POLES; k++, t = ex_add_int(t, -1)) {
        const ResidueSeries s = series_from(q, t);
        if (s.is_regular && s.order > 1)
            break;
        const Expr residue = residue_at(q, t, s.order);
        if (s.is_regular && s.order == 1)
            return ex_add(
                sum, ex_mul(residue, hypergeometric((ExprSpan){s.upper.at, s.upper.count},
                                                    (ExprSpan){s.lower.at, s.lower.count}, argument_of_series(q))));
        if (s.is_regular)
            return sum;
        sum = ex_add(sum, residue);
    }
    ctx_decline(cx);
}

static Expr slater_sum(const GammaQuotient *q) {
    Expr sum = q->t->cx->zero;
    for (const GammaFactor *g = q->at; g < q->at + q->count; g++) {
        bool is_first = has_left_poles(g);
        for (const GammaFactor *h = q->at; h < q->at + q->count && is_first; h++) {
            const Expr gap = ex_sub(h->offset, g->offset);
            is_first =
                !has_left_poles(h) || !ex_is_integer(gap) || rat_sign(gap->value) > 0 || (ex_is(gap, 0) && h >= g);
        }
        if (is_first)
            sum = ex_add(sum, residues_from(q, expand(ex_neg(g->offset))));
    }
    return sum;
}

/* ---- The G functions that have names, also where their poles are double ---- */

/* The offsets are #1, #2, ... in the order of the counts; #5 is z, #6 is z^#1 and #7 is sqrt(z). */
static const struct {
    size_t left, right, left_below;
    const char *value;
} named_integrals[] = {
    {2, 0, 0, "2*#6*#7^(#2 - #1)*bessel_k(#1 - #2, 2*#7)"},
    {2, 1, 0, "gamma(#1 + #3)*gamma(#2 + #3)*#6*hyper_u(#1 + #3, #1 - #2 + 1, #5)"},
    {2, 0, 1, "#6*exp(-#5)*hyper_u(#3 - #2, #1 - #2 + 1, #5)"},
    {2, 2, 0,
     "gamma(#1 + #3)*gamma(#1 + #4)*gamma(#2 + #3)*gamma(#2 + #4)/gamma(#1 + #2 + #3 + #4)*#6*"
     "hyp2f1(#1 + #3, #1 + #4, #1 + #2 + #3 + #4, 1 - #5)"},
};

static Expr by_named_integral(const GammaQuotient *q) {
    Ctx *cx = q->t->cx;
    Expr args[7] = {cx->zero, cx->zero, cx->zero, cx->zero};
    size_t counts[3] = {0}, count = 0;
    for (size_t kind = 0; kind < COUNT_OF(counts) && q->count <= 4; kind++)
        for (const GammaFactor *g = q->at; g < q->at + q->count; g++)
            if (g->is_above == (kind < 2) && (g->slope.num > 0) == (kind != 1)) {
                counts[kind]++;
                args[count++] = g->offset;
            }
    for (size_t i = 0; i < COUNT_OF(named_integrals) && count == q->count; i++) {
        if (counts[0] != named_integrals[i].left || counts[1] != named_integrals[i].right ||
            counts[2] != named_integrals[i].left_below)
            continue;
        args[4] = power_of_z(q, cx->one);
        args[5] = power_of_z(q, args[0]);
        args[6] = power_of_z(q, cx->half);
        return ex_mul(powers_at(q, cx->zero), with_known_values(template_fill(cx, named_integrals[i].value, args)));
    }
    return NULL;
}

/* ---- The choice of a way ---- */

static Expr tried(Expr (*way)(const GammaQuotient *), const GammaQuotient *q) {
    Attempt attempt;
    attempt_begin(q->t->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr value = way(q);
    attempt_end(&attempt);
    return value;
}

static Expr better(Expr a, Expr b) {
    return !a || (b && value_cost(b) < value_cost(a)) ? b : a;
}

/* How far the argument of z may turn, in right angles: the bases that are not real lie in the right half plane. */
static Rat turning_of(const GammaQuotient *q) {
    Ctx *cx = q->t->cx;
    const Expr z = power_of_z(q, cx->one);
    const ExprSpan factors = ex_factors(&z);
    Rat turning = rat_int(0);
    for (size_t i = 0; i < factors.count; i++)
        if (occurs_in(factors.at[i], cx->i))
            turning = rat_add(cx, turning, rat_abs(cx, ex_coefficient(ex_exponent(factors.at[i]))));
    return turning;
}

static Expr form_where(Lookup *l, Expr condition, Expr value) {
    Supposition supposition;
    supposition_begin(l->cx, &supposition);
    suppose_that(condition);
    value = shortest_form(l->w, value);
    supposition_end(&supposition);
    return value;
}

/* The two sides of z = 1 have their own series. The integral is continuous there if it converges absolutely. */
static Expr across_one(Lookup *l, const GammaQuotient *q, const GammaQuotient *mirror) {
    Ctx *cx = l->cx;
    Expr z = power_of_z(q, cx->one), growth = cx->one;
    for (const GammaFactor *g = q->at; g < q->at + q->count; g++)
        growth = (g->is_above ? ex_add : ex_sub)(growth, ex_sub(g->offset, cx->half));
    z = exact_root(z, 2) && known_sign(l, exact_root(z, 2)) > 0 ? exact_root(z, 2) : z;
    if (together(z) == cx->one)
        return require_positive_real_part(l, ex_neg(growth)) ? tried(slater_sum, q) : NULL;
    const int side = known_sign(l, ex_sub(denominator(z), numerator(z)));
    if (side != 0 || !z->symbols)
        return side ? tried(slater_sum, side > 0 ? q : mirror) : NULL;
    witness_divides_by(l->w, ex_sub(denominator(z), numerator(z)));
    const Expr below = ex_less(numerator(z), denominator(z)), above = ex_less(denominator(z), numerator(z));
    const Expr inner = form_where(l, below, slater_sum(q)), outer = form_where(l, above, slater_sum(mirror));
    return is_zero(ex_sub(inner, outer)) ? inner : ex_if(below, inner, outer);
}

Expr barnes_integral(Lookup *l, const GammaQuotient *quotient) {
    const GammaQuotient q = in_meijer_form(quotient), mirror = mirrored(&q);
    const int balance = rat_sign(quotient_balance(&q)), decay = rat_sign(quotient_decay(&q));
    const bool is_on_first_sheet = rat_compare(turning_of(&q), rat_int(2)) <= 0;
    Expr value = is_on_first_sheet ? better(tried(by_named_integral, &q), tried(by_named_integral, &mirror)) : NULL;
    if (decay < 0 || (value && !(value->heads & HEADS_HYPERGEOMETRIC)))
        return decay < 0 ? NULL : value;
    if (balance != 0)
        return better(value, tried(slater_sum, balance > 0 ? &q : &mirror));
    if (is_on_first_sheet && argument_of_series(&q) != power_of_z(&q, l->cx->one)) {
        const Expr left = tried(slater_sum, &q), right = tried(slater_sum, &mirror);
        const int side = known_sign(l, ex_sub(l->cx->one, power_of_z(&q, l->cx->one)));
        const bool prefers_disc = left && right && side && (left->heads & right->heads & HEADS_HYPERGEOMETRIC);
        return prefers_disc ? (side > 0 ? left : right) : better(value, better(left, right));
    }
    return value || rat_sign(turning_of(&q)) != 0 ? value : across_one(l, &q, &mirror);
}

Expr left_residues(Lookup *l, const GammaQuotient *quotient) {
    const GammaQuotient q = in_meijer_form(quotient);
    const int balance = rat_sign(quotient_balance(&q));
    const Expr z = argument_of_series(&q), root = exact_root(z, 2) ? exact_root(z, 2) : z;
    if (balance < 0 ||
        (balance == 0 && !(require_positive(l, ex_sub(l->cx->one, root)) && require_positive(l, ex_add_int(root, 1)))))
        return NULL;
    return slater_sum(&q);
}
