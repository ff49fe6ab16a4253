#include "methods/algebraic/sparse_words.h"

#include "analysis/sign.h"
#include "poly/collect.h"
#include "poly/upoly.h"
#include "poly/zero.h"

/* The terms of the base of a factor, if they are monomials and the exponent is free of x; otherwise NULL. */
static const Collected *monomials_of(Expr power, Expr x) {
    const Expr base = ex_base(power);
    if (base->kind == EX_CALL || ex_has(ex_exponent(power), x))
        return NULL;
    const Collected *sum = collect(base, x);
    for (size_t i = 0; i < sum->count; i++)
        if (!power_of(sum->terms[i].part, x))
            return NULL;
    return sum->count > 0 ? sum : NULL;
}

static Expr exponent_at(const Collected *sum, size_t i) {
    return ex_exponent(sum->terms[i].part);
}

/* Narrows *n, which is NULL at first, to the largest exponent of which both it and k are positive multiples. */
static bool narrow_period(Expr *n, Expr k) {
    if (!*n || *n == k) {
        *n = k;
        return true;
    }
    const Expr ratio = ex_is_number(k) == ex_is_number(*n) ? as_number(ex_div(k, *n)) : NULL;
    if (!ratio || rat_sign(ratio->value) <= 0)
        return false;
    *n = ex_distribute_number(ex_scale(*n, rat_gcd(k->cx, ratio->value, rat_int(1))));
    return true;
}

static Expr period_of(Expr u, Expr x) {
    const ExprSpan factors = ex_factors(&u);
    Expr n = NULL;
    for (size_t i = 0; i < factors.count; i++) {
        if (power_of(factors.at[i], x))
            continue;
        const Collected *sum = monomials_of(factors.at[i], x);
        if (!sum)
            return NULL;
        for (size_t j = 0; j < sum->count; j++)
            if (!narrow_period(&n, exponent_at(sum, j)))
                return NULL;
    }
    return n == x->cx->one ? NULL : n;
}

bool word_periodic(const WordCall *call) {
    return period_of(call->args[0], call->x) != NULL;
}

Expr word_period(const WordCall *call) {
    return period_of(call->args[0], call->x);
}

bool word_natural_powers(const WordCall *call) {
    const ExprSpan factors = ex_factors(&call->args[0]);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr p = ex_exponent(factors.at[i]);
        if (!power_of(factors.at[i], call->x) &&
            (!ex_is_integer(p) || rat_sign(p->value) < 0 || !monomials_of(factors.at[i], call->x)))
            return false;
    }
    return true;
}

static bool seems_less(Expr a, Expr b) {
    if (ex_is_number(a) && ex_is_number(b))
        return rat_compare(a->value, b->value) < 0;
    return apparent_sign(b == a->cx->zero ? a : ex_sub(a, b)) == SIGN_NEGATIVE;
}

/* The exponent of x that seems lowest in the sum. */
static Expr lowest_exponent(const Collected *sum) {
    const Expr zero = sum->constant->cx->zero;
    Expr lowest = sum->constant != zero ? zero : NULL;
    for (size_t i = 0; i < sum->count; i++)
        if (!lowest || seems_less(exponent_at(sum, i), lowest))
            lowest = exponent_at(sum, i);
    return lowest;
}

/* x^(j p) (sum / x^j)^p, for the lowest exponent j. */
static Expr without_lowest_power(const Collected *sum, Expr p, Expr x) {
    Ctx *cx = x->cx;
    const Expr j = lowest_exponent(sum);
    Expr *terms = NEW(cx, Expr, sum->count + 1);
    for (size_t i = 0; i < sum->count; i++)
        terms[i] = ex_mul(sum->terms[i].coefficient, ex_pow(x, ex_sub(exponent_at(sum, i), j)));
    terms[sum->count] = ex_mul(sum->constant, ex_pow(x, ex_neg(j)));
    const bool is_monomial = sum->count == 1 && sum->constant == cx->zero && !ex_is_integer(p);
    return ex_mul(ex_pow(x, ex_mul(j, p)), is_monomial ? cx->one : ex_pow(ex_sum(cx, terms, sum->count + 1), p));
}

static Expr take_out_powers(Expr u, Expr x, bool from_roots) {
    const ExprSpan factors = ex_factors(&u);
    Expr *results = NEW(x->cx, Expr, factors.count);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr power = factors.at[i], p = ex_exponent(power);
        const Collected *sum = from_roots || ex_is_integer(p) ? monomials_of(power, x) : NULL;
        results[i] = sum && lowest_exponent(sum) != x->cx->zero ? without_lowest_power(sum, p, x) : power;
    }
    return ex_product(x->cx, results, factors.count);
}

/* A root of a sum in x^-n calls for the substitution of x^-n instead. Among dense polynomials, a factor may be the
 * derivative of another, which taking them apart would hide. */
bool word_improper(const WordCall *call) {
    const Expr u = call->args[0], x = call->x;
    const ExprSpan factors = ex_factors(&u);
    bool changes = false, has_root = false;
    for (size_t i = 0; i < factors.count; i++) {
        const Collected *sum = monomials_of(factors.at[i], x);
        if (!sum)
            return false;
        if (!ex_is_integer(ex_exponent(factors.at[i])))
            has_root = true;
        else if (ex_base(factors.at[i]) != x)
            changes = changes || lowest_exponent(sum) != x->cx->zero;
    }
    if (!changes)
        return false;
    const Expr n = period_of(u, x);
    if (n)
        return !has_root || apparent_sign(n) == SIGN_POSITIVE;
    for (size_t i = 0; i < factors.count; i++)
        if (polynomial_degree(ex_base(factors.at[i]), x) < 0)
            return true;
    return factors.count == 1 || period_of(take_out_powers(u, x, false), x);
}

Expr word_lowered(const WordCall *call) {
    return take_out_powers(call->args[0], call->x, false);
}

Expr word_proper(const WordCall *call) {
    return take_out_powers(call->args[0], call->x, true);
}

Expr word_pulled(const WordCall *call) {
    Ctx *cx = call->cx;
    const Expr a = call->args[0], t = call->args[1], p = call->args[2];
    if (ex_is_integer(p) || proved_sign(a) == SIGN_POSITIVE)
        return ex_pow(a, p);
    const Expr whole = ex_is_number(p) ? ex_number(cx, rat_truncate(cx, p->value)) : cx->zero, rest = ex_sub(p, whole);
    return EX_PRODUCT(cx, ex_pow(a, whole), ex_pow(ex_add(a, t), rest),
                      ex_pow(ex_add_int(ex_div(t, a), 1), ex_neg(rest)));
}

Expr word_binomial(const WordCall *call) {
    Field *field = field_new(call->cx);
    const UPoly linear = upoly_blank(field, 1);
    for (int k = 0; k <= 1; k++)
        linear.at[k] = frac_from_expr(field, call->args[k]);
    return upoly_to_product(upoly_trim(linear), ex_pow(call->x, call->args[2]));
}
