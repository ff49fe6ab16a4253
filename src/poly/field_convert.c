/* Between expressions and the field of coefficients. */
#include "poly/field.h"

#include "core/surd.h"

enum { HIGHEST_ROOT = 60, USUAL_COUNT = 16 };

static Frac kernel(Field *field, Expr e, int order, Frac radicand) {
    uint32_t v = 0;
    while (v < field->kernel_count && field->kernels[v].expr != e)
        v++;
    if (v == MAX_VARIABLES)
        ctx_decline(field->cx);
    if (v == field->kernel_count) {
        if (v == field->kernel_capacity)
            field->kernels = ctx_enlarge(field->cx, field->kernels, &field->kernel_capacity, sizeof(Kernel));
        field->kernels[field->kernel_count++] = (Kernel){e, order, radicand};
        field->has_relations = field->has_relations || e->kind != EX_SYMBOL;
    }
    return frac_of_factor(field, v, 1);
}

/* The highest k for which base^(1/k) is a kernel, or 1. */
static int64_t deepest_root(const Field *field, Expr base) {
    int64_t deepest = 1;
    for (size_t v = 0; v < field->kernel_count; v++) {
        const Expr root = field->kernels[v].expr;
        if (field->kernels[v].order > 0 && root->args[0] == base && root->args[1]->value.den > deepest)
            deepest = root->args[1]->value.den;
    }
    return deepest;
}

/* base^exponent for a fraction. The roots of one base form a tower: each is a root of the one before. */
static Frac from_root(Field *field, Expr base, Rat exponent) {
    Ctx *cx = field->cx;
    const Frac whole = frac_from_expr(field, base);
    const int64_t known = deepest_root(field, base);
    const bool is_small = rat_is_small(exponent) && exponent.den <= HIGHEST_ROOT && rat_bits(exponent) < 30;
    const int64_t needed = is_small ? known / int_gcd(known, exponent.den) * exponent.den : 0;
    const Expr root = is_small && needed <= HIGHEST_ROOT ? ex_pow(base, ex_ratio(cx, 1, needed)) : NULL;
    if (!root || ex_base(root) != base)
        return kernel(field, ex_pow(base, ex_number(cx, exponent)), 0, NULL);
    const Frac below = known == 1 ? whole : kernel(field, ex_pow(base, ex_ratio(cx, 1, known)), 0, NULL);
    const int64_t power = exponent.num * (needed / exponent.den);
    const Frac fraction = frac_raise(field, kernel(field, root, (int)(needed / known), below), power % needed);
    return frac_mul(field, frac_pow(field, whole, power / needed), fraction);
}

static Frac from_surd(Field *field, Rat base, Rat exponent) {
    SurdList primes = {0};
    surds_multiply(field->cx, &primes, base, exponent);
    Frac product = field->one;
    for (size_t i = 0; i < primes.count; i++) {
        const Surd surd = primes.at[i];
        const Expr prime = ex_number(field->cx, surd.base);
        product = frac_mul(field, product,
                           rat_is_integer(surd.exponent)
                               ? frac_from_expr(field, ex_pow(prime, ex_number(field->cx, surd.exponent)))
                               : from_root(field, prime, surd.exponent));
    }
    return product;
}

static Frac from_numeric_power(Field *field, Expr base, Rat exponent) {
    if (exponent.den == 1)
        return frac_pow(field, frac_from_expr(field, base), exponent.num);
    return ex_is_number(base) ? from_surd(field, base->value, exponent) : from_root(field, base, exponent);
}

/* u^(2 m + 1) is (u^m)^2 u. */
static Frac from_power(Field *field, Expr base, Expr exponent) {
    Ctx *cx = field->cx;
    const ExprSpan terms = ex_terms(&exponent);
    Frac product = field->one;
    for (size_t i = 0; i < terms.count; i++) {
        const Rat c = ex_coefficient(terms.at[i]);
        if (ex_is_number(terms.at[i])) {
            product = frac_mul(field, product, from_numeric_power(field, base, c));
            continue;
        }
        const int64_t times = rat_is_small(c) && rat_bits(c) < 8 ? c.num : rat_sign(c);
        const Expr unit = ex_pow(base, ex_scale(terms.at[i], rat_ratio(cx, 1, times)));
        product = frac_mul(field, product, frac_raise(field, kernel(field, unit, 0, NULL), times));
    }
    return product;
}

static Frac from_sum(Field *field, Expr e) {
    Frac sum = map_find(&field->converted, e).frac;
    if (sum)
        return sum;
    Frac *terms = NEW(field->cx, Frac, e->count);
    for (size_t i = 0; i < e->count; i++)
        terms[i] = frac_from_expr(field, e->args[i]);
    sum = frac_sum(field, terms, e->count);
    map_store(&field->converted, e, (MapValue){.frac = sum});
    return sum;
}

Frac frac_from_expr(Field *field, Expr e) {
    switch (e->kind) {
    case EX_NUMBER:
        return frac_number(field, e->value);
    case EX_ADD:
        return from_sum(field, e);
    case EX_POW:
        return from_power(field, e->args[0], e->args[1]);
    case EX_MUL: {
        Frac product = field->one;
        for (size_t i = 0; i < e->count; i++)
            product = frac_mul(field, product, frac_from_expr(field, e->args[i]));
        return product;
    }
    default:
        return kernel(field, e, 0, NULL);
    }
}

static Expr term_to_expr(const Field *field, MTerm term) {
    Expr factors[MAX_VARIABLES + 1];
    size_t count = 0;
    for (size_t v = 0; v < field->kernel_count; v++) {
        const int exponent = monomial_exponent(term.monomial, v);
        if (exponent > 0)
            factors[count++] = ex_pow_int(field->kernels[v].expr, exponent);
    }
    if (count == 0 || !rat_is(term.coefficient, 1))
        factors[count++] = ex_number(field->cx, term.coefficient);
    return ex_product(field->cx, factors, count);
}

Expr mpoly_to_expr(const Field *field, MPoly p) {
    Expr *terms = NEW(field->cx, Expr, p.count);
    for (size_t i = 0; i < p.count; i++)
        terms[i] = term_to_expr(field, p.at[i]);
    return ex_sum(field->cx, terms, p.count);
}

/* Written with its first term positive, whatever the order of the kernels, so that b c - a d has one spelling. */
static Expr factor_to_expr(const Field *field, Factor *factor) {
    if (factor->expr)
        return factor->expr;
    const Expr sum = mpoly_to_expr(field, factor->poly);
    factor->expr_negated = rat_sign(ex_coefficient(ex_terms(&sum).at[0])) < 0;
    return factor->expr = factor->expr_negated ? ex_distribute_number(ex_neg(sum)) : sum;
}

static int32_t exponent_in(Frac a, uint32_t factor) {
    for (size_t i = 0; i < a->count; i++)
        if (a->powers[i].factor == factor)
            return a->powers[i].exponent;
    return 0;
}

/* Takes the root with number v out of `a`, together with the powers of its radicand: (b^2 - 4 a c)^(3/2). */
static Expr extract_root(Field *field, Frac *a, uint32_t v) {
    const Kernel *root = &field->kernels[v];
    const int64_t exponent = exponent_in(*a, v), rest = exponent % root->order;
    const Frac radicand = frac_refine(field, root->radicand);
    *a = frac_mul(field, *a, frac_of_factor(field, v, -exponent));
    *a = frac_mul(field, *a, frac_pow(field, radicand, exponent / root->order));
    if (rest == 0)
        return field->cx->one;
    int64_t whole = 0;
    if (radicand->count > 0) {
        const FactorPower last = radicand->powers[radicand->count - 1];
        whole = exponent_in(*a, last.factor) / last.exponent;
    }
    const Frac without = whole == 0 ? *a : frac_mul(field, *a, frac_raise(field, radicand, -whole));
    if (without->count < (*a)->count)
        *a = without;
    else
        whole = 0;
    return ex_pow_int(root->expr, rest + whole * root->order);
}

/* (1 + sqrt(3))^2 (2 - sqrt(3)) is 2. */
static Frac multiply_out_numbers(Field *field, Frac a) {
    Frac numeric = field->one;
    int64_t total = 0;
    for (size_t i = 0; i < a->count; i++) {
        const FactorPower power = a->powers[i];
        if (power.factor >= MAX_VARIABLES && power.exponent > 0 &&
            factor_is_numeric(field, field_factor(field, power.factor))) {
            numeric = frac_mul(field, numeric, frac_of_factor(field, power.factor, power.exponent));
            total += power.exponent;
        }
    }
    if (total < 2 || total > HIGHEST_ROOT)
        return a;
    return frac_mul(field, frac_mul(field, a, frac_raise(field, numeric, -1)), frac_expand(field, numeric));
}

Expr frac_to_expr(Field *field, Frac a) {
    Ctx *cx = field->cx;
    if (frac_is_number(a))
        return ex_number(cx, a->scale);
    Expr usual[USUAL_COUNT];
    ExprList factors = {usual, 0, USUAL_COUNT};
    a = frac_refine(field, field->has_relations ? multiply_out_numbers(field, a) : a);
    for (uint32_t v = (uint32_t)field->kernel_count; field->has_relations && v-- > 0;)
        if (field->kernels[v].order > 0 && exponent_in(a, v) != 0)
            PUSH(cx, factors, extract_root(field, &a, v));
    Rat scale = a->scale;
    for (size_t i = 0; i < a->count; i++) {
        const FactorPower power = a->powers[i];
        Factor *factor = power.factor < MAX_VARIABLES ? NULL : field_factor(field, power.factor);
        PUSH(cx, factors,
             ex_pow_int(factor ? factor_to_expr(field, factor) : field->kernels[power.factor].expr, power.exponent));
        if (factor && factor->expr_negated && power.exponent % 2 != 0)
            scale = rat_neg(cx, scale);
    }
    if (!rat_is(scale, 1))
        PUSH(cx, factors, ex_number(cx, scale));
    return ex_product(cx, factors.at, factors.count);
}
