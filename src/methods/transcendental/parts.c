#include "methods/transcendental/parts.h"

#include "poly/collect.h"
#include "poly/simplify.h"
#include "poly/upoly.h"

#define HEADS_OPAQUE (HEAD_ROOTSUM | HEADS_ELLIPTIC | HEADS_HYPERGEOMETRIC)

/* Differentiation must end in something simpler, as it does not for polylog(n, x) or polylog(-2, x). */
static bool is_primitive(Expr e) {
    if (e->fn == FN_POLYLOG || e->fn == FN_EXPINT)
        return ex_is_small_integer(e->args[0]) && e->args[0]->value.num > 0;
    return ex_is_one_of(e, HEADS_PRIMITIVE);
}

Expr primitive_factors(Expr e, Expr x) {
    const ExprSpan factors = ex_factors(&e);
    Expr product = x->cx->one;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]), exponent = ex_exponent(factors.at[i]);
        if (!(base->heads & HEADS_PRIMITIVE) || !ex_is_number(exponent) || rat_sign(exponent->value) < 0)
            continue;
        const Collected *sum = collect(base, x);
        if (sum->count == 1 && is_primitive(sum->terms[0].part))
            product = ex_mul(product, factors.at[i]);
    }
    return product;
}

static Expr plain_terms(Expr e, Expr x) {
    Ctx *cx = x->cx;
    if (!ex_depends_through(e, x, HEADS_PRIMITIVE))
        return e;
    if (e->kind != EX_ADD && e->kind != EX_MUL)
        return cx->zero;
    Expr result = e->kind == EX_ADD ? cx->zero : cx->one;
    for (size_t i = 0; i < e->count; i++) {
        const Expr part = plain_terms(e->args[i], x);
        result = e->kind == EX_ADD ? ex_add(result, part) : ex_mul(result, part);
    }
    return result;
}

Expr terms_without_primitives(Expr e, Expr x) {
    if (ex_depends_through(e, x, HEADS_OPAQUE))
        ctx_decline(x->cx);
    return plain_terms(e, x);
}

bool has_algebraic_arguments(Expr e, Expr x) {
    if (!(e->heads & HEADS_PRIMITIVE) || !ex_has(e, x))
        return true;
    ctx_spend(x->cx, 1);
    for (size_t i = 0; i < e->count; i++)
        if (is_primitive(e) ? ex_depends_through(e->args[i], x, HEADS_FUNCTIONS | HEAD_SYMBOLIC_POWER)
                            : !has_algebraic_arguments(e->args[i], x))
            return false;
    return true;
}

Expr with_cancelling_constant(Expr v, Expr slopes, Expr x) {
    const ExprSpan terms = ex_terms(&slopes);
    for (size_t i = 0; i < terms.count && polynomial_degree(v, x) > 0; i++) {
        const Expr below = ex_split_product(denominator(terms.at[i]), x).dependent;
        if (below->kind != EX_ADD || polynomial_degree(below, x) < 1)
            continue;
        Field *field = field_new(x->cx);
        const UDivision division = upoly_divide(upoly_from_expr(field, v, x), upoly_from_expr(field, below, x));
        if (division.remainder.degree <= 0)
            return ex_mul(below, upoly_to_product(division.quotient, x));
    }
    return v;
}
