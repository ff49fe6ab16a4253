#include "poly/deflate.h"

#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/zero.h"

static Expr ratio_of(Expr a, Expr b) {
    if (ex_is_number(a) != ex_is_number(b))
        return NULL;
    return as_number(ex_div(a, b));
}

/* Narrows *n to a divisor of every exponent of x in `e`. */
static bool narrow(Expr e, Expr x, Expr *n) {
    if (!ex_has(e, x))
        return true;
    ctx_spend(e->cx, 1);
    const Expr exponent = power_of(e, x);
    if (!exponent) {
        for (size_t i = 0; i < e->count; i++)
            if (!narrow(e->args[i], x, n))
                return false;
        return true;
    }
    if (!*n)
        *n = exponent;
    const Expr ratio = exponent == *n ? e->cx->one : ratio_of(exponent, *n);
    if (ratio)
        *n = ex_distribute_number(ex_scale(*n, rat_gcd(e->cx, ratio->value, rat_int(1))));
    return ratio != NULL;
}

Expr common_power(Expr e, Expr x) {
    Expr n = NULL;
    if (!narrow(e, x, &n) || !n)
        return NULL;
    return ex_looks_negative(n) ? ex_distribute_number(ex_neg(n)) : n;
}

typedef struct {
    Rewriter rewriter;
    Expr x, n;
} Deflation;

static Expr deflate_power(Rewriter *self, Expr e) {
    const Deflation *deflation = (const Deflation *)self;
    if (!ex_has(e, deflation->x))
        return e;
    const Expr exponent = power_of(e, deflation->x);
    if (!exponent)
        return NULL;
    const Expr k = ratio_of(exponent, deflation->n);
    if (!k || !ex_is_integer(k))
        ctx_decline(e->cx);
    return ex_pow(deflation->x, k);
}

Expr deflate(Expr e, Expr x, Expr n) {
    Deflation deflation = {{deflate_power, NULL}, x, n};
    return n == e->cx->one && !e->heads ? e : rewrite(e, &deflation.rewriter);
}

MonomialSplit split_monomial(Expr e, Expr x) {
    const ExprSpan factors = ex_factors(&e);
    for (size_t i = 0; i < factors.count; i++)
        if (power_of(factors.at[i], x))
            return (MonomialSplit){ex_exponent(factors.at[i]), ex_div(e, factors.at[i])};
    return (MonomialSplit){e->cx->zero, e};
}

Expr with_one_monomial(Expr e, Expr x) {
    const MonomialSplit split = split_monomial(e, x);
    const ExprSpan factors = ex_factors(&split.rest);
    for (size_t i = 0; i < factors.count && ex_is_integer(split.exponent); i++) {
        const Expr power = factors.at[i];
        const Split base = ex_split_product(ex_base(power), x);
        if (base.dependent == x && !ex_has(ex_exponent(power), x))
            return EX_PRODUCT(x->cx, ex_div(split.rest, power), ex_pow(base.constant, ex_neg(split.exponent)),
                              ex_pow(ex_base(power), ex_add(ex_exponent(power), split.exponent)));
    }
    return e;
}
