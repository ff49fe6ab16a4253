#include "analysis/derivative.h"

#include "core/memo.h"
#include "core/substitute.h"
#include "syntax/template.h"

#include <string.h>

static _Noreturn void fail_unknown(Expr call) {
    const char *name = ex_is_one_of(call, HEAD_APPLY) ? call->args[0]->name : record_of(call->fn)->plain;
    ctx_fail(call->cx, FAULT_MATH, "the derivative of %s is not known", name ? name : "a list");
}

static Expr partial_derivative(Expr call, size_t argument) {
    const char *text = record_of(call->fn)->derivatives;
    for (size_t i = 0; text && i < argument; i++)
        text = next_formula(text);
    if (!text || *text == ';' || *text == '\0')
        fail_unknown(call);
    return template_fill(call->cx, text, call->args);
}

/* The list with one added to each item; multiplies `product` by the items. */
static Expr shift_parameters(Expr list, Expr *product) {
    Expr *items = NEW(list->cx, Expr, list->count);
    for (size_t i = 0; i < list->count; i++) {
        *product = ex_mul(*product, list->args[i]);
        items[i] = ex_add_int(list->args[i], 1);
    }
    return ex_rebuild(list, items);
}

static Expr derivative_of_hyper(Expr e, Expr x) {
    if (ex_has(e->args[0], x) || ex_has(e->args[1], x))
        fail_unknown(e);
    Expr upper = e->cx->one, lower = e->cx->one;
    const Expr args[] = {shift_parameters(e->args[0], &upper), shift_parameters(e->args[1], &lower), e->args[2]};
    return EX_PRODUCT(e->cx, ex_div(upper, lower), ex_rebuild(e, args), derivative(e->args[2], x));
}

/* Between the breaks. Of min and max, the first argument that is the extreme one counts. */
static Expr derivative_by_cases(Expr e, Expr x) {
    ExprList parts = {0};
    for (size_t i = 0; i < e->count; i++) {
        PUSH(e->cx, parts, e->fn == FN_PIECEWISE && i % 2 ? e->args[i] : derivative(e->args[i], x));
        if (e->fn == FN_PIECEWISE || i + 1 == e->count)
            continue;
        const Expr sides[] = {e->args[i], ex_call(e->fn, e->args + i + 1, e->count - i - 1)};
        PUSH(e->cx, parts, ex_call2(FN_LESS, sides[e->fn == FN_MAX], sides[e->fn == FN_MIN]));
    }
    return ex_call(FN_PIECEWISE, parts.at, parts.count);
}

static Expr derivative_of_unknown(Expr e, Expr x) {
    const Expr order = e->fn == FN_APPLY ? e->cx->zero : e->args[1], u = e->args[e->count - 1];
    if ((e->fn == FN_APPLY && e->count != 2) || e->args[0] == x || ex_has(order, x) || ex_is_call(u, FN_LIST))
        fail_unknown(e);
    return ex_mul(ex_call(FN_DERIVATIVE, (Expr[]){e->args[0], ex_add_int(order, 1), u}, 3), derivative(u, x));
}

static Expr derivative_of_call(Expr e, Expr x) {
    switch (e->fn) {
    case FN_APPLY:
    case FN_DERIVATIVE:
        return derivative_of_unknown(e, x);
    case FN_INTEGRAL:
        return e->args[1] == x ? e->args[0] : ex_call2(FN_INTEGRAL, derivative(e->args[0], x), e->args[1]);
    case FN_SUBST:
        if (e->args[1] != x && ex_has(e->args[0], x))
            fail_unknown(e);
        return ex_mul(substitute(derivative(e->args[0], e->args[1]), e->args[1], e->args[2]),
                      derivative(e->args[2], x));
    case FN_ROOTSUM:
        if (ex_has(e->args[0], x))
            fail_unknown(e);
        return ex_call2(FN_ROOTSUM, e->args[0], derivative(e->args[1], x));
    case FN_HYPER:
        return derivative_of_hyper(e, x);
    case FN_PIECEWISE:
    case FN_MIN:
    case FN_MAX:
        return derivative_by_cases(e, x);
    case FN_AND:
    case FN_OR:
        return e->cx->zero;
    default:
        break;
    }
    Expr sum = e->cx->zero;
    for (size_t i = 0; i < e->count; i++)
        if (ex_has(e->args[i], x))
            sum = ex_add(sum, ex_mul(partial_derivative(e, i), derivative(e->args[i], x)));
    return sum;
}

static Expr derivative_of_power(Expr e, Expr x) {
    Ctx *cx = e->cx;
    const Expr base = e->args[0], exponent = e->args[1];
    Expr sum = cx->zero;
    if (ex_has(base, x))
        sum = EX_PRODUCT(cx, exponent, ex_pow(base, ex_add_int(exponent, -1)), derivative(base, x));
    if (ex_has(exponent, x))
        sum = ex_add(sum, EX_PRODUCT(cx, e, ex_call1(FN_LOG, base), derivative(exponent, x)));
    return sum;
}

static Expr derivative_of_sum_or_product(Expr e, Expr x) {
    Ctx *cx = e->cx;
    ExprList terms = {0};
    Expr *factors = e->kind == EX_MUL ? memcpy(NEW(cx, Expr, e->count), e->args, e->count * sizeof(Expr)) : NULL;
    for (size_t i = 0; i < e->count; i++) {
        if (!ex_has(e->args[i], x))
            continue;
        Expr term = derivative(e->args[i], x);
        if (factors) {
            factors[i] = term;
            term = ex_product(cx, factors, e->count);
            factors[i] = e->args[i];
        }
        PUSH(cx, terms, term);
    }
    return ex_sum(cx, terms.at, terms.count);
}

Expr derivative(Expr e, Expr x) {
    Ctx *cx = e->cx;
    if (e == x || !ex_has(e, x))
        return e == x ? cx->one : cx->zero;
    Expr result = map_get(memo_table(cx, MEMO_DERIVATIVE, x), e);
    if (result)
        return result;
    result = e->kind == EX_CALL  ? derivative_of_call(e, x)
             : e->kind == EX_POW ? derivative_of_power(e, x)
                                 : derivative_of_sum_or_product(e, x);
    return map_put(memo_table(cx, MEMO_DERIVATIVE, x), e, result);
}
