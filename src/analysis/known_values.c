/* The values of single calls, by identities that hold wherever the call is defined. */
#include "analysis/values.h"

#include "analysis/assume.h"
#include "analysis/bessel_values.h"
#include "analysis/gamma_values.h"
#include "analysis/log_values.h"
#include "analysis/series_values.h"
#include "analysis/sign.h"
#include "core/substitute.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

enum { FARTHEST_SHIFT = 12, EXPANSION_ALLOWANCE = 4000 };

Expr without_quarter_turns(Expr call) {
    static const char *const turned[MEMBERS] = {"cos(#1)", "-sin(#1)", "-cot(#1)", "-tan(#1)", "-csc(#1)", "sec(#1)"};
    Ctx *cx = call->cx;
    if (!ex_is_one_of(call, HEADS_TRIG) || !(call->args[0]->heads & HEAD_CONSTANT))
        return call;
    const Expr angle = transform_or_keep(call->args[0], expand, EXPANSION_ALLOWANCE);
    const ExprSpan terms = ex_terms(&angle);
    for (size_t i = 0; i < terms.count; i++) {
        const Rat quarters = rat_mul(cx, ex_coefficient(terms.at[i]), rat_int(2));
        if (ex_without_coefficient(terms.at[i]) != cx->pi || !rat_is_small(quarters) ||
            (quarters.den != 1 && terms.count > 1))
            continue;
        const int64_t k = rat_floor(cx, quarters).num;
        Expr result = ex_call1(call->fn, cx->slot);
        for (int64_t j = 0; j < (k % 4 + 4) % 4; j++) {
            const Expr function = ex_without_coefficient(result);
            result = ex_scale(FORMULA(cx, turned[record_of(function->fn)->member], cx->slot), ex_coefficient(result));
        }
        return substitute(result, cx->slot, ex_sub(angle, ex_scale(cx->pi, rat_ratio(cx, k, 2))));
    }
    return call;
}

/* gamma(a + 1, z) = a gamma(a, z) + z^a exp(-z) leads from the complementary error function and from E1. */
static Expr incomplete_gamma_value(Expr call, Expr a, Expr z) {
    Ctx *cx = a->cx;
    if (!ex_is_number(a) || a->value.den < 1 || a->value.den > 2 || a->value.num > FARTHEST_SHIFT ||
        a->value.num < -FARTHEST_SHIFT || z == cx->zero)
        return call;
    if (a == cx->zero || a == cx->half || a == cx->one)
        return FORMULA(cx, a == cx->one ? "exp(-#1)" : a == cx->half ? "sqrt(pi)*erfc(sqrt(#1))" : "expint(1, #1)", z);
    if (a->value.num > 0)
        return FORMULA(cx, "#1*#3 + #2^#1*exp(-#2)", ex_add_int(a, -1), z,
                       incomplete_gamma_value(call, ex_add_int(a, -1), z));
    return FORMULA(cx, "(#3 - #2^#1*exp(-#2))/#1", a, z, incomplete_gamma_value(call, ex_add_int(a, 1), z));
}

/* At the branch point, m sin(phi)^2 = 1, the integral is a complete one of the reciprocal parameter: DLMF 19.7.4. */
static Expr elliptic_at_branch_point(Expr call) {
    Ctx *cx = call->cx;
    const Expr phi = call->args[0], quarter = ex_mul(cx->half, cx->pi);
    if (call->fn == FN_ELLIPTIC_PI || !is_within(ex_sub(quarter, phi), RANGE_POSITIVE) ||
        !is_within(ex_add(quarter, phi), RANGE_POSITIVE) ||
        !is_zero(FORMULA(cx, "#2*sin(#1)^2 - 1", phi, call->args[1])))
        return call;
    return FORMULA(
        cx, call->fn == FN_ELLIPTIC_F ? "#1*elliptic_k(#1^2)" : "(elliptic_e(#1^2) - (1 - #1^2)*elliptic_k(#1^2))/#1",
        ex_call1(FN_SIN, phi));
}

/* An amplitude of k pi/2 gives k complete integrals. */
static Expr elliptic_value(Expr call) {
    Ctx *cx = call->cx;
    const Expr amplitude = call->args[call->count - 2], m = call->args[call->count - 1];
    const Expr quarter = ex_mul(cx->half, cx->pi), k = expand(ex_div(amplitude, quarter));
    if (!ex_is_integer(k))
        return elliptic_at_branch_point(call);
    if (call->fn == FN_ELLIPTIC_PI)
        return ex_mul(k, ex_call(FN_ELLIPTIC_PI, (Expr[]){call->args[0], quarter, m}, 3));
    return ex_mul(k, with_known_values(ex_call1(call->fn == FN_ELLIPTIC_F ? FN_COMPLETE_K : FN_COMPLETE_E, m)));
}

/* A named function is worth a formula of a few times the length. */
static Expr unless_too_long(Expr call, Expr named) {
    return named == call || named->size > 160 + 8 * call->size ? call : with_known_values(named);
}

static Expr known_value(Rewriter *self, Expr call) {
    (void)self;
    Ctx *cx = call->cx;
    const Expr *p = call->args;
    if (call->kind != EX_CALL)
        return call;
    switch (call->fn) {
    case FN_POLYLOG:
        return polylog_at_special_point(call);
    case FN_GAMMA_UPPER:
        return incomplete_gamma_value(call, p[0], p[1]);
    case FN_ABS:
        return ex_looks_negative(p[0]) || rat_is(ex_coefficient(p[0]), 1)
                   ? call
                   : ex_scale(ex_call1(FN_ABS, ex_without_coefficient(p[0])), ex_coefficient(p[0]));
    case FN_LEGENDRE_P:
    case FN_CHEBYSHEV_T:
        return p[1] == cx->minus_one && is_within(p[0], RANGE_SIGNS) &&
                       (call->fn == FN_CHEBYSHEV_T || is_within(p[0], RANGE_NONNEGATIVE))
                   ? ex_pow(p[1], p[0])
                   : call;
    case FN_ERFC:
        return p[0] == cx->zero ? cx->one : call;
    case FN_ELLIPTIC_F:
    case FN_ELLIPTIC_E:
    case FN_ELLIPTIC_PI:
        return elliptic_value(call);
    case FN_COMPLETE_K:
    case FN_COMPLETE_E:
        return p[0] == cx->zero ? ex_mul(cx->half, cx->pi) : p[0] == cx->one && call->fn == FN_COMPLETE_E ? p[0] : call;
    case FN_HYP2F1:
        if (p[3] == cx->one && proved_sign(ex_sub(p[2], ex_add(p[0], p[1]))) != SIGN_POSITIVE)
            return call;
        /* fall through */
    case FN_HYPER:
    case FN_HYPER_U: {
        const Expr named = named_hypergeometric(call);
        return named->heads & HEADS_HYPERGEOMETRIC ? ex_smaller(call, named) : unless_too_long(call, named);
    }
    default:
        return gamma_family_value(without_quarter_turns(unless_too_long(call, bessel_family_value(call))));
    }
}

static Expr skip_plain(Rewriter *self, Expr e) {
    (void)self;
    if (e->kind == EX_POW && ex_is_call(e->args[0], FN_GAMMA))
        return with_gamma_values(e); /* it may be the reciprocal of a pole */
    return e->heads & HEADS_FUNCTIONS && !ex_is_one_of(e, HEAD_ROOTSUM | HEAD_INTEGRAL) ? NULL : e;
}

Expr with_known_values(Expr e) {
    return rewrite(e, &(Rewriter){skip_plain, known_value});
}
