#include "analysis/local.h"

#include "analysis/exp_log_form.h"
#include "analysis/leading_terms.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "numeric/singularities.h"
#include "syntax/template.h"

#include <math.h>

enum { LARGEST_ORDER = 24 };

typedef struct {
    Rewriter rewriter;
    Witness *w;
    Expr t;
    LimitFinder *limit_of;
    ExprMap done;
} Localising;

static bool is_integer_between(Expr e, int64_t low, int64_t high) {
    return ex_is_small_integer(e) && e->value.num >= low && e->value.num <= high;
}

/* Gamma(s, z) through entire functions. */
static Expr lower_gamma_form(Expr call) {
    const Expr s = call->args[0];
    if (s == s->cx->zero)
        return by_formula(call, "#2*hyper([1, 1], [2, 2], -#2) - euler_gamma - log(#2)");
    if (is_integer_between(s, -LARGEST_ORDER, -1))
        return by_formula(call, "(gamma(#1 + 1, #2) - #2^#1*exp(-#2))/#1");
    return by_formula(call, "gamma(#1) - #2^#1*hyper([#1], [#1 + 1], -#2)/#1");
}

/* z F(1, ..., 1; 2, ..., 2; z) */
static Expr polylog_near_zero(Expr z, size_t n) {
    Expr ones[LARGEST_ORDER + 1], twos[LARGEST_ORDER + 1];
    for (size_t i = 0; i <= n; i++) {
        ones[i] = z->cx->one;
        twos[i] = ex_int(z->cx, 2);
    }
    return ex_mul(z, ex_call(FN_HYPER, (Expr[]){ex_call(FN_LIST, ones, n + 1), ex_call(FN_LIST, twos, n), z}, 3));
}

/* Li_n(z) + (-1)^n Li_n(1/z) = -L^n/n! + 2 sum of Li_k(-1) L^(n-k)/(n-k)! over even k > 0, with L = log(-z). */
static Expr polylog_inverted(Witness *w, Expr call, int64_t n) {
    Ctx *cx = w->cx;
    const Expr log = by_formula(call, "log(-#2)");
    Expr sum = by_formula(call, "-(-1)^#1*polylog(#1, 1/#2)"), power = cx->one;
    for (int64_t k = n; k > 0; k--) {
        if (k % 2 == 0)
            sum = ex_add(
                sum, EX_PRODUCT(cx, ex_int(cx, 2), power, value_at(w, call, (Expr[]){ex_int(cx, k), cx->minus_one})));
        power = EX_PRODUCT(cx, power, log, ex_ratio(cx, 1, n - k + 1));
    }
    return ex_sub(sum, power);
}

/* Gamma(a) Gamma(b)/(Gamma(c) Gamma(d)), which is zero at a pole of the denominator. */
static Expr gamma_ratio(Witness *w, Expr a, Expr b, Expr c, Expr d) {
    const Expr gamma = ex_call1(FN_GAMMA, w->cx->pi);
    if (is_integer_between(c, -INT32_MAX, 0) || is_integer_between(d, -INT32_MAX, 0))
        return w->cx->zero;
    return ex_div(ex_mul(value_at(w, gamma, &a), value_at(w, gamma, &b)),
                  ex_mul(value_at(w, gamma, &c), value_at(w, gamma, &d)));
}

/* The connection formulas of DLMF 15.8.2 and 15.8.4; NULL where the exponents differ by an integer. */
static Expr connected_2f1(Witness *w, Expr call, unsigned where) {
    Ctx *cx = w->cx;
    const Expr a = call->args[0], b = call->args[1], c = call->args[2], z = call->args[3];
    const Expr gap = plain_constant(w, ex_sub(b, a)), excess = plain_constant(w, ex_sub(c, ex_add(a, b)));
    const Expr after_a = plain_constant(w, ex_sub(c, a)), after_b = plain_constant(w, ex_sub(c, b));
    if (!(where & GOES_TO_SINGULARITY) && !ex_is_integer(gap))
        return FORMULA(cx,
                       "#5*(-#4)^-#1*hyp2f1(#1, #1 - #3 + 1, #1 - #2 + 1, 1/#4) + "
                       "#6*(-#4)^-#2*hyp2f1(#2, #2 - #3 + 1, #2 - #1 + 1, 1/#4)",
                       a, b, c, z, gamma_ratio(w, c, gap, b, after_a), gamma_ratio(w, c, ex_neg(gap), a, after_b));
    if (!(where & GOES_TO_INFINITY) && !ex_is_integer(excess))
        return FORMULA(
            cx, "#6*hyp2f1(#1, #2, 1 - #5, 1 - #4) + #7*(1 - #4)^#5*hyp2f1(#3 - #1, #3 - #2, 1 + #5, 1 - #4)", a, b, c,
            z, excess, gamma_ratio(w, c, excess, after_a, after_b), gamma_ratio(w, c, ex_neg(excess), a, b));
    return NULL;
}

/* For a large amplitude, by sn(u + I K') = 1/(k sn(u)). With s = 1/(sqrt(m) sin(phi)), an even a and an odd b,
 *     F(phi) = +-F(asin(s)) + a K + b I K',
 *     E(phi) = +-(E(asin(s)) + sqrt(1 - s^2) sqrt(1 - m s^2)/s) + a E + b I (K' - E').
 * That some such integers exist is known; which they are, and the sign, is read off the value of F. */
static Expr shifted_elliptic(Witness *w, Expr call) {
    Ctx *cx = w->cx;
    witness_use_full_bits(w);
    const Expr m = call->args[1];
    const Expr s = by_formula(call, call->args[0]->fn == FN_ASIN ? "1/(sqrt(#2)*sin(#1))"
                                                                 : "2*#9/(sqrt(#2)*(exp(#9*#1) - exp(-#9*#1)))");
    const Expr real_period = FORMULA(cx, "elliptic_k(#1)", m),
               other_period = FORMULA(cx, "#2*elliptic_k(1 - #1)", m, cx->i);
    const acb_srcptr ratio = witness_value(w, ex_div(other_period, real_period));
    for (int sign = -1; sign <= 1; sign += 2) {
        const Expr near = FORMULA(cx, "#1*elliptic_f(asin(#2), #3)", ex_int(cx, sign), s, m);
        const Expr shift = ex_sub(ex_call2(FN_ELLIPTIC_F, call->args[0], m), near);
        const acb_srcptr periods = witness_value(w, ex_div(shift, real_period));
        const double b = round(ball_imaginary(periods) / ball_imaginary(ratio)),
                     a = round(ball_real(periods) - b * ball_real(ratio));
        if (!(fabs(a) + fabs(b) < INT32_MAX))
            break;
        const Expr counts[] = {ex_int(cx, (int64_t)a), ex_int(cx, (int64_t)b)};
        const Expr lattice_point = ex_add(ex_mul(counts[0], real_period), ex_mul(counts[1], other_period));
        if (!ball_is_below(witness_value(w, ex_sub(shift, lattice_point)), -w->bits / 4))
            continue;
        if (call->fn == FN_ELLIPTIC_F)
            return ex_add(near, lattice_point);
        return FORMULA(cx,
                       "#1*(elliptic_e(asin(#2), #3) + sqrt(1 - #2^2)*sqrt(1 - #3*#2^2)/#2) + #4*elliptic_e(#3) + "
                       "#5*#6*(elliptic_k(1 - #3) - elliptic_e(1 - #3))",
                       ex_int(cx, sign), s, m, counts[0], counts[1], cx->i);
    }
    return NULL;
}

static Expr other_form(Witness *w, Expr call, unsigned where) {
    const LocalForm *forms = record_of(call->fn)->near;
    for (size_t i = 0; i < LOCAL_FORMS && !is_logarithmic_bessel(call, where); i++)
        if (forms[i].where & where)
            return by_formula(call, forms[i].formula);
    if (call->fn == FN_GAMMA_UPPER && (where & GOES_TO_TROUBLE))
        return lower_gamma_form(call);
    const Expr connected = call->fn == FN_HYP2F1 && (where & GOES_TO_TROUBLE) ? connected_2f1(w, call, where) : NULL;
    const Expr leading = connected ? NULL : leading_terms(w, call, where);
    if (connected || leading)
        return connected ? connected : leading;
    if ((call->fn == FN_ELLIPTIC_F || call->fn == FN_ELLIPTIC_E) && (where & GOES_TO_INFINITY))
        return has_parameter(w, call) || witness_is_real(w, call->args[0]) ? NULL : shifted_elliptic(w, call);
    if (call->fn != FN_POLYLOG || !is_integer_between(call->args[0], 2, LARGEST_ORDER))
        return NULL;
    if (where & GOES_TO_ZERO)
        return polylog_near_zero(call->args[1], (size_t)call->args[0]->value.num);
    return where & (GOES_TO_INFINITY | GOES_TO_CUT) ? polylog_inverted(w, call, call->args[0]->value.num) : NULL;
}

/* A function is continuous from above its cuts. */
typedef struct {
    unsigned where;
    bool is_below_cut;
} Approach;

static Approach approach_of(Witness *w, Expr call, Expr t, LimitFinder *limit_of) {
    Approach approach = {GOES_ANYWHERE, false};
    for (size_t i = 0; i < call->count; i++) {
        const Limit limit = limit_of(w, call->args[i], t);
        if (limit.kind != LIMIT_FINITE)
            return (Approach){GOES_ANYWHERE | (limit.kind == LIMIT_INFINITE ? GOES_TO_INFINITY : 0), false};
        if (ex_has(call->args[i], t) && witness_is_zero(w, limit.value))
            approach.where |= GOES_TO_ZERO;
    }
    const Singularities singularities = own_singularities(call);
    for (size_t i = 0; i < singularities.count; i++) {
        const Singularity *one = &singularities.at[i];
        const Limit limit = limit_of(w, one->expr, t);
        if (limit.kind != LIMIT_FINITE || !ex_has(one->expr, t) ||
            (one->unless_positive &&
             arb_is_positive(acb_realref(witness_glance(w, limit_of(w, one->unless_positive, t).value)))))
            continue;
        const acb_srcptr end = witness_value(w, limit.value), nearby = witness_value(w, one->expr);
        if (witness_is_zero(w, limit.value)) {
            approach.where |= GOES_TO_SINGULARITY;
        } else if (one->kind == SINGULAR_ON_CUT && acb_is_real(end) && arb_is_negative(acb_realref(end)) &&
                   !arb_contains_zero(acb_imagref(nearby))) {
            approach.where |= GOES_TO_CUT;
            approach.is_below_cut = approach.is_below_cut || arb_is_negative(acb_imagref(nearby));
        }
    }
    return approach;
}

static Expr localise_call(Localising *localising, Expr call) {
    Witness *w = localising->w;
    const bool is_wave = call->fn == FN_SIN || call->fn == FN_COS;
    if (is_wave && !arb_contains_zero(acb_imagref(witness_glance(w, call->args[0]))) &&
        localising->limit_of(w, call->args[0], localising->t).kind != LIMIT_FINITE)
        return through_exp_and_log(call);
    if (is_wave || call->fn == FN_LOG)
        return call;
    if (record_of(call->fn)->function_class >= CLASS_ROOT_SUM || record_of(call->fn)->kinks)
        ctx_fail(w->cx, FAULT_MATH, "a limit of a function without a series is needed");
    const Expr always = other_form(w, call, GOES_ANYWHERE);
    const Approach approach = always ? (Approach){0} : approach_of(w, call, localising->t, localising->limit_of);
    const Expr other = always ? always : other_form(w, call, approach.where);
    if (!other && (approach.where & GOES_TO_INFINITY))
        ctx_fail(w->cx, FAULT_MATH, "the behaviour of %s at infinity is not known", record_of(call->fn)->plain);
    if (!other && approach.is_below_cut)
        ctx_fail(w->cx, FAULT_MATH, "the jump of %s across its cut is not known", record_of(call->fn)->plain);
    ctx_check_stack(w->cx);
    return other ? rewrite(other, &localising->rewriter) : call;
}

/* The amplitude asin(u) of a large real u lies on the edge of a strip, which its logarithmic form would hide. The
 * shift then depends only on the signs of u, m and 1 - m. NULL for any other call. */
static Expr elliptic_of_large_sine(const Localising *localising, Expr call) {
    Witness *w = localising->w;
    if ((call->fn != FN_ELLIPTIC_F && call->fn != FN_ELLIPTIC_E) || call->args[0]->fn != FN_ASIN ||
        ex_has(call->args[1], localising->t))
        return NULL;
    const Expr u = call->args[0]->args[0], m = call->args[1];
    const Limit limit = localising->limit_of(w, u, localising->t);
    if (limit.kind != LIMIT_INFINITE || has_small_quantity(limit.value))
        return NULL;
    if (has_parameter(w, call) &&
        !(acb_is_real(witness_glance(w, u)) && witness_is_real(w, m) && witness_sign(w, limit.value) &&
          witness_sign(w, m) && witness_sign(w, ex_add_int(m, -1))))
        return NULL;
    return shifted_elliptic(w, call);
}

static Expr skip_known(Rewriter *self, Expr e) {
    Localising *localising = (Localising *)self;
    if (!e->heads || !ex_has(e, localising->t))
        return e;
    const Expr known = map_get(&localising->done, e), shifted = known ? NULL : elliptic_of_large_sine(localising, e);
    return shifted ? map_put(&localising->done, e, rewrite(shifted, self)) : known;
}

static Expr localise(Rewriter *self, Expr e) {
    Localising *localising = (Localising *)self;
    if (e->kind != EX_CALL || !ex_has(e, localising->t))
        return e;
    const Expr local = map_get(&localising->done, e) ? map_get(&localising->done, e) : localise_call(localising, e);
    map_put(&localising->done, local, local);
    return map_put(&localising->done, e, local);
}

Expr in_local_form(Witness *w, Expr e, Expr t, LimitFinder *limit_of) {
    Localising localising = {{skip_known, localise}, w, t, limit_of, {0}};
    return rewrite(e, &localising.rewriter);
}
