#include "methods/transcendental/words.h"

#include "analysis/short_derivative.h"
#include "methods/rational/poles.h"
#include "methods/transcendental/exponential.h"
#include "methods/transcendental/inverse.h"
#include "poly/collect.h"
#include "poly/simplify.h"
#include "poly/zero.h"

bool word_is_exponential(const WordCall *call) {
    return exponential_rate(call->args[0], call->x) != NULL;
}

Expr word_rate(const WordCall *call) {
    const Expr rate = exponential_rate(call->args[0], call->x);
    return rate ? simp(rate) : together(logarithmic_derivative(call->args[0], call->x));
}

Expr word_exponential_in(const WordCall *call) {
    return common_exponential(call->args[0], call->x);
}

Expr word_in_powers(const WordCall *call) {
    return in_powers_of_exponential(call->args[0], call->args[1], call->x);
}

static Expr monomial_power_in(Expr e, Expr x) {
    if (!ex_has(e, x) || !(e->heads & (HEAD_RADICAL | HEAD_SYMBOLIC_POWER)))
        return NULL;
    ctx_spend(x->cx, 1);
    if (e->kind == EX_POW && e->args[0] != x && !ex_has(e->args[1], x) &&
        power_of(ex_split_product(e->args[0], x).dependent, x))
        return e;
    Expr found = NULL;
    for (size_t i = 0; i < e->count && !found; i++)
        found = monomial_power_in(e->args[i], x);
    return found;
}

Expr word_monomial_power_in(const WordCall *call) {
    return monomial_power_in(call->args[0], call->x);
}

Expr word_copies(const WordCall *call) {
    if (!ex_is_small_integer(call->args[0]) || call->args[0]->value.num < 1)
        return NULL;
    ExprList items = {0};
    for (size_t i = 2; i < call->count; i++)
        PUSH(call->cx, items, call->args[i]);
    ctx_spend(call->cx, (size_t)call->args[0]->value.num);
    for (int64_t k = 0; k < call->args[0]->value.num; k++)
        PUSH(call->cx, items, call->args[1]);
    return ex_call(FN_LIST, items.at, items.count);
}

Expr word_split_poles(const WordCall *call) {
    return split_poles(call->args[0], call->x);
}

/* The first call of one of these functions of x that holds no other; or NULL. */
static Expr innermost_call(Expr e, Heads functions, Expr x) {
    if (!ex_depends_through(e, x, functions))
        return NULL;
    for (size_t i = 0; i < e->count; i++) {
        const Expr inner = innermost_call(e->args[i], functions, x);
        if (inner)
            return inner;
    }
    return e;
}

Expr word_logarithm_in(const WordCall *call) {
    return innermost_call(call->args[0], HEAD_LOG, call->x);
}

/* The factors of `e` that hold x, with their nested powers multiplied out as if every base were positive. */
static Expr unnested(Expr e, Expr exponent, Expr x) {
    Ctx *cx = x->cx;
    if (!ex_has(e, x))
        return cx->one;
    if (e->kind == EX_POW && !ex_has(e->args[1], x))
        return unnested(e->args[0], ex_mul(exponent, e->args[1]), x);
    if (e->kind != EX_MUL)
        return ex_pow(e, exponent);
    Expr product = cx->one;
    for (size_t i = 0; i < e->count; i++)
        product = ex_mul(product, unnested(e->args[i], exponent, x));
    return product;
}

/* The largest n of which the exponents in the product are integer multiples, with the sign of the first; or 1. */
static Expr common_exponent(Expr product, Expr x) {
    Ctx *cx = x->cx;
    const ExprSpan factors = ex_factors(&product);
    const Expr first = ex_exponent(factors.at[0]);
    Rat unit = rat_int(1);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr exponent = ex_exponent(factors.at[i]);
        const Expr ratio = ex_has(exponent, x) ? NULL : as_number(ex_div(exponent, first));
        if (!ratio)
            return cx->one;
        unit = rat_gcd(cx, unit, ratio->value);
    }
    return ex_scale(first, factors.count > 1 && ex_looks_negative(first) ? rat_neg(cx, unit) : unit);
}

Expr word_log_order(const WordCall *call) {
    return common_exponent(unnested(call->args[0], call->cx->one, call->x), call->x);
}

Expr word_log_core(const WordCall *call) {
    return unnested(call->args[0], ex_pow_int(word_log_order(call), -1), call->x);
}

Expr word_log_terms(const WordCall *call) {
    const Expr product = unnested(call->args[0], call->cx->one, call->x);
    const ExprSpan factors = ex_factors(&product);
    Expr sum = call->cx->zero;
    for (size_t i = 0; i < factors.count; i++)
        sum = ex_add(sum, ex_mul(ex_exponent(factors.at[i]), ex_call1(FN_LOG, ex_base(factors.at[i]))));
    return sum;
}

/* (a + b x)/(c + d x) takes the value y at x = (c y - a)/(b - d y). */
Expr word_mobius_inverse(const WordCall *call) {
    const Expr x = call->x, w = call->args[0];
    if (!is_rational_in(w, x))
        return NULL;
    const Expr fraction = w->kind == EX_ADD && polynomial_degree(w, x) < 0 ? together(w) : w;
    const Expr below = denominator(fraction), above = ex_mul(fraction, below);
    const int64_t degrees[] = {polynomial_degree(above, x), polynomial_degree(below, x)};
    if (degrees[0] < 0 || degrees[0] > 1 || degrees[1] < 0 || degrees[1] > 1)
        return NULL;
    const Collected *top = collect(above, x), *bottom = collect(below, x);
    const Expr a = top->constant, b = top->count ? top->terms[0].coefficient : call->cx->zero;
    const Expr c = bottom->constant, d = bottom->count ? bottom->terms[0].coefficient : call->cx->zero;
    if (!is_nonzero(ex_sub(ex_mul(b, c), ex_mul(a, d))))
        return NULL;
    return ex_div(ex_sub(ex_mul(c, x), a), ex_sub(b, ex_mul(d, x)));
}

bool word_is_mobius(const WordCall *call) {
    return word_mobius_inverse(call) != NULL;
}

Expr word_inverse_in(const WordCall *call) {
    return innermost_call(call->args[0], HEADS_INVERSE, call->x);
}

Expr word_aligned(const WordCall *call) {
    return align_with_inverse(call->args[0], call->args[1], call->args[2], call->x).integrand;
}

Expr word_aligned_scale(const WordCall *call) {
    return align_with_inverse(call->args[0], call->args[1], call->cx->zero, call->x).scale;
}

bool word_is_branch_factor(const WordCall *call) {
    return vanishes_at_branch_point(call->args[0], call->args[1], call->x);
}

Expr word_before_inverse(const WordCall *call) {
    return in_terms_of_inverse(call->args[0], call->args[1], call->x);
}

Expr word_lambert_argument(const WordCall *call) {
    const Expr found = innermost_call(call->args[0], HEAD_LAMBERT_W, call->x);
    return found ? found->args[0] : NULL;
}
