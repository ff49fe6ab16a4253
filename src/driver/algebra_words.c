#include "driver/algebra_words.h"

#include "poly/apart.h"
#include "poly/collect.h"
#include "poly/deflate.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/upoly.h"

static bool all(const WordCall *call, bool (*property)(Expr, Expr)) {
    for (size_t i = 0; i < call->count; i++)
        if (!property(call->args[i], call->x))
            return false;
    return true;
}

static bool is_free(Expr e, Expr x) {
    return !ex_has(e, x);
}

static bool is_polynomial(Expr e, Expr x) {
    return polynomial_degree(e, x) >= 0;
}

static bool is_algebraic(Expr e, Expr x) {
    return !ex_depends_through(e, x, HEADS_FUNCTIONS | HEAD_SYMBOLIC_POWER);
}

bool word_free(const WordCall *call) {
    return all(call, is_free);
}

bool word_polynomial(const WordCall *call) {
    return all(call, is_polynomial);
}

bool word_rational_function(const WordCall *call) {
    return all(call, is_rational_in);
}

bool word_algebraic(const WordCall *call) {
    return all(call, is_algebraic);
}

bool word_is_sum(const WordCall *call) {
    return call->args[0]->kind == EX_ADD;
}

bool word_same(const WordCall *call) {
    return call->args[0] == call->args[1];
}

Expr word_simp(const WordCall *call) {
    return simp(call->args[0]);
}

Expr word_together(const WordCall *call) {
    return together(call->args[0]);
}

Expr word_factor(const WordCall *call) {
    return factor(call->args[0]);
}

Expr word_expand(const WordCall *call) {
    return expand_in(call->args[0], call->x);
}

Expr word_apart(const WordCall *call) {
    return apart(call->args[0], call->x);
}

Expr word_without_content(const WordCall *call) {
    return remove_content(call->args[0], call->x);
}

Expr word_size(const WordCall *call) {
    return ex_int(call->cx, call->args[0]->size);
}

Expr word_degree(const WordCall *call) {
    const int64_t degree = polynomial_degree(expand_if_degree_drops(call->args[0], call->x), call->x);
    return degree < 0 ? NULL : ex_int(call->cx, degree);
}

Expr word_coeff(const WordCall *call) {
    const Collected *sum = collect(expand_in(call->args[0], call->x), call->x);
    for (size_t i = 0; i < sum->count; i++)
        if (power_of(sum->terms[i].part, call->x) == call->args[1])
            return sum->terms[i].coefficient;
    return call->args[1] == call->cx->zero ? sum->constant : call->cx->zero;
}

static UDivision divide(const WordCall *call) {
    Field *field = field_new(call->cx);
    const UPoly a = upoly_from_expr(field, call->args[0], call->x);
    return upoly_divide(a, upoly_from_expr(field, call->args[1], call->x));
}

Expr word_quo(const WordCall *call) {
    return upoly_to_expr(divide(call).quotient, call->x);
}

Expr word_rem(const WordCall *call) {
    return upoly_to_product(divide(call).remainder, call->x);
}

Expr word_common_power(const WordCall *call) {
    return common_power(call->args[0], call->x);
}

Expr word_deflate(const WordCall *call) {
    return deflate(call->args[0], call->x, call->args[1]);
}

Expr word_distribute(const WordCall *call) {
    return distribute(call->args[0], call->args[1]);
}

Expr word_without_monomial(const WordCall *call) {
    const ExprSpan factors = ex_factors(&call->args[0]);
    Expr rest = call->cx->one;
    for (size_t i = 0; i < factors.count; i++)
        if (ex_split_product(ex_base(factors.at[i]), call->x).dependent != call->x)
            rest = ex_mul(rest, factors.at[i]);
    return rest;
}

Expr word_part(const WordCall *call) {
    const Expr list = call->args[0], k = call->args[1];
    return ex_is_small_integer(k) && k->value.num > 0 && k->value.num <= list->count ? list->args[k->value.num - 1]
                                                                                     : NULL;
}
