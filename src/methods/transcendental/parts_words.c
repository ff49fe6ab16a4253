#include "methods/transcendental/parts_words.h"

#include "analysis/assume.h"
#include "analysis/derivative.h"
#include "analysis/short_derivative.h"
#include "core/substitute.h"
#include "driver/solver.h"
#include "driver/verify.h"
#include "methods/transcendental/inner_function.h"
#include "methods/transcendental/parts.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/zero.h"

Expr word_short_diff(const WordCall *call) {
    return short_derivative(call->args[0], call->x);
}

Expr word_nth_diff(const WordCall *call) {
    const Expr x = call->x, order = call->args[1];
    Expr p = call->args[0];
    if (!ex_is_small_integer(order))
        return NULL;
    if (order != call->cx->zero && polynomial_degree(ex_base(ex_split_product(p, x).dependent), x) > 1)
        p = expand_in(p, x);
    for (int64_t k = 0; k < order->value.num; k++) {
        ctx_spend(call->cx, 1);
        p = derivative(p, x);
    }
    return p;
}

bool word_in_proportion(const WordCall *call) {
    return word_ratio(call) != NULL;
}

Expr word_ratio(const WordCall *call) {
    return constant_ratio(call->args[0], call->args[1], call->x);
}

Expr word_spread(const WordCall *call) {
    return multiply_terms(call->args[0], call->args[1], call->x);
}

Expr word_share(const WordCall *call) {
    const Collected *sum = collect(call->args[0], call->x);
    for (size_t i = 0; i < sum->count; i++)
        if (sum->terms[i].part == call->args[1])
            return sum->terms[i].coefficient;
    return call->cx->zero;
}

Expr word_algebraic_factor(const WordCall *call) {
    const ExprSpan factors = ex_factors(&call->args[0]);
    Expr product = call->cx->one;
    for (size_t i = 0; i < factors.count; i++)
        if (!ex_depends_through(factors.at[i], call->x, HEADS_FUNCTIONS | HEAD_SYMBOLIC_POWER))
            product = ex_mul(product, factors.at[i]);
    return product;
}

Expr word_primitive_factors(const WordCall *call) {
    return primitive_factors(call->args[0], call->x);
}

Expr word_plain_terms(const WordCall *call) {
    return terms_without_primitives(call->args[0], call->x);
}

bool word_algebraic_arguments(const WordCall *call) {
    return has_algebraic_arguments(call->args[0], call->x);
}

Expr word_cancelling(const WordCall *call) {
    const Expr v = call->args[0], t = call->args[1];
    return t->kind == EX_MUL ? with_cancelling_constant(v, short_derivative(t, call->x), call->x) : v;
}

Expr word_function_of(const WordCall *call) {
    const Expr y = ex_fresh_symbol(call->args[0]), g = substitute(call->args[0], call->args[1], y);
    return ex_has(g, call->x) ? NULL : substitute(g, y, call->x);
}

Expr word_locally_constant_factor(const WordCall *call) {
    const ExprSpan factors = ex_factors(&call->args[0]);
    Expr product = call->cx->one;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]);
        if (base->count > 0 && base->heads && !ex_has(ex_exponent(factors.at[i]), call->x) &&
            is_zero(short_derivative(base, call->x)))
            product = ex_mul(product, factors.at[i]);
    }
    return product;
}

Expr word_new_constant(const WordCall *call) {
    return unused_letter(ex_call2(FN_LIST, call->args[0], call->x));
}

/* An antiderivative is right for almost all values of the letter k. A piecewise constant can take one of the others on
 * a whole region, as atanh(tanh(x)) - x does; a denominator or the argument of a logarithm then vanishes there. */
static bool stays_finite(Expr e, Expr k, Expr value) {
    if (!ex_has(e, k))
        return true;
    const bool is_singular =
        e->kind == EX_POW ? !ex_is_number(e->args[1]) || rat_sign(e->args[1]->value) < 0 : ex_is_call(e, FN_LOG);
    if (is_singular && ex_has(e->args[0], k) && !is_nonzero(substitute(e->args[0], k, value)))
        return false;
    for (size_t i = 0; i < e->count; i++)
        if (!stays_finite(e->args[i], k, value))
            return false;
    return true;
}

Expr word_restore(const WordCall *call) {
    const Expr f = call->args[0], k = call->args[1], value = call->args[2];
    return value->kind != EX_ADD || k == value || stays_finite(f, k, value) ? substitute(f, k, value) : NULL;
}

Expr word_over_roots(const WordCall *call) {
    const Expr slot = call->cx->slot, summand = call->args[2];
    if (summand->heads & HEAD_ROOTSUM)
        return NULL;
    return ex_call2(FN_ROOTSUM, substitute(call->args[0], call->x, slot), substitute(summand, call->args[1], slot));
}

Expr word_checked(const WordCall *call) {
    return verify(call->args[0], call->args[1], call->x).verdict == VERDICT_CONFIRMED ? call->args[0] : NULL;
}

Expr word_by_inner_function(const WordCall *call) {
    return change_to_inner_function(call->args[0], call->x);
}
