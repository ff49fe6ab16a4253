/* Canonical sums. */
#include "core/intern.h"
#include "core/recent.h"
#include "core/sort.h"

/* coefficient * factors. `whole` is that product, when it is already built. */
typedef struct {
    Rat coefficient;
    ExprSpan factors;
    Expr whole;
} Term;

typedef struct {
    Rat number;
    Term *at;
    size_t count, capacity;
} Terms;

enum { USUAL_TERMS = 12 };

static int compare_terms(const Term *a, const Term *b) {
    return ex_compare_factors(a->factors, b->factors);
}

DEFINE_SORT(sort_terms, Term, compare_terms)

static void gather(Ctx *cx, Terms *terms, const Expr *place, Rat scale) {
    const Expr e = *place;
    const bool scaled = !rat_is(scale, 1);
    if (e->kind == EX_NUMBER) {
        terms->number = rat_add(cx, terms->number, scaled ? rat_mul(cx, scale, e->value) : e->value);
        return;
    }
    Term term = {scale, ex_factors(place), scaled ? NULL : e};
    if (ex_is_number(term.factors.at[0])) {
        term.coefficient = scaled ? rat_mul(cx, scale, e->args[0]->value) : e->args[0]->value;
        term.factors = (ExprSpan){e->args + 1, e->count - 1};
    }
    const Expr first = term.factors.at[0];
    if (term.factors.count == 1 && first->kind == EX_ADD)
        for (size_t i = 0; i < first->count; i++)
            gather(cx, terms, &first->args[i], term.coefficient);
    else
        PUSH(cx, *terms, term);
}

static Expr build_term(Ctx *cx, const Term *term) {
    const ExprSpan factors = term->factors;
    if (rat_is(term->coefficient, 1))
        return factors.count == 1 ? factors.at[0] : intern_node(EX_MUL, FN_NONE, factors.at, factors.count);
    Expr usual[USUAL_TERMS];
    Expr *args = factors.count < USUAL_TERMS ? usual : NEW(cx, Expr, factors.count + 1);
    args[0] = ex_number(cx, term->coefficient);
    for (size_t i = 0; i < factors.count; i++)
        args[i + 1] = factors.at[i];
    return intern_node(EX_MUL, FN_NONE, args, factors.count + 1);
}

static Expr add(Ctx *cx, const Expr *terms, size_t count) {
    Term usual_terms[USUAL_TERMS];
    Terms all = {rat_int(0), usual_terms, 0, USUAL_TERMS};
    for (size_t i = 0; i < count; i++)
        gather(cx, &all, &terms[i], rat_int(1));
    sort_terms(cx, all.at, all.count);

    Expr usual_args[USUAL_TERMS];
    Expr *args = all.count < USUAL_TERMS ? usual_args : NEW(cx, Expr, all.count + 1);
    size_t length = 0;
    if (!rat_is(all.number, 0))
        args[length++] = ex_number(cx, all.number);
    for (size_t i = 0; i < all.count; i++) {
        Term term = all.at[i];
        for (; i + 1 < all.count && compare_terms(&term, &all.at[i + 1]) == 0; i++) {
            term.coefficient = rat_add(cx, term.coefficient, all.at[i + 1].coefficient);
            term.whole = NULL;
        }
        if (!rat_is(term.coefficient, 0))
            args[length++] = term.whole ? term.whole : build_term(cx, &term);
    }
    return length == 0 ? cx->zero : length == 1 ? args[0] : intern_node(EX_ADD, FN_NONE, args, length);
}

static Expr build_sum(Expr a, Expr b) {
    return add(a->cx, (Expr[]){a, b}, 2);
}

Expr ex_sum(Ctx *cx, const Expr *terms, size_t count) {
    return count == 1   ? terms[0]
           : count == 2 ? recent_or_new(EX_ADD, terms[0], terms[1], build_sum)
                        : add(cx, terms, count);
}

Expr ex_add(Expr a, Expr b) {
    Ctx *cx = a->cx;
    if (ex_is_number(a) && ex_is_number(b))
        return ex_number(cx, rat_add(cx, a->value, b->value));
    return a == cx->zero ? b : b == cx->zero ? a : EX_SUM(cx, a, b);
}

Expr ex_sub(Expr a, Expr b) {
    return a == b ? a->cx->zero : ex_add(a, ex_neg(b));
}

Expr ex_add_int(Expr a, int64_t n) {
    return ex_add(a, ex_int(a->cx, n));
}

Expr ex_scale(Expr a, Rat factor) {
    Ctx *cx = a->cx;
    if (rat_is(factor, 1))
        return a;
    Term term = {rat_mul(cx, ex_coefficient(a), factor), ex_factors(&a), NULL};
    if (ex_is_number(a) || rat_is(factor, 0))
        return ex_number(cx, term.coefficient);
    if (ex_is_number(term.factors.at[0]))
        term.factors = (ExprSpan){a->args + 1, a->count - 1};
    return build_term(cx, &term);
}

Expr ex_neg(Expr a) {
    return ex_scale(a, rat_int(-1));
}

Expr ex_without_coefficient(Expr e) {
    return ex_is_number(e) ? e->cx->one : ex_scale(e, rat_inverse(e->cx, ex_coefficient(e)));
}

Expr ex_distribute_number(Expr e) {
    if (e->kind == EX_MUL && e->count == 2 && ex_is_number(e->args[0]) && e->args[1]->kind == EX_ADD)
        return EX_SUM(e->cx, e, e->cx->zero);
    return e;
}
