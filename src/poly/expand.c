#include "poly/expand.h"

#include "poly/collect.h"
#include "poly/simplify.h"

/* In this file a NULL x stands for every symbol. */
static Expr expand_node(Expr e, Expr x);

Expr distribute(Expr factor, Expr sum) {
    const ExprSpan terms = ex_terms(&sum);
    Expr *products = NEW(sum->cx, Expr, terms.count);
    for (size_t i = 0; i < terms.count; i++)
        products[i] = ex_mul(factor, terms.at[i]);
    return ex_sum(sum->cx, products, terms.count);
}

static bool is_expandable(Expr power, Expr x) {
    const Expr base = ex_base(power), n = ex_exponent(power);
    return base->kind == EX_ADD && ex_is_integer(n) && rat_sign(n->value) > 0 && (!x || ex_has(base, x));
}

/* A product of expanded terms may hold a sum again: sqrt(1 + x)^2. */
static Expr settle(Expr product, Expr x) {
    const ExprSpan factors = ex_factors(&product);
    for (size_t i = 0; i < factors.count; i++)
        if (is_expandable(factors.at[i], x))
            return expand_node(product, x);
    return product;
}

static Expr with_like_terms_joined(Expr e, Expr x) {
    if (!x || e->kind != EX_ADD)
        return e;
    const Collected *sum = collect(e, x);
    if (sum->count + (sum->constant != e->cx->zero) == e->count)
        return e;
    Expr *terms = NEW(e->cx, Expr, sum->count + 1);
    for (size_t i = 0; i < sum->count; i++)
        terms[i] = ex_mul(simp(sum->terms[i].coefficient), sum->terms[i].part);
    terms[sum->count] = simp(sum->constant);
    return ex_sum(e->cx, terms, sum->count + 1);
}

/* The terms of an expanded sum; those free of x count as one. */
static ExprList terms_of(Expr e, Expr x) {
    const Split split = x ? ex_split_sum(e, x) : (Split){e->cx->zero, e};
    const ExprSpan terms = ex_terms(&split.dependent);
    ExprList list = {0};
    if (split.constant != e->cx->zero)
        PUSH(e->cx, list, split.constant);
    for (size_t i = 0; i < terms.count && split.dependent != e->cx->zero; i++)
        PUSH(e->cx, list, terms.at[i]);
    return list;
}

static Expr multiply(Expr a, Expr b, Expr x) {
    Ctx *cx = a->cx;
    const ExprList left = terms_of(a, x), right = terms_of(b, x);
    ExprList products = {0};
    for (size_t i = 0; i < left.count; i++)
        for (size_t j = 0; j < right.count; j++)
            PUSH(cx, products, settle(ex_mul(left.at[i], right.at[j]), x));
    return with_like_terms_joined(ex_sum(cx, products.at, products.count), x);
}

static Expr binomial_power(Expr u, Expr v, int64_t n, Expr x) {
    Ctx *cx = u->cx;
    ExprList terms = {0};
    Rat choices = rat_int(1);
    for (int64_t k = 0; k <= n; k++) {
        PUSH(cx, terms, settle(EX_PRODUCT(cx, ex_number(cx, choices), ex_pow_int(u, n - k), ex_pow_int(v, k)), x));
        choices = rat_mul(cx, choices, rat_ratio(cx, n - k, k + 1));
    }
    return with_like_terms_joined(ex_sum(cx, terms.at, terms.count), x);
}

static Expr expand_power(Expr e, Expr x) {
    if (!ex_is_small_integer(e->args[1]))
        ctx_decline(e->cx);
    const Expr base = expand_node(e->args[0], x);
    const int64_t n = e->args[1]->value.num;
    const ExprList terms = terms_of(base, x);
    if (terms.count < 2)
        return settle(ex_pow_int(base, n), x);
    if (terms.count == 2)
        return binomial_power(terms.at[0], terms.at[1], n, x);
    Expr power = base;
    for (int64_t k = 1; k < n; k++)
        power = multiply(power, base, x);
    return power;
}

static Expr expand_product(Expr e, Expr x) {
    ExprList plain = {0};
    Expr sums = NULL;
    for (size_t i = 0; i < e->count; i++)
        if (!is_expandable(e->args[i], x))
            PUSH(e->cx, plain, e->args[i]);
        else
            sums = sums ? multiply(sums, expand_node(e->args[i], x), x) : expand_node(e->args[i], x);
    if (!sums || plain.count == 0)
        return sums ? sums : e;
    return multiply(ex_product(e->cx, plain.at, plain.count), sums, x);
}

static Expr expand_node(Expr e, Expr x) {
    ctx_check_stack(e->cx);
    if (e->kind == EX_MUL)
        return expand_product(e, x);
    if (!is_expandable(e, x))
        return e;
    if (e->kind == EX_POW)
        return expand_power(e, x);
    Expr *terms = NEW(e->cx, Expr, e->count);
    for (size_t i = 0; i < e->count; i++)
        terms[i] = expand_node(e->args[i], x);
    return with_like_terms_joined(ex_sum(e->cx, terms, e->count), x);
}

Expr expand(Expr e) {
    return expand_node(e, NULL);
}

Expr expand_in(Expr e, Expr x) {
    return expand_node(e, x);
}

/* Whether some sum in a polynomial has two terms of its highest degree. */
static bool has_rival_leaders(Expr e, Expr x) {
    if (!ex_has(e, x) || e->depth == 0)
        return false;
    int64_t highest = 0;
    size_t leaders = 0;
    for (size_t i = 0; i < e->count; i++) {
        if (has_rival_leaders(e->args[i], x))
            return true;
        const int64_t degree = e->kind == EX_ADD ? polynomial_degree(e->args[i], x) : -1;
        leaders = degree > highest ? 1 : leaders + (degree == highest);
        highest = degree > highest ? degree : highest;
    }
    return leaders > 1;
}

Expr expand_if_degree_drops(Expr e, Expr x) {
    enum { HIGHEST_DEGREE = 200 };
    const int64_t degree = e->depth < 2 ? 0 : polynomial_degree(e, x);
    if (degree < 1 || degree > HIGHEST_DEGREE || !has_rival_leaders(e, x))
        return e;
    const Expr expanded = collected_to_expr(collect(expand_in(e, x), x));
    return polynomial_degree(expanded, x) < degree ? expanded : e;
}
