/* Joining the pieces of an antiderivative. */
#include "shorten/tidy.h"

#include "core/sort.h"
#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"

/* step * coefficient * part, where `step` holds x but has derivative zero, and `coefficient` is free of x. */
typedef struct {
    Expr step, coefficient, part;
} Term;

typedef struct {
    Expr x;
    Term *at;
    size_t count, capacity;
} Terms;

static int compare_terms(const Term *a, const Term *b) {
    return a->step != b->step ? ex_compare(a->step, b->step) : ex_compare(a->part, b->part);
}

DEFINE_SORT(sort_terms, Term, compare_terms)

static Expr normal_exponent(Expr exponent) {
    const Expr number = as_number(exponent);
    if (number || exponent->depth < 2)
        return number ? number : exponent;
    const Expr expanded = expand(exponent);
    return expanded->size <= exponent->size + 4 ? expanded : exponent;
}

Expr tidy_exponents(Expr e, Expr x) {
    const ExprSpan factors = ex_factors(&e);
    Expr result = e;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr exponent = ex_exponent(factors.at[i]);
        const Expr normal = exponent->depth < 2 || ex_has(exponent, x) ? exponent : normal_exponent(exponent);
        if (normal != exponent)
            result = ex_mul(ex_div(result, factors.at[i]), ex_pow(ex_base(factors.at[i]), normal));
    }
    return result;
}

static void gather(Terms *terms, Term outer, Expr e);

/* log(c u^n) differs from n log(u) by a piecewise constant. A quotient of two sums is shorter left whole. */
static bool gather_logarithm(Terms *terms, Term outer, Expr argument) {
    const Expr x = terms->x, u = remove_content(argument, x);
    const ExprSpan factors = ex_factors(&u);
    if (u == argument && u->kind != EX_POW && u->kind != EX_MUL)
        return false;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr log = ex_call1(FN_LOG, ex_base(factors.at[i]));
        gather(terms, outer, ex_mul(ex_exponent(factors.at[i]), log));
    }
    return true;
}

/* atan(tan(u)) differs from u by a piecewise constant, and so do its kin. */
static Expr undone_inverse(Expr call) {
    const Expr inner = call->args[0];
    if (inner->kind != EX_CALL)
        return NULL;
    const bool is_circular =
        (call->fn == FN_ATAN || call->fn == FN_ACOT) && (inner->fn == FN_TAN || inner->fn == FN_COT);
    const bool is_hyperbolic =
        (call->fn == FN_ATANH || call->fn == FN_ACOTH) && (inner->fn == FN_TANH || inner->fn == FN_COTH);
    if (!is_circular && !is_hyperbolic)
        return NULL;
    return is_circular && (call->fn == FN_ATAN) != (inner->fn == FN_TAN) ? ex_neg(inner->args[0]) : inner->args[0];
}

static void gather(Terms *terms, Term outer, Expr e) {
    const Expr x = terms->x;
    if (!ex_has(e, x))
        return;
    if (e->kind == EX_ADD) {
        for (size_t i = 0; i < e->count; i++)
            gather(terms, outer, e->args[i]);
        return;
    }
    const Split split = ex_split_product(e->heads & HEAD_SYMBOLIC_POWER ? tidy_exponents(e, x) : e, x);
    const Term term = {outer.step, ex_mul(outer.coefficient, simp(split.constant)), split.dependent};
    const Expr undone = term.part->kind == EX_CALL ? undone_inverse(term.part) : NULL;
    if (term.part->kind == EX_ADD || undone)
        gather(terms, term, undone ? undone : term.part);
    else if (!ex_is_call(term.part, FN_LOG) || !gather_logarithm(terms, term, term.part->args[0]))
        PUSH(x->cx, *terms, term);
}

/* The terms with one step. The step goes into each term with which it cancels, and in front of the sum of the rest. */
static Expr join_terms(Ctx *cx, const Term *terms, size_t count) {
    const Expr step = terms[0].step;
    Expr *coefficients = NEW(cx, Expr, count), *inside = NEW(cx, Expr, count + 1), *outside = NEW(cx, Expr, count);
    size_t insiders = 0, outsiders = 0;
    for (size_t i = 0, alike = 0; i < count; i += alike) {
        for (alike = 0; i + alike < count && terms[i + alike].part == terms[i].part; alike++)
            coefficients[alike] = terms[i + alike].coefficient;
        const Expr term = ex_mul(alike == 1 ? coefficients[0] : simp(ex_sum(cx, coefficients, alike)), terms[i].part);
        const Expr product = ex_mul(step, term);
        if (product->size <= term->size + step->size / count)
            inside[insiders++] = product;
        else
            outside[outsiders++] = term;
    }
    if (outsiders > 0)
        inside[insiders++] = ex_mul(step, ex_sum(cx, outside, outsiders));
    return ex_sum(cx, inside, insiders);
}

Expr tidy_sum(const PieceList *pieces, Expr x) {
    Ctx *cx = x->cx;
    Terms terms = {.x = x};
    for (size_t i = 0; i < pieces->count; i++) {
        const Split split = ex_split_product(pieces->at[i].multiplier, x);
        gather(&terms, (Term){split.dependent, split.constant, NULL}, pieces->at[i].value);
    }
    sort_terms(cx, terms.at, terms.count);
    ExprList sums = {0};
    for (size_t i = 0, end = 0; i < terms.count; i = end) {
        while (end < terms.count && terms.at[end].step == terms.at[i].step)
            end++;
        PUSH(cx, sums, join_terms(cx, terms.at + i, end - i));
    }
    return ex_sum(cx, sums.at, sums.count);
}

uint64_t answer_cost(Expr answer, Expr x) {
    const FunctionClass function_class = ex_function_class(answer, x);
    const uint64_t level = function_class > CLASS_ALGEBRAIC ? function_class : CLASS_ALGEBRAIC;
    return (2 * level + occurs_in(answer, x->cx->i)) << 32 | answer->size;
}
