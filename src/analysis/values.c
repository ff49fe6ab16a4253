#include "analysis/values.h"

#include "core/substitute.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "syntax/template.h"

#include <math.h>

enum { LARGEST_ORDER = 64, LARGEST_SIMPLIFIED = 200, LOG2_LARGEST_INTEGER = 20, TIDYING_ALLOWANCE = 200000 };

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

static bool is_order(Expr e, int64_t denominator) {
    return ex_is_number(e) && e->value.den == denominator && e->value.num >= -LARGEST_ORDER &&
           e->value.num <= LARGEST_ORDER;
}

/* Gamma(s + 1) = s Gamma(s) brings a number to between 0 and 1. */
static Expr gamma_value(Expr s) {
    Ctx *cx = s->cx;
    if (s == cx->one || s == cx->half)
        return s == cx->one ? s : ex_sqrt(cx->pi);
    if (!is_order(s, ex_is_number(s) ? s->value.den : 1) || s->value.den == 0)
        return ex_call1(FN_GAMMA, s);
    if (s->value.num > s->value.den)
        return ex_mul(ex_add_int(s, -1), gamma_value(ex_add_int(s, -1)));
    return s->value.num <= 0 ? ex_div(gamma_value(ex_add_int(s, 1)), s) : ex_call1(FN_GAMMA, s);
}

/* For even n, (n + 1) zeta(n) = 2 sum of zeta(k) zeta(n - k) over even k. */
static Expr zeta_value(Expr n) {
    Ctx *cx = n->cx;
    if (!is_order(n, 1) || n->value.num < 2 || n->value.num % 2)
        return ex_call1(FN_ZETA, n);
    Expr values[LARGEST_ORDER + 1] = {[2] = FORMULA(cx, "#1^2/6", cx->pi)};
    for (int64_t m = 4; m <= n->value.num; m += 2) {
        values[m] = cx->zero;
        for (int64_t k = 2; k < m; k += 2)
            values[m] = ex_add(values[m], EX_PRODUCT(cx, ex_ratio(cx, 2, m + 1), values[k], values[m - k]));
    }
    return values[n->value.num];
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

/* 2F1(a, b; c; 1), by Gauss's sum. */
static Expr gauss_sum(Expr a, Expr b, Expr c) {
    const Expr first = ex_sub(c, a), second = ex_sub(c, b);
    if ((ex_is_integer(first) && rat_sign(first->value) <= 0) ||
        (ex_is_integer(second) && rat_sign(second->value) <= 0))
        return a->cx->zero;
    return ex_div(ex_mul(gamma_value(c), gamma_value(ex_sub(first, b))),
                  ex_mul(gamma_value(first), gamma_value(second)));
}

static Expr known_value(Witness *w, FunctionId fn, const Expr *p) {
    Ctx *cx = w->cx;
    switch (fn) {
    case FN_ATANH:
        return atanh_value(w, p[0]);
    case FN_GAMMA:
        return gamma_value(p[0]);
    case FN_CI:
        return arb_is_negative(acb_imagref(witness_value(w, p[0]))) && !has_parameter(w, p[0])
                   ? FORMULA(cx, "Ci(-#1) - pi*#2", p[0], cx->i)
                   : NULL;
    case FN_ERFC:
        return p[0] == cx->zero ? cx->one : NULL;
    case FN_POLYLOG:
        return p[1] == cx->one         ? zeta_value(p[0])
               : p[1] == cx->minus_one ? FORMULA(cx, "(2^(1 - #1) - 1)*#2", p[0], zeta_value(p[0]))
                                       : NULL;
    case FN_ELLIPTIC_F:
    case FN_ELLIPTIC_E:
        if (ex_looks_negative(p[0]) && p[0]->kind != EX_ADD && witness_is_real(w, p[0]))
            return ex_neg(value_at(w, ex_call2(fn, ex_neg(p[0]), p[1]), (Expr[]){ex_neg(p[0]), p[1]}));
        return p[0] == ex_mul(cx->half, cx->pi) ? ex_call1(fn == FN_ELLIPTIC_F ? FN_COMPLETE_K : FN_COMPLETE_E, p[1])
                                                : NULL;
    case FN_ELLIPTIC_PI:
        return p[1] == cx->zero ? p[1] : NULL;
    case FN_HYP2F1:
        return p[3] == cx->one && witness_sign(w, ex_sub(p[2], ex_add(p[0], p[1]))) > 0 ? gauss_sum(p[0], p[1], p[2])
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

/* (-1)^r = cos(pi r) + I sin(pi r), where those are radicals; and the sine and cosine of I y by exp(y). */
static Expr rectangular_form(Rewriter *self, Expr e) {
    (void)self;
    if (!(e->heads & HEAD_RADICAL) || e == e->cx->i)
        return e;
    const Expr y = e->fn == FN_SIN || e->fn == FN_COS ? ex_div(e->args[0], e->cx->i) : NULL;
    if (y && !occurs_in(y, e->cx->i) && occurs_in(e, e->cx->i))
        return FORMULA(e->cx, e->fn == FN_SIN ? "#2*(exp(#1) - exp(-#1))/2" : "(exp(#1) + exp(-#1))/2", y, e->cx->i);
    if (ex_base(e) != e->cx->minus_one || !ex_is_number(ex_exponent(e)))
        return NULL;
    const Expr form = FORMULA(e->cx, "cos(pi*#1) + #2*sin(pi*#1)", ex_exponent(e), e->cx->i);
    return form->heads & HEADS_TRIG ? e : form;
}

/* A form without local symbols is worth most, and then one without I. */
static size_t cost_of(const Witness *w, Expr e) {
    return (size_t)e->size * (has_local(w, e) ? 1024 : 1) * (occurs_in(e, w->cx->i) ? 2 : 1);
}

Expr shortest_form(Witness *w, Expr value) {
    const Expr starts[] = {value, rewrite(value, &(Rewriter){rectangular_form, NULL})};
    for (size_t i = 0; i < (starts[0] == starts[1] ? 1 : 2); i++) {
        const Expr expanded = transform_or_keep(starts[i], expand, TIDYING_ALLOWANCE);
        const Expr forms[] = {expanded, transform_or_keep(expanded, together, TIDYING_ALLOWANCE),
                              transform_or_keep(starts[i], together, TIDYING_ALLOWANCE)};
        for (size_t j = 0; j < COUNT_OF(forms); j++)
            value = cost_of(w, forms[j]) < cost_of(w, value) ? forms[j] : value;
    }
    return value;
}
