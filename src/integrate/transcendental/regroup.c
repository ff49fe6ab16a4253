#include "integrate/transcendental/regroup.h"

#include "algebra/collect.h"
#include "algebra/expand.h"
#include "algebra/simplify.h"
#include "algebra/substitute.h"
#include "core/sort.h"

enum { LARGEST_SUM_JOINED = 400, LARGEST_SUM_EXPANDED = 48, WORK_ON_A_SUM = 3000 };

/* rational * kernel */
typedef struct {
    Expr kernel, rational;
} Term;

static int compare_kernels(const Term *a, const Term *b) {
    return ex_compare(a->kernel, b->kernel);
}

DEFINE_SORT(sort_by_kernel, Term, compare_kernels)

/* The whole part of the exponent of a root counts as rational, so that sqrt(u) and u^(3/2) have one kernel. */
static Term split_term(Expr e, Expr x) {
    Ctx *cx = x->cx;
    const ExprSpan factors = ex_factors(&e);
    Expr *kernels = NEW(cx, Expr, factors.count);
    size_t count = 0;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]), exponent = ex_exponent(factors.at[i]);
        if (is_rational_in(factors.at[i], x))
            continue;
        const bool is_root = ex_is_number(exponent) && is_rational_in(base, x);
        kernels[count++] =
            is_root ? ex_pow(base, ex_sub(exponent, ex_number(cx, rat_floor(cx, exponent->value)))) : factors.at[i];
    }
    const Expr kernel = ex_product(cx, kernels, count);
    return (Term){kernel, ex_div(e, kernel)};
}

static Expr join(const Term *terms, size_t count, Expr x) {
    Ctx *cx = x->cx;
    Expr *rationals = NEW(cx, Expr, count);
    for (size_t i = 0; i < count; i++)
        rationals[i] = terms[i].rational;
    const Expr kernel = terms[0].kernel, sum = ex_sum(cx, rationals, count);
    Expr best = count == 1 ? ex_mul(kernel, sum) : distribute(kernel, sum);
    if (sum->size > LARGEST_SUM_JOINED || (count == 1 && sum->depth < 3))
        return best;
    const Expr forms[] = {sum, transform_or_keep(sum, together, WORK_ON_A_SUM)};
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        const Expr product = ex_mul(kernel, forms[i]);
        best = product->size < best->size ? product : best;
    }
    return best;
}

static Expr join_like_terms(Expr sum, Expr x) {
    Ctx *cx = x->cx;
    const ExprSpan given = ex_terms(&sum);
    Term *terms = NEW(cx, Term, given.count);
    for (size_t i = 0; i < given.count; i++)
        terms[i] = split_term(given.at[i], x);
    sort_by_kernel(cx, terms, given.count);
    ExprList joined = {0};
    for (size_t i = 0, end = 0; i < given.count; i = end) {
        while (end < given.count && terms[end].kernel == terms[i].kernel)
            end++;
        PUSH(cx, joined, join(terms + i, end - i, x));
    }
    const Expr result = ex_sum(cx, joined.at, joined.count);
    return result->size < sum->size ? result : sum;
}

/* The term multiplied out over its first sum that holds a function, as (1 - log(x))/x does. */
static Expr opened(Expr term, Expr x) {
    const ExprSpan factors = ex_factors(&term);
    for (size_t i = 0; i < factors.count; i++)
        if (factors.at[i]->kind == EX_ADD && !is_rational_in(factors.at[i], x))
            return distribute(ex_div(term, factors.at[i]), factors.at[i]);
    return term;
}

static Expr reciprocal_function(Rewriter *self, Expr e) {
    (void)self;
    if (!(e->heads & HEADS_INVERSE))
        return e;
    if (e->fn != FN_ASIN && e->fn != FN_ASINH)
        return NULL;
    const Expr other = ex_call1(e->fn + (FN_ACSC - FN_ASIN), ex_pow_int(e->args[0], -1));
    return other->size < e->size ? other : e;
}

Expr regroup(Expr sum, Expr x) {
    /* asin(1/u), which the algebraic rules give, is to join the acsc(u) of the integrand. */
    if (sum->heads & (head_of(FN_ACSC) | head_of(FN_ACSCH)))
        sum = rewrite(sum, &(Rewriter){reciprocal_function, NULL});
    const Expr joined = join_like_terms(sum, x);
    if (joined->size > LARGEST_SUM_EXPANDED || sum->kind != EX_ADD)
        return joined;
    Expr *terms = NEW(x->cx, Expr, sum->count);
    for (size_t i = 0; i < sum->count; i++)
        terms[i] = opened(sum->args[i], x);
    const Expr flat = ex_sum(x->cx, terms, sum->count), other = flat == sum ? joined : join_like_terms(flat, x);
    return other->size < joined->size ? other : joined;
}
