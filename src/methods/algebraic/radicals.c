#include "methods/algebraic/radicals.h"

#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/factored.h"
#include "poly/simplify.h"

enum { HIGHEST_ORDER = 1000 };

static void note_radical(RadicalList *list, Expr power, size_t level) {
    const Rat exponent = power->args[1]->value;
    size_t i = 0;
    while (i < list->count && list->at[i].radicand != power->args[0])
        i++;
    if (i == list->count)
        PUSH(power->cx, *list, (Radical){power->args[0], 1, level});
    Radical *radical = &list->at[i];
    if (!rat_is_small(exponent) || exponent.den > HIGHEST_ORDER || radical->order > HIGHEST_ORDER)
        ctx_decline(power->cx);
    radical->order *= exponent.den / int_gcd(radical->order, exponent.den);
    radical->level = level > radical->level ? level : radical->level;
}

static void find_radicals(RadicalList *list, Expr e, Expr x, size_t level) {
    if (!(e->heads & HEAD_RADICAL) || !ex_has(e, x))
        return;
    ctx_spend(e->cx, 1 + list->count / 8);
    if (e->kind == EX_POW && ex_is_number(e->args[1]) && !ex_is_integer(e->args[1]))
        note_radical(list, e, level);
    for (size_t i = 0; i < e->count; i++)
        find_radicals(list, e->args[i], x, level + (e->kind == EX_ADD || e->kind == EX_CALL));
}

RadicalList radicals_in(Expr e, Expr x) {
    RadicalList list = {0};
    find_radicals(&list, e, x, 0);
    return list;
}

Expr square_free_form(Expr polynomial, Expr x) {
    const Collected *sum = collect(polynomial, x);
    if (sum->count == 1 && sum->constant != x->cx->zero && power_of(sum->terms[0].part, x))
        return polynomial;
    Factored inverse = factored_from_expr(field_new(x->cx), ex_pow_int(polynomial, -1), x);
    return factored_make_coprime(&inverse) ? ex_pow_int(factored_to_expr(&inverse), -1) : polynomial;
}

/* A radicand as a product, where it has the makings of one. */
static Expr as_product(Expr radicand, Expr x, bool fully) {
    if (radicand->kind != EX_ADD)
        return radicand;
    if (polynomial_degree(radicand, x) >= 0 && !fully)
        return square_free_form(radicand, x);
    if (!fully && !is_rational_in(radicand, x))
        return radicand;
    const Expr product = fully ? factor(radicand) : together(radicand);
    return ex_split_product(product, x).dependent->kind == EX_ADD ? radicand : product;
}

/* The product of u^(n p) over the factors u^n of the radicand that hold x. Its logarithmic derivative is the power's.
 */
static Expr distributed_power(Expr radicand, Expr p, Expr x) {
    const Expr dependent = ex_split_product(radicand, x).dependent;
    const ExprSpan factors = ex_factors(&dependent);
    Expr product = x->cx->one;
    for (size_t i = 0; i < factors.count; i++)
        product = ex_mul(product, ex_pow(ex_base(factors.at[i]), ex_mul(ex_exponent(factors.at[i]), p)));
    return product;
}

Expr split_radicands(Expr f, Expr x, bool fully) {
    Ctx *cx = x->cx;
    Expr result = f;
    const ExprSpan factors = ex_factors(&f);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr power = factors.at[i], base = ex_base(power), p = ex_exponent(power), first = ex_terms(&p).at[0];
        if (ex_is_integer(p) || ex_has(p, x) || !ex_has(base, x))
            continue;
        const Expr radicand = as_product(base, x, fully);
        const Expr dependent = ex_split_product(radicand, x).dependent;
        if (dependent->kind != EX_MUL && dependent->kind != EX_POW && (!fully || dependent == radicand))
            continue;
        const Expr whole = ex_is_number(first) ? ex_number(cx, rat_truncate(cx, first->value)) : cx->zero;
        const Expr fraction = ex_sub(p, whole), spread = distributed_power(radicand, fraction, x);
        result = EX_PRODUCT(cx, ex_div(result, power), ex_pow(radicand, whole), spread);
    }
    return result;
}

typedef struct {
    Rewriter rewriter;
    Expr x;
} Expanding;

static Expr expand_base(Rewriter *self, Expr e) {
    const Expr x = ((const Expanding *)self)->x;
    if (!ex_has(e, x) || polynomial_degree(e, x) >= 0)
        return e;
    if (e->kind != EX_POW || e->args[0]->kind != EX_ADD || polynomial_degree(e->args[0], x) < 1)
        return NULL;
    return ex_pow(collected_to_expr(collect(expand_in(e->args[0], x), x)), e->args[1]);
}

Expr expand_radicands(Expr f, Expr x) {
    Expanding expanding = {{expand_base, NULL}, x};
    return rewrite(f, &expanding.rewriter);
}

/* The sum with the sign of one square root changed; NULL unless each root in it is a square root of a rational
 * function, standing as a factor of a term. */
static Expr conjugate(Expr sum, Expr x) {
    const RadicalList radicals = radicals_in(sum, x);
    if (radicals.count == 0 || ex_function_class(sum, x) != CLASS_ALGEBRAIC)
        return NULL;
    for (size_t i = 0; i < radicals.count; i++)
        if (radicals.at[i].order != 2 || radicals.at[i].level != 1 || !is_rational_in(radicals.at[i].radicand, x))
            return NULL;
    Expr *terms = NEW(sum->cx, Expr, sum->count);
    for (size_t i = 0; i < sum->count; i++) {
        const ExprSpan factors = ex_factors(&sum->args[i]);
        terms[i] = sum->args[i];
        for (size_t j = 0; j < factors.count; j++)
            if (ex_base(factors.at[j]) == radicals.at[0].radicand && !ex_is_integer(ex_exponent(factors.at[j])))
                terms[i] = ex_neg(terms[i]);
    }
    return ex_sum(sum->cx, terms, sum->count);
}

Expr rationalise_denominator(Expr f, Expr x) {
    const ExprSpan factors = ex_factors(&f);
    Expr result = f;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr sum = ex_base(factors.at[i]), n = ex_exponent(factors.at[i]);
        const Expr other = sum->kind == EX_ADD && ex_is_integer(n) && ex_looks_negative(n) ? conjugate(sum, x) : NULL;
        if (other) {
            const Expr norm = factor(expand_in(ex_mul(sum, other), x));
            result = EX_PRODUCT(x->cx, ex_div(result, factors.at[i]), ex_pow(norm, n), ex_pow(other, ex_neg(n)));
        }
    }
    return result == f ? NULL : result;
}

/* A product as rational * irrational, where each root has its exponent between 0 and 1. */
static Split split_off_roots(Expr term, Expr x) {
    Ctx *cx = x->cx;
    const ExprSpan factors = ex_factors(&term);
    Expr roots = cx->one;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr power = factors.at[i], p = ex_exponent(power);
        if (is_rational_in(power, x))
            continue;
        const Expr whole = ex_is_number(p) && !ex_is_integer(p) ? ex_number(cx, rat_floor(cx, p->value)) : cx->zero;
        roots = ex_mul(roots, ex_pow(ex_base(power), ex_sub(p, whole)));
    }
    return (Split){ex_div(term, roots), roots};
}

Expr group_by_radicals(Expr f, Expr x) {
    const Expr expanded = expand_in(f, x);
    const ExprSpan terms = ex_terms(&expanded);
    ExprList roots = {0};
    ExprMap cofactors = {0};
    for (size_t i = 0; i < terms.count; i++) {
        const Split split = split_off_roots(terms.at[i], x);
        const Expr known = map_get(&cofactors, split.dependent);
        if (!known)
            PUSH(x->cx, roots, split.dependent);
        map_put(&cofactors, split.dependent, known ? ex_add(known, split.constant) : split.constant);
    }
    for (size_t i = 0; i < roots.count; i++)
        roots.at[i] = ex_mul(roots.at[i], together(map_get(&cofactors, roots.at[i])));
    return ex_sum(x->cx, roots.at, roots.count);
}
