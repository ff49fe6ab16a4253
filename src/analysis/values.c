#include "analysis/values.h"

#include "analysis/gamma_values.h"
#include "analysis/log_values.h"
#include "analysis/series_values.h"
#include "core/substitute.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "syntax/template.h"

#include <math.h>

enum { LARGEST_SIMPLIFIED = 200, LOG2_LARGEST_INTEGER = 20 };

Expr plain_constant(Witness *w, Expr constant) {
    if (constant->count == 0 || ex_is_call(constant, FN_LIST) || constant->size > LARGEST_SIMPLIFIED)
        return constant;
    const acb_srcptr value = witness_value(w, constant);
    if (ball_is_nearly_integer(value, w->bits) && ball_is_below(value, LOG2_LARGEST_INTEGER)) {
        const Expr integer = ex_int(w->cx, lround(ball_real(value)));
        if (witness_proves_zero(w, ex_sub(constant, integer)))
            return integer;
    }
    const Expr joined = together(constant), expanded = transform_or_keep(constant, expand, 4 * LARGEST_SIMPLIFIED);
    const Expr shorter = expanded->size < joined->size ? expanded : joined;
    return shorter->size < constant->size ? shorter : constant;
}

Expr real_part(Witness *w, Expr z) {
    Ctx *cx = w->cx;
    if (witness_stays_real(w, z) || witness_stays_real(w, ex_mul(cx->i, z)))
        return witness_is_real(w, z) ? z : cx->zero;
    z = has_parameter(w, z) ? witness_split_roots(w, z) : z;
    const Expr real = plain_constant(w, ex_mul(cx->half, ex_add(z, substitute(z, cx->i, ex_neg(cx->i)))));
    if (!witness_stays_real(w, real) || !witness_stays_real(w, expand(ex_mul(cx->i, ex_sub(z, real)))))
        ctx_fail(cx, FAULT_MATH, "the real part of an exponent is not known");
    return real;
}

Polar polar_form(Witness *w, Expr constant) {
    Ctx *cx = w->cx;
    const bool is_real = witness_is_real(w, constant);
    const Expr along_axis = is_real ? constant : ex_div(constant, cx->i);
    if (!is_real && !witness_is_real(w, along_axis)) {
        if (has_parameter(w, constant)) /* either part can keep it off the cut */
            witness_sign(w, real_part(w, ball_real(witness_value(w, constant)) > 0 ? constant : expand(along_axis)));
        return (Polar){plain_constant(w, constant), cx->zero};
    }
    const int sign = witness_sign(w, along_axis);
    return (Polar){plain_constant(w, ex_distribute_number(ex_scale(along_axis, rat_int(sign)))),
                   is_real ? ex_int(cx, sign < 0) : ex_ratio(cx, sign, 2)};
}

/* Of a positive number, so that log(4) and log(1/2) meet as multiples of log(2). */
static Expr log_of_modulus(Expr modulus) {
    Ctx *cx = modulus->cx;
    if (modulus->kind == EX_POW && (ex_is_number(modulus->args[0]) || modulus->args[0] == cx->e) && !modulus->symbols &&
        modulus->args[0] != cx->minus_one && ex_is_number(modulus->args[1]))
        return ex_mul(modulus->args[1], log_of_modulus(modulus->args[0]));
    if (!ex_is_number(modulus) || rat_sign(modulus->value) <= 0 || modulus == cx->one)
        return ex_call1(FN_LOG, modulus);
    if (rat_compare(modulus->value, rat_int(1)) < 0)
        return ex_neg(log_of_modulus(ex_pow_int(modulus, -1)));
    Rat root;
    for (int64_t n = 2; n <= 7; n++)
        if (rat_root(cx, modulus->value, n, &root))
            return ex_scale(log_of_modulus(ex_number(cx, root)), rat_int(n));
    return ex_call1(FN_LOG, modulus);
}

Expr polar_log(Polar z) {
    Ctx *cx = z.modulus->cx;
    return ex_add(log_of_modulus(z.modulus), EX_PRODUCT(cx, z.turns, cx->i, cx->pi));
}

Expr polar_power(Polar z, Expr exponent) {
    Ctx *cx = exponent->cx;
    return ex_mul(ex_pow(z.modulus, exponent), ex_pow(cx->minus_one, ex_mul(z.turns, exponent)));
}

/* Beyond 1, atanh(z) = atanh(1/z) - sign(z) pi I/2. */
static Expr atanh_value(Witness *w, Expr z) {
    Ctx *cx = w->cx;
    if (z == cx->zero || !witness_is_real(w, z) || fabs(ball_real(witness_value(w, z))) <= 1 ||
        witness_sign(w, FORMULA(cx, "#1^2 - 1", z)) <= 0)
        return ex_call1(FN_ATANH, z);
    return FORMULA(cx, "atanh(#1) - #2*pi*#3/2", plain_constant(w, ex_pow_int(z, -1)), ex_int(cx, witness_sign(w, z)),
                   cx->i);
}

static Expr known_value(Witness *w, FunctionId fn, const Expr *p) {
    Ctx *cx = w->cx;
    switch (fn) {
    case FN_ATANH:
        return atanh_value(w, p[0]);
    case FN_GAMMA:
        return ex_is_integer(p[0]) && rat_sign(p[0]->value) <= 0 ? NULL : gamma_family_value(ex_call1(fn, p[0]));
    case FN_CI:
        return arb_is_negative(acb_imagref(witness_value(w, p[0]))) && !has_parameter(w, p[0])
                   ? FORMULA(cx, "Ci(-#1) - pi*#2", p[0], cx->i)
                   : NULL;
    case FN_ERFC:
        return p[0] == cx->zero ? cx->one : NULL;
    case FN_POLYLOG:
        return p[1] == cx->one || p[1] == cx->minus_one ? polylog_at_special_point(ex_call(fn, p, 2)) : NULL;
    case FN_ELLIPTIC_F:
    case FN_ELLIPTIC_E:
        if (ex_looks_negative(p[0]) && p[0]->kind != EX_ADD && witness_is_real(w, p[0]))
            return ex_neg(value_at(w, ex_call2(fn, ex_neg(p[0]), p[1]), (Expr[]){ex_neg(p[0]), p[1]}));
        return p[0] == ex_mul(cx->half, cx->pi) ? ex_call1(fn == FN_ELLIPTIC_F ? FN_COMPLETE_K : FN_COMPLETE_E, p[1])
                                                : NULL;
    case FN_ELLIPTIC_PI:
        return p[1] == cx->zero ? p[1] : NULL;
    case FN_HYP2F1:
        return p[3] == cx->one && witness_sign(w, ex_sub(p[2], ex_add(p[0], p[1]))) > 0
                   ? named_hypergeometric(ex_call(fn, p, 4))
                   : NULL;
    case FN_HYPER:
        return p[2] == cx->zero ? cx->one : NULL;
    case FN_APPELL_F1:
        return p[4] == cx->zero && p[5] == cx->zero ? cx->one : NULL;
    default:
        return NULL;
    }
}

Expr value_at(Witness *w, Expr call, const Expr *args) {
    Expr *plain = NEW(w->cx, Expr, call->count);
    for (size_t i = 0; i < call->count; i++)
        plain[i] = ex_distribute_number(plain_constant(w, args[i]));
    const Expr known = known_value(w, call->fn, plain);
    return known ? known : ex_rebuild(call, plain);
}
