#include "methods/algebraic/words.h"

#include "analysis/sign.h"
#include "methods/algebraic/abel.h"
#include "methods/algebraic/change.h"
#include "methods/algebraic/inner_rational.h"
#include "methods/algebraic/nested.h"
#include "methods/algebraic/product_form.h"
#include "methods/algebraic/radicals.h"
#include "methods/algebraic/rationalise.h"
#include "methods/algebraic/reduction.h"
#include "methods/rational/logarithmic_part.h"
#include "methods/rational/low_degree.h"
#include "poly/collect.h"
#include "poly/deflate.h"
#include "poly/expand.h"
#include "poly/simplify.h"

Expr word_reduce(const WordCall *call) {
    return reduce_product(call->args[0], call->x, false);
}

Expr word_reduce_fully(const WordCall *call) {
    return reduce_product(call->args[0], call->x, true);
}

Expr word_exact(const WordCall *call) {
    return exact_product(call->args[0], call->x);
}

Expr word_by_classes(const WordCall *call) {
    Ctx *cx = call->cx;
    const Expr x = call->x;
    const MonomialSplit split = split_monomial(call->args[0], x);
    const ExprSpan factors = ex_factors(&split.rest);
    Expr polynomial = cx->one, scaled = cx->one; /* (c x)^m */
    for (size_t i = 0; i < factors.count; i++)
        if (polynomial_degree(factors.at[i], x) > 0)
            polynomial = ex_mul(polynomial, factors.at[i]);
        else if (ex_split_product(ex_base(factors.at[i]), x).dependent == x)
            scaled = factors.at[i];
    const Expr rest = ex_div(split.rest, polynomial), n = common_power(ex_div(rest, scaled), x);
    if (!n || !ex_is_small_integer(n) || n->value.num < 2 || polynomial == cx->one)
        return NULL;
    const UPoly p = upoly_from_expr(field_new(cx), polynomial, x);
    ExprList integrals = {0};
    for (int first = 0; first < n->value.num && first <= p.degree; first++) {
        const UPoly part = upoly_blank(p.field, p.degree);
        for (int64_t k = first; k <= p.degree; k += n->value.num)
            part.at[k] = p.at[k];
        const Expr g = EX_PRODUCT(cx, upoly_to_product(upoly_trim(part), x), rest, ex_pow(x, split.exponent));
        if (g != cx->zero)
            PUSH(cx, integrals, ex_call2(FN_INTEGRAL, with_one_monomial(g, x), x));
    }
    return integrals.count > 1 ? ex_sum(cx, integrals.at, integrals.count) : NULL;
}

Expr word_root_degree(const WordCall *call) {
    const ExprSpan factors = ex_factors(&call->args[0]);
    int64_t total = 0;
    for (size_t i = 0; i < factors.count; i++) {
        const int64_t degree = polynomial_degree(ex_base(factors.at[i]), call->x);
        if (degree < 0 || ex_has(ex_exponent(factors.at[i]), call->x))
            return NULL;
        total += ex_is_integer(ex_exponent(factors.at[i])) ? 0 : degree;
    }
    return ex_int(call->cx, total);
}

bool word_at_most_elliptic(const WordCall *call) {
    ProductForm form;
    return product_form_from(&form, call->args[0], call->x) && product_form_is_at_most_elliptic(&form);
}

bool word_linear_poles(const WordCall *call) {
    const ExprSpan factors = ex_factors(&call->args[0]);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr n = ex_exponent(factors.at[i]);
        if (ex_looks_negative(n) && n != call->cx->minus_one && polynomial_degree(ex_base(factors.at[i]), call->x) != 1)
            return false;
    }
    return true;
}

Expr word_by_residues(const WordCall *call) {
    return logarithms_over_quadratic_field(call->args[0], call->args[1], call->x);
}

Expr word_cubic_root(const WordCall *call) {
    return cubic_root(call->args[0], call->x);
}

Expr word_by_abel(const WordCall *call) {
    return abel_integral(call->args[0], call->args[1], call->x);
}

Expr word_by_root_sum(const WordCall *call) {
    return sum_over_roots(call->args[0], call->args[1], call->x);
}

Expr word_split_quartic(const WordCall *call) {
    return split_quartic(call->args[0], call->x);
}

Expr word_inner_power(const WordCall *call) {
    return inner_power(call->args[0], call->x);
}

Expr word_inner_linear(const WordCall *call) {
    return inner_linear(call->args[0], call->x);
}

Expr word_centre(const WordCall *call) {
    return centre_of(call->args[0], call->x);
}

Expr word_inner_root(const WordCall *call) {
    return inner_root(call->args[0], call->x);
}

bool word_only_reciprocals(const WordCall *call) {
    return has_only_reciprocals(call->args[0], call->x);
}

bool word_has_inner_linear(const WordCall *call) {
    return inner_linear(call->args[0], call->x) != NULL;
}

Expr word_pull_back(const WordCall *call) {
    return pull_back(call->args[0], call->args[1], call->x);
}

static Expr as_list(VariableChange change) {
    return change.g ? ex_call(FN_LIST, (Expr[]){change.g, change.t, change.k}, 3) : NULL;
}

Expr word_rationalising_change(const WordCall *call) {
    return as_list(rationalising_change(call->args[0], call->x));
}

Expr word_laurent_change(const WordCall *call) {
    return as_list(inner_laurent_change(call->args[0], call->x));
}

Expr word_by_nested_quartic(const WordCall *call) {
    return nested_quartic_integral(call->args[0], call->x);
}

Expr word_by_ratio(const WordCall *call) {
    return change_to_ratio(call->args[0], call->args[1], call->args[2], call->x);
}

Expr word_by_euler(const WordCall *call) {
    return change_by_euler(call->args[0], call->x);
}

Expr word_by_symmetry(const WordCall *call) {
    return change_to_symmetric(call->args[0], call->x);
}

Expr word_square_free(const WordCall *call) {
    return square_free_form(call->args[0], call->x);
}

static Expr with_roots_split(const WordCall *call, bool fully) {
    const Expr split = split_radicands(call->args[0], call->x, fully);
    return split == call->args[0] ? NULL : split;
}

Expr word_split_roots(const WordCall *call) {
    return with_roots_split(call, false);
}

Expr word_factor_roots(const WordCall *call) {
    return with_roots_split(call, true);
}

Expr word_expand_radicands(const WordCall *call) {
    return expand_radicands(call->args[0], call->x);
}

Expr word_rationalise(const WordCall *call) {
    return rationalise_denominator(call->args[0], call->x);
}

Expr word_by_radicals(const WordCall *call) {
    return group_by_radicals(call->args[0], call->x);
}

bool word_nested(const WordCall *call) {
    const RadicalList radicals = radicals_in(call->args[0], call->x);
    for (size_t i = 0; i < radicals.count; i++)
        if (radicals.at[i].level > 0)
            return true;
    return false;
}

static int sign_score(Expr e) {
    return (proved_sign(e) == SIGN_POSITIVE) + (apparent_sign(e) == SIGN_POSITIVE);
}

/* Best is that the second and third are positive at the root of the first, and that the second falls from there. */
static int order_score(const Collected *first, const Collected *second, const Collected *third) {
    const Expr b = first->terms[0].coefficient, root = ex_neg(ex_div(first->constant, b));
    const Expr d = second->terms[0].coefficient, at_root = simp(ex_add(second->constant, ex_mul(d, root)));
    const Expr third_at_root = simp(ex_add(third->constant, ex_mul(third->terms[0].coefficient, root)));
    return 2 * sign_score(at_root) + 2 * sign_score(third_at_root) +
           3 * sign_score(ex_neg(ex_div(d, ex_mul(b, at_root)))) + (first->constant == b->cx->zero ? 3 : 0);
}

bool word_best_order(const WordCall *call) {
    const Collected *lines[3];
    for (size_t i = 0; i < 3; i++)
        lines[i] = collect(call->args[i], call->x);
    const int score = order_score(lines[0], lines[1], lines[2]);
    for (size_t order = 1; order < 6; order++) {
        const size_t i = order / 2, j = (i + 1 + order % 2) % 3;
        if (order_score(lines[i], lines[j], lines[3 - i - j]) > score)
            return false;
    }
    return true;
}
