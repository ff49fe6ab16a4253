#include "integrate/heuristic/inner_function.h"

#include "algebra/collect.h"
#include "algebra/simplify.h"
#include "algebra/substitute.h"
#include "integrate/transcendental/slope.h"

enum { MOST_CANDIDATES = 16, WORK_FOR_EACH = 4000 };

static void add_candidate(ExprList *candidates, Expr v, Expr x) {
    for (size_t i = 0; i < candidates->count; i++)
        if (candidates->at[i] == v)
            return;
    const bool is_monomial = power_of(ex_split_product(v, x).dependent, x) != NULL;
    if (candidates->count < MOST_CANDIDATES && !is_monomial && polynomial_degree(v, x) != 1)
        PUSH(x->cx, *candidates, v);
}

/* The functions, roots and exponentials in `e`, and their arguments, from the outside in. */
static void find_candidates(ExprList *candidates, Expr e, Expr x) {
    ctx_spend(x->cx, 1);
    if (e->kind == EX_CALL || (e->kind == EX_POW && ex_has(e->args[1], x)))
        add_candidate(candidates, e, x);
    for (size_t i = 0; i < e->count; i++) {
        const Expr part = e->args[i];
        if (!ex_has(part, x))
            continue;
        if (e->kind == EX_CALL || e->kind == EX_POW || (e->kind == EX_ADD && part->kind == EX_POW))
            add_candidate(candidates, part, x);
        find_candidates(candidates, part, x);
    }
}

/* The g with g(v) v' = f, written in y; or NULL. The factors of f in which x stays must make up v' or v'/v. */
static Expr outer_function(Expr f, Expr v, Expr y, Expr x) {
    const Split split = ex_split_product(substitute(f, v, y), x);
    const Expr derivative = slope(v, x);
    if (derivative == x->cx->zero)
        return NULL;
    Expr rest = constant_ratio(split.dependent, substitute(derivative, v, y), x);
    if (!rest && (v->kind == EX_MUL || v->kind == EX_POW))
        rest = constant_ratio(split.dependent, ex_mul(y, together(logarithmic_derivative(v, x))), x);
    return rest ? ex_mul(split.constant, rest) : NULL;
}

static Expr try_candidate(Expr f, Expr v, Expr y, Expr x) {
    Attempt attempt;
    attempt_begin(x->cx, &attempt, WORK_FOR_EACH);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr g = outer_function(f, v, y, x);
    attempt_end(&attempt);
    return g;
}

Expr change_to_inner_function(Expr f, Expr x) {
    ExprList candidates = {0};
    find_candidates(&candidates, f, x);
    const Expr y = candidates.count > 0 ? ex_fresh_symbol(f) : NULL;
    for (size_t i = 0; i < candidates.count; i++) {
        const Expr g = try_candidate(f, candidates.at[i], y, x);
        if (g)
            return ex_call(FN_SUBST, (Expr[]){ex_call2(FN_INTEGRAL, substitute(g, y, x), x), x, candidates.at[i]}, 3);
    }
    return NULL;
}
