#include "shorten/regroup.h"

#include "core/sort.h"
#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"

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

/* Joins like terms inside the factors that are sums, as the algebraic multiplier of asin(x) may be. */
static Expr with_sums_joined(Expr term, Expr x) {
    Expr result = term;
    for (size_t i = 0; term->kind == EX_MUL && i < term->count; i++) {
        const Expr sum = term->args[i];
        if (sum->kind != EX_ADD || is_rational_in(sum, x) || collect(sum, x)->count < 2)
            continue;
        const Expr product = ex_mul(ex_div(result, sum), join_like_terms(sum, x));
        result = product->size < result->size ? product : result;
    }
    return result;
}

static Expr map_terms(Expr sum, Expr (*map)(Expr term, Expr x), Expr x) {
    const ExprSpan terms = ex_terms(&sum);
    Expr *images = NEW(x->cx, Expr, terms.count);
    for (size_t i = 0; i < terms.count; i++)
        images[i] = map(terms.at[i], x);
    return ex_sum(x->cx, images, terms.count);
}

/* Brings back the functions of the integrand: acsc(u) for the asin(1/u) of the algebraic rules, u/W(u) for exp(W(u)).
 */
static Expr respell(Rewriter *self, Expr e) {
    (void)self;
    if (!(e->heads & (HEADS_INVERSE | HEAD_LAMBERT_W)))
        return e;
    if (e->fn == FN_ASIN || e->fn == FN_ASINH) {
        const Expr other = ex_call1(e->fn == FN_ASIN ? FN_ACSC : FN_ACSCH, ex_pow_int(e->args[0], -1));
        return other->size < e->size ? other : e;
    }
    const Expr w = ex_base(e) == e->cx->e ? ex_without_coefficient(ex_exponent(e)) : e;
    if (w == e || !ex_is_call(w, FN_LAMBERT_W) || !rat_is_integer(ex_coefficient(ex_exponent(e))))
        return NULL;
    return ex_pow(ex_div(w->args[0], w), ex_div(ex_exponent(e), w));
}

Expr regroup(Expr sum, Expr x) {
    if ((sum->heads & HEAD_LAMBERT_W) || ex_holds_call(sum, FN_ACSC) || ex_holds_call(sum, FN_ACSCH))
        sum = rewrite(sum, &(Rewriter){respell, NULL});
    Expr best = join_like_terms(map_terms(sum, with_sums_joined, x), x);
    const Expr flat = best->size <= LARGEST_SUM_EXPANDED && sum->kind == EX_ADD ? map_terms(sum, opened, x) : sum;
    const Expr other = flat == sum ? best : join_like_terms(flat, x);
    best = other->size < best->size ? other : best;
    return ex_split_sum(best, x).dependent;
}
