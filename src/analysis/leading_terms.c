#include "analysis/leading_terms.h"

#include "analysis/values.h"
#include "syntax/template.h"

enum { TERMS = 3, LARGEST_ORDER = 16 };

static Expr unknown(Witness *w) {
    if (!w->unknown) {
        const acb_ptr sample = evaluator_balls(&w->ev, 1);
        acb_set_d(sample, 0.7317);
        w->unknown = witness_name(w, sample);
    }
    return w->unknown;
}

static bool is_order(Expr n) {
    return ex_is_small_integer(n) && n->value.num >= 0 && n->value.num <= LARGEST_ORDER;
}

static bool is_pole_of_gamma(Expr a) {
    return ex_is_integer(a) && rat_sign(a->value) <= 0;
}

static Expr gamma_of(Witness *w, Expr a) {
    return value_at(w, ex_call1(FN_GAMMA, w->cx->pi), &a);
}

/* Through a in (0, 1], where that is a number, so that like terms meet. */
static Expr digamma_of(Expr a) {
    Ctx *cx = a->cx;
    const Expr offset = ex_terms(&a).at[0];
    const bool is_small =
        ex_is_number(offset) && rat_compare(rat_abs(cx, offset->value), rat_int(2 * LARGEST_ORDER)) < 0;
    if (is_small && rat_compare(offset->value, rat_int(ex_is_number(a))) > 0 &&
        rat_compare(offset->value, rat_int(1)) >= 0)
        return ex_add(digamma_of(ex_add_int(a, -1)), ex_pow_int(ex_add_int(a, -1), -1));
    if (a == cx->one || a == cx->half)
        return FORMULA(cx, "2*log(#1) - euler_gamma", a);
    return ex_call2(FN_POLYGAMMA, cx->zero, a);
}

/* 2F1(a, b; a + b + m; z) for m = 0, 1, 2, ..., in powers of u = 1 - z: DLMF 15.8.10. */
static Expr logarithmic_2f1(Witness *w, Expr a, Expr b, int64_t m, Expr u) {
    Ctx *cx = w->cx;
    const Expr am = ex_add_int(a, m), bm = ex_add_int(b, m), scale = gamma_of(w, ex_add(a, bm));
    Expr finite = cx->zero, term = m ? gamma_of(w, ex_int(cx, m)) : cx->zero;
    for (int64_t k = 0; k < m; k++) {
        finite = ex_add(finite, term);
        if (k + 1 < m)
            term = EX_PRODUCT(cx, term, ex_add_int(a, k), ex_add_int(b, k), u, ex_ratio(cx, -1, (k + 1) * (m - k - 1)));
    }
    Expr rest = FORMULA(cx, "#1*#2^(#3 - 1/16)", unknown(w), u, ex_int(cx, TERMS));
    term = ex_pow_int(gamma_of(w, ex_int(cx, m + 1)), -1);
    for (int64_t k = 0; k < TERMS; k++) {
        const Expr bracket =
            FORMULA(cx, "log(#1) - #2 - #3 + #4 + #5", u, digamma_of(ex_int(cx, k + 1)),
                    digamma_of(ex_int(cx, k + m + 1)), digamma_of(ex_add_int(am, k)), digamma_of(ex_add_int(bm, k)));
        rest = ex_add(rest, ex_mul(term, bracket));
        term = EX_PRODUCT(cx, term, ex_add_int(am, k), ex_add_int(bm, k), u, ex_ratio(cx, 1, (k + 1) * (k + m + 1)));
    }
    return FORMULA(cx, "#1*#2/(#3*#4) - #1*(-#5)^#6*#7/(#8*#9)", scale, finite, gamma_of(w, am), gamma_of(w, bm), u,
                   ex_int(cx, m), rest, gamma_of(w, a), gamma_of(w, b));
}

/* Where the exponents differ by an integer. Pfaff's transformation takes infinity to 1, and Euler's makes m >= 0. */
static Expr degenerate_2f1(Witness *w, Expr call, unsigned where) {
    Ctx *cx = w->cx;
    const Expr c = call->args[2], z = call->args[3];
    Expr a = call->args[0], b = call->args[1], u = ex_sub(cx->one, z), factor = cx->one;
    if (where & GOES_TO_INFINITY) {
        if (!witness_is_real(w, z) || ball_real(witness_value(w, z)) > 0)
            return NULL;
        factor = ex_pow(u, ex_neg(a));
        b = plain_constant(w, ex_sub(c, b));
        u = ex_pow_int(u, -1);
    } else if (!(where & GOES_TO_SINGULARITY)) {
        return NULL;
    }
    const Expr m = plain_constant(w, ex_sub(c, ex_add(a, b)));
    if (is_order(ex_neg(m)) && m != cx->zero) {
        factor = ex_mul(factor, ex_pow(u, m));
        a = plain_constant(w, ex_sub(c, a));
        b = plain_constant(w, ex_sub(c, b));
    }
    if (!(is_order(m) || is_order(ex_neg(m))) || is_pole_of_gamma(a) || is_pole_of_gamma(b))
        return NULL;
    return ex_mul(factor, logarithmic_2f1(w, a, b, FLINT_ABS(m->value.num), u));
}

/* By the recurrence, from a pole to the next argument. */
static Expr gamma_at_pole(Witness *w, Expr call) {
    Ctx *cx = w->cx;
    const Expr s = call->args[0], z = call->args[call->count - 1];
    if (ball_real(witness_value(w, z)) < -LARGEST_ORDER || (call->count == 2 && has_small_quantity(s)))
        return NULL;
    if (call->fn == FN_POLYGAMMA)
        return is_order(s)
                   ? FORMULA(cx, "polygamma(#1, #2 + 1) + #3*(-#2)^(-1 - #1)", s, z, gamma_of(w, ex_add_int(s, 1)))
                   : NULL;
    return FORMULA(cx,
                   call->fn == FN_GAMMA       ? "gamma(#2 + 1)/#2"
                   : call->fn == FN_LOG_GAMMA ? "log_gamma(#2 + 1) - log(#2)"
                                              : "zeta(#1, #2 + 1) + #2^(-#1)",
                   s, z);
}

/* Stirling's series and its derivatives, along the positive axis. */
static Expr gamma_at_infinity(Witness *w, Expr call) {
    Ctx *cx = w->cx;
    const Expr s = call->args[0], z = call->args[call->count - 1], o = unknown(w);
    if (!witness_is_real(w, z) || ball_real(witness_value(w, z)) < 0 || (call->count == 2 && has_small_quantity(s)))
        return NULL;
    if (call->fn == FN_LOG_GAMMA)
        return FORMULA(cx, "(#1 - 1/2)*log(#1) - #1 + log(2*pi)/2 + 1/(12*#1) - 1/(360*#1^3) + #2/#1^5", z, o);
    if (call->fn == FN_HURWITZ_ZETA)
        return FORMULA(cx, "#2^(-#1)*(#2/(#1 - 1) + 1/2 + #1/(12*#2) - #1*(#1 + 1)*(#1 + 2)/(720*#2^3) + #3/#2^5)", s,
                       z, o);
    if (call->fn != FN_POLYGAMMA || !is_order(s))
        return NULL;
    return s == cx->zero ? FORMULA(cx, "log(#1) - 1/(2*#1) - 1/(12*#1^2) + 1/(120*#1^4) + #2/#1^6", z, o)
                         : FORMULA(cx, "-(-1)^#1*#3*zeta(#1 + 1, #2)", s, z, gamma_of(w, ex_add_int(s, 1)));
}

/* Y or K of a whole order n, near zero: DLMF 10.8.1 and 10.31.1. Both are series in q = -z^2/4 or z^2/4. */
static Expr logarithmic_bessel(Witness *w, Expr call, int64_t n) {
    Ctx *cx = w->cx;
    const bool is_y = call->fn == FN_BESSEL_Y;
    const Expr half = ex_mul(cx->half, call->args[1]), q = ex_scale(ex_pow_int(half, 2), rat_int(is_y ? -1 : 1));
    Expr finite = cx->zero, rest = FORMULA(cx, "#1*#2^(2*#3 - 1/16)", unknown(w), half, ex_int(cx, TERMS));
    for (int64_t k = 0; k < n; k++)
        finite = ex_add(finite, FORMULA(cx, "#1*(-#3)^#4/#2", gamma_of(w, ex_int(cx, n - k)),
                                        gamma_of(w, ex_int(cx, k + 1)), q, ex_int(cx, k)));
    for (int64_t k = 0; k < TERMS; k++) {
        const Expr low = ex_int(cx, k + 1), high = ex_int(cx, n + k + 1);
        rest = ex_add(rest, FORMULA(cx, "(#1 + #2 - 2*log(#3))*#4^#5/(#6*#7)", digamma_of(low), digamma_of(high), half,
                                    q, ex_int(cx, k), gamma_of(w, low), gamma_of(w, high)));
    }
    return FORMULA(cx, is_y ? "-(#1/#3^#4 + #2*#3^#4)/pi" : "(#1/#3^#4 + #2*(-#3)^#4)/2", finite, rest, half,
                   call->args[0]);
}

bool is_logarithmic_bessel(Expr call, unsigned where) {
    return (call->fn == FN_BESSEL_Y || call->fn == FN_BESSEL_K) && (where & GOES_TO_SINGULARITY) &&
           is_order(call->args[0]);
}

Expr leading_terms(Witness *w, Expr call, unsigned where) {
    Ctx *cx = w->cx;
    const Expr z = call->args[call->count - 1];
    if (is_logarithmic_bessel(call, where))
        return logarithmic_bessel(w, call, call->args[0]->value.num);
    if (call->fn == FN_GAMMA || call->fn == FN_LOG_GAMMA || call->fn == FN_POLYGAMMA || call->fn == FN_HURWITZ_ZETA)
        return where & GOES_TO_INFINITY      ? gamma_at_infinity(w, call)
               : where & GOES_TO_SINGULARITY ? gamma_at_pole(w, call)
                                             : NULL;
    if (call->fn == FN_LAMBERT_W && (where & GOES_TO_ZERO))
        return FORMULA(cx, "#1 - #1^2 + 3*#1^3/2 - 8*#1^4/3 + #2*#1^5", z, unknown(w));
    if (call->fn == FN_LAMBERT_W && (where & GOES_TO_SINGULARITY) && witness_is_real(w, z))
        return FORMULA(cx, "-1 + #1 - #1^2/3 + 11*#1^3/72 + #2*#1^4", FORMULA(cx, "sqrt(2 + 2*exp(1)*#1)", z),
                       unknown(w));
    if (call->fn == FN_HYP2F1)
        return has_small_quantity(ex_call(FN_LIST, call->args, 3)) ? NULL : degenerate_2f1(w, call, where);
    if ((call->fn == FN_COMPLETE_K || call->fn == FN_COMPLETE_E) && (where & (GOES_TO_SINGULARITY | GOES_TO_INFINITY)))
        return FORMULA(cx, "pi*hyp2f1(#1, 1/2, 1, #2)/2", ex_ratio(cx, call->fn == FN_COMPLETE_K ? 1 : -1, 2), z);
    if (call->fn == FN_POLYLOG && ex_is(call->args[0], 2) && (where & GOES_TO_SINGULARITY))
        return FORMULA(cx, "pi^2/6 - log(#1)*log(1 - #1) - polylog(2, 1 - #1)", z);
    return NULL;
}
