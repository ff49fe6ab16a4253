#include "poly/collect.h"

#include "core/memo.h"
#include "core/sort.h"
#include "poly/simplify.h"
#include "poly/zero.h"

typedef struct {
    CollectedTerm *at;
    size_t count, capacity;
} TermList;

static int compare_parts(const CollectedTerm *a, const CollectedTerm *b) {
    if (ex_is_number(a->part) || ex_is_number(b->part))
        return ex_is_number(b->part) - ex_is_number(a->part);
    return ex_compare(a->part, b->part);
}

DEFINE_SORT(sort_by_part, CollectedTerm, compare_parts)

static void gather(TermList *list, Expr e, Expr x, Expr scale) {
    const ExprSpan terms = ex_terms(&e);
    for (size_t i = 0; i < terms.count; i++) {
        const Split split = ex_split_product(terms.at[i], x);
        const Expr coefficient = ex_mul(scale, split.constant);
        if (split.dependent->kind == EX_ADD)
            gather(list, split.dependent, x, coefficient);
        else
            PUSH(e->cx, *list, (CollectedTerm){coefficient, split.dependent});
    }
}

static Expr sum_of_coefficients(Ctx *cx, const CollectedTerm *terms, size_t count) {
    if (count == 1)
        return terms[0].coefficient;
    Expr *coefficients = NEW(cx, Expr, count);
    for (size_t i = 0; i < count; i++)
        coefficients[i] = terms[i].coefficient;
    const Expr sum = ex_sum(cx, coefficients, count);
    return is_zero(sum) ? cx->zero : sum;
}

const Collected *collect(Expr e, Expr x) {
    Ctx *cx = e->cx;
    const Collected *known = map_find(memo_table(cx, MEMO_TERMS, x), e).collected;
    if (known)
        return known;
    CollectedTerm usual[8];
    TermList list = {usual, 0, COUNT_OF(usual)};
    gather(&list, e, x, cx->one);
    sort_by_part(cx, list.at, list.count);
    Collected *sum = ctx_alloc(cx, 1, sizeof *sum + list.count * sizeof(CollectedTerm));
    sum->constant = cx->zero;
    sum->count = 0;
    for (size_t i = 0, end = 0; i < list.count; i = end) {
        while (end < list.count && list.at[end].part == list.at[i].part)
            end++;
        const Expr coefficient = sum_of_coefficients(cx, list.at + i, end - i);
        if (list.at[i].part == cx->one)
            sum->constant = coefficient;
        else if (coefficient != cx->zero)
            sum->terms[sum->count++] = (CollectedTerm){coefficient, list.at[i].part};
    }
    map_store(memo_table(cx, MEMO_TERMS, x), e, (MapValue){.collected = sum});
    return sum;
}

Expr collected_to_expr(const Collected *sum) {
    Ctx *cx = sum->constant->cx;
    Expr *terms = NEW(cx, Expr, sum->count + 1);
    for (size_t i = 0; i < sum->count; i++)
        terms[i] = ex_mul(sum->terms[i].coefficient, sum->terms[i].part);
    terms[sum->count] = sum->constant;
    return ex_sum(cx, terms, sum->count + 1);
}

int64_t polynomial_degree(Expr e, Expr x) {
    if (e == x || !ex_has(e, x))
        return e == x;
    ctx_spend(e->cx, 1);
    int64_t degree = 0;
    if (e->kind == EX_POW) {
        const Expr n = e->args[1];
        degree = ex_is_integer(n) && rat_sign(n->value) > 0 ? polynomial_degree(e->args[0], x) : -1;
        if (degree > 0)
            degree *= ex_is_small_integer(n) ? n->value.num : INT32_MAX;
    } else {
        for (size_t i = 0; i < e->count; i++) {
            const int64_t inner = e->kind == EX_CALL ? -1 : polynomial_degree(e->args[i], x);
            if (inner < 0)
                return -1;
            degree = e->kind == EX_MUL ? degree + inner : inner > degree ? inner : degree;
        }
    }
    return degree < INT32_MAX ? degree : INT32_MAX;
}

bool is_rational_in(Expr e, Expr x) {
    if (!e->heads || !ex_has(e, x))
        return true;
    if (e->kind == EX_CALL || (e->kind == EX_POW && !ex_is_integer(e->args[1])))
        return false;
    ctx_spend(e->cx, 1);
    for (size_t i = 0; i < e->count; i++)
        if (!is_rational_in(e->args[i], x))
            return false;
    return true;
}

/* The number and the powers that the products a and b share. */
static Expr common_factor(Expr a, Expr b) {
    Ctx *cx = a->cx;
    ExprList shared = {0};
    PUSH(cx, shared, ex_number(cx, rat_gcd(cx, ex_coefficient(a), ex_coefficient(b))));
    const ExprSpan left = ex_factors(&a), right = ex_factors(&b);
    for (size_t i = 0; i < left.count; i++)
        for (size_t j = 0; j < right.count; j++) {
            const Expr m = ex_exponent(left.at[i]), n = ex_exponent(right.at[j]);
            if (ex_is_number(left.at[i]) || ex_base(left.at[i]) != ex_base(right.at[j]) || ex_is_number(right.at[j]))
                continue;
            if (m == n || (ex_is_number(m) && ex_is_number(n)))
                PUSH(cx, shared, m == n || rat_compare(m->value, n->value) < 0 ? left.at[i] : right.at[j]);
        }
    return ex_product(cx, shared.at, shared.count);
}

Expr remove_content(Expr e, Expr x) {
    Ctx *cx = e->cx;
    e = ex_split_product(e, x).dependent;
    if (e->kind != EX_ADD)
        return e;
    const Collected *sum = collect(e, x);
    if (sum->count == 0)
        return e;
    Expr content = sum->constant == cx->zero ? NULL : simp(sum->constant);
    for (size_t i = 0; i < sum->count; i++) {
        const Expr coefficient = simp(sum->terms[i].coefficient);
        content = common_factor(content ? content : coefficient, coefficient);
    }
    if (ex_looks_negative(e))
        content = ex_neg(content);
    if (content == cx->one)
        return e;
    Expr result = ex_div(simp(sum->constant), content);
    for (size_t i = 0; i < sum->count; i++)
        result = ex_add(result, ex_mul(ex_div(simp(sum->terms[i].coefficient), content), sum->terms[i].part));
    return result->size <= e->size + 1 ? result : e;
}
