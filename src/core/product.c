/* Canonical products and powers. */
#include "core/intern.h"
#include "core/recent.h"
#include "core/sort.h"
#include "core/surd.h"

enum { USUAL_FACTORS = 16 };

static int compare_by_base(const Expr *a, const Expr *b) {
    return ex_compare_bases(ex_base(*a), ex_base(*b));
}

DEFINE_SORT(sort_by_base, Expr, compare_by_base)

static Expr raw_power(Expr base, Expr exponent) {
    return intern_node(EX_POW, FN_NONE, (Expr[]){base, exponent}, 2);
}

static bool is_surd(Expr e) {
    return e->kind == EX_POW && ex_is_number(e->args[0]) && ex_is_number(e->args[1]);
}

/* A product in the making. The first place of `factors` is saved for the number. */
typedef struct {
    Rat number;
    ExprList factors;
} Product;

static Expr finish(Ctx *cx, const Product *product) {
    const ExprList *factors = &product->factors;
    const size_t first = rat_is(product->number, 1) && factors->count > 1 ? 1 : 0;
    if (first == 0)
        factors->at[0] = ex_number(cx, product->number);
    const size_t count = factors->count - first;
    return count == 1 ? factors->at[first] : intern_node(EX_MUL, FN_NONE, factors->at + first, count);
}

static void append_surds(Ctx *cx, Product *product, SurdList *surds) {
    product->number = rat_mul(cx, product->number, surds_normalise(cx, surds));
    for (size_t i = 0; i < surds->count; i++)
        PUSH(cx, product->factors, raw_power(ex_number(cx, surds->at[i].base), ex_number(cx, surds->at[i].exponent)));
}

static void combine_surds(Ctx *cx, Product *product) {
    SurdList surds = {0};
    size_t length = 1;
    for (size_t i = 1; i < product->factors.count; i++) {
        const Expr factor = product->factors.at[i];
        if (is_surd(factor))
            surds_multiply(cx, &surds, factor->args[0]->value, factor->args[1]->value);
        else
            product->factors.at[length++] = factor;
    }
    product->factors.count = length;
    append_surds(cx, product, &surds);
}

/* Merges neighbours with one base. False when a merged power has changed its shape, as in sqrt(a b)^2. */
static bool merge_powers(Ctx *cx, ExprList *factors) {
    bool settled = true;
    size_t length = 1;
    for (size_t i = 1; i < factors->count; i++) {
        Expr factor = factors->at[i];
        const Expr base = ex_base(factor);
        if (i + 1 < factors->count && ex_base(factors->at[i + 1]) == base) {
            Expr exponent = ex_exponent(factor);
            while (i + 1 < factors->count && ex_base(factors->at[i + 1]) == base)
                exponent = ex_add(exponent, ex_exponent(factors->at[++i]));
            factor = ex_pow(base, exponent);
            if (factor == cx->one)
                continue;
            settled = settled && ex_base(factor) == base && factor->kind != EX_MUL && !ex_is_number(base);
        }
        factors->at[length++] = factor;
    }
    factors->count = length;
    return settled;
}

static Expr multiply(Ctx *cx, const Expr *factors, size_t count) {
    Expr usual[USUAL_FACTORS];
    Product product = {rat_int(1), {usual, 1, USUAL_FACTORS}};
    usual[0] = cx->one;
    size_t sources_of_surds = 0;
    for (size_t i = 0; i < count; i++) {
        const ExprSpan parts = ex_factors(&factors[i]);
        bool has_surd = false;
        for (size_t j = 0; j < parts.count; j++) {
            const Expr part = parts.at[j];
            if (ex_is_number(part)) {
                product.number = rat_mul(cx, product.number, part->value);
            } else {
                has_surd = has_surd || (part->rank == 0 && is_surd(part));
                PUSH(cx, product.factors, part);
            }
        }
        sources_of_surds += has_surd;
    }
    if (rat_is(product.number, 0))
        return cx->zero;
    if (sources_of_surds > 1)
        combine_surds(cx, &product);
    sort_by_base(cx, product.factors.at + 1, product.factors.count - 1);
    if (merge_powers(cx, &product.factors))
        return finish(cx, &product);
    ctx_check_stack(cx);
    product.factors.at[0] = ex_number(cx, product.number);
    return multiply(cx, product.factors.at, product.factors.count);
}

Expr ex_product(Ctx *cx, const Expr *factors, size_t count) {
    return count == 1 ? factors[0] : count == 2 ? ex_mul(factors[0], factors[1]) : multiply(cx, factors, count);
}

static Expr power_of_number(Expr base, Expr exponent) {
    Ctx *cx = base->cx;
    if (base == cx->one)
        return base;
    if (!ex_is_number(exponent))
        return raw_power(base, exponent);
    if (base == cx->zero)
        return rat_sign(exponent->value) > 0 ? base : ex_number(cx, rat_inverse(cx, base->value));
    if (exponent->value.den == 1)
        return ex_number(cx, rat_pow(cx, base->value, exponent->value.num));
    SurdList surds = {0};
    Product product = {rat_int(1), {0}};
    PUSH(cx, product.factors, cx->one);
    surds_multiply(cx, &surds, base->value, exponent->value);
    append_surds(cx, &product, &surds);
    return finish(cx, &product);
}

static bool is_positive_constant(Expr e) {
    if (e->kind == EX_POW)
        return ex_is_number(e->args[1]) && is_positive_constant(e->args[0]);
    return ex_is_number(e) ? rat_sign(e->value) > 0 : e->kind == EX_CONSTANT;
}

/* (u v)^p = u^p v^p when p is an integer or u is positive. It is used only for a numeric p. */
static Expr power_of_product(Expr base, Expr exponent) {
    Ctx *cx = base->cx;
    Expr usual[USUAL_FACTORS];
    ExprList outside = {usual, 0, USUAL_FACTORS}, inside = {0};
    const bool whole = ex_is_integer(exponent);
    for (size_t i = 0; i < base->count; i++) {
        const Expr factor = base->args[i];
        if (whole || is_positive_constant(factor)) {
            PUSH(cx, outside, ex_pow(factor, exponent));
        } else if (ex_is_number(factor) && factor != cx->minus_one) {
            PUSH(cx, outside, ex_pow(ex_neg(factor), exponent));
            PUSH(cx, inside, cx->minus_one);
        } else {
            PUSH(cx, inside, factor);
        }
    }
    if (outside.count == 0) /* sqrt(-(1 - x)) is sqrt(x - 1) */
        return raw_power(ex_distribute_number(base), exponent);
    if (inside.count > 0)
        PUSH(cx, outside, ex_pow(ex_product(cx, inside.at, inside.count), exponent));
    return ex_product(cx, outside.at, outside.count);
}

/* (u^p)^q = u^(p q) when q is an integer, or p log(u) is the principal logarithm of u^p. */
static bool exponents_multiply(Expr power, Expr exponent) {
    const Expr inner = power->args[1];
    if (ex_is_integer(exponent) || is_positive_constant(power))
        return true;
    return ex_is_number(inner) && rat_compare(rat_abs(power->cx, inner->value), rat_int(1)) < 0;
}

/* The factor log(u) of a term c log(u) in which c holds no logarithm. */
static Expr logarithm_in(Expr term) {
    const ExprSpan factors = ex_factors(&term);
    Expr found = NULL;
    for (size_t i = 0; i < factors.count && (term->heads & HEAD_LOG); i++) {
        if (!(factors.at[i]->heads & HEAD_LOG))
            continue;
        if (found || !ex_is_call(factors.at[i], FN_LOG))
            return NULL;
        found = factors.at[i];
    }
    return found;
}

/* exp(c log(u)) = u^c, and exp(c pi I) = (-1)^c. */
static Expr power_of_e(Expr exponent) {
    Ctx *cx = exponent->cx;
    const Expr logarithm = logarithm_in(exponent);
    if (logarithm)
        return ex_pow(logarithm->args[0], ex_div(exponent, logarithm));
    if (exponent->kind == EX_MUL && !exponent->symbols && ex_without_coefficient(exponent) == ex_mul(cx->i, cx->pi))
        return ex_pow(cx->minus_one, ex_number(cx, ex_coefficient(exponent)));
    return raw_power(cx->e, exponent);
}

static Expr build_power(Expr base, Expr exponent) {
    Ctx *cx = base->cx;
    if (exponent == cx->zero) {
        if (base == cx->zero)
            ctx_fail(cx, FAULT_MATH, "0^0 is undefined");
        return cx->one;
    }
    exponent = ex_distribute_number(exponent);
    if (ex_is_number(base))
        return power_of_number(base, exponent);
    if (base->kind == EX_POW && exponents_multiply(base, exponent))
        return ex_pow(base->args[0], ex_mul(base->args[1], exponent));
    if (base->kind == EX_MUL && ex_is_number(exponent))
        return power_of_product(base, exponent);
    return base == cx->e ? power_of_e(exponent) : raw_power(base, exponent);
}

Expr ex_pow(Expr base, Expr exponent) {
    return exponent == base->cx->one ? base : recent_or_new(EX_POW, base, exponent, build_power);
}

static Expr build_product(Expr a, Expr b) {
    if (ex_is_number(a))
        return ex_scale(b, a->value);
    return ex_is_number(b) ? ex_scale(a, b->value) : multiply(a->cx, (Expr[]){a, b}, 2);
}

Expr ex_mul(Expr a, Expr b) {
    const Expr one = a->cx->one;
    return a == one ? b : b == one ? a : recent_or_new(EX_MUL, a, b, build_product);
}

Expr ex_div(Expr a, Expr b) {
    return ex_mul(a, ex_pow(b, a->cx->minus_one));
}

Expr ex_pow_int(Expr base, int64_t exponent) {
    return ex_pow(base, ex_int(base->cx, exponent));
}

Expr ex_sqrt(Expr a) {
    return ex_pow(a, a->cx->half);
}

Expr ex_exp(Expr a) {
    return ex_pow(a->cx->e, a);
}
