#include "methods/transcendental/inner_function.h"

#include "analysis/short_derivative.h"
#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/simplify.h"
#include "poly/zero.h"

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
    const Expr derivative = short_derivative(v, x);
    if (derivative == x->cx->zero)
        return NULL;
    Expr rest = constant_ratio(split.dependent, substitute(derivative, v, y), x);
    if (!rest && (v->kind == EX_MUL || v->kind == EX_POW))
        rest = constant_ratio(split.dependent, ex_mul(y, together(logarithmic_derivative(v, x))), x);
    return rest ? ex_mul(split.constant, rest) : NULL;
}

/* The simplest product of which `e` is a constant times a power, where that has several factors and one is a function
 * or an exponential: x exp(x) for 3 x^2 exp(2 x). */
static void add_product(ExprList *candidates, Expr e, Expr x) {
    const Expr product = ex_split_product(e, x).dependent;
    if (product->kind != EX_MUL || !ex_depends_through(product, x, HEADS_FUNCTIONS | HEAD_SYMBOLIC_POWER))
        return;
    Rat order = rat_int(0);
    for (size_t i = 0; i < product->count; i++)
        order = rat_gcd(x->cx, order, ex_coefficient(ex_exponent(product->args[i])));
    if (!rat_is_integer(order))
        return;
    Expr root = x->cx->one;
    for (size_t i = 0; i < product->count; i++) {
        const Expr exponent = ex_scale(ex_exponent(product->args[i]), rat_inverse(x->cx, order));
        root = ex_mul(root, ex_pow(ex_base(product->args[i]), exponent));
    }
    if (root->kind == EX_MUL)
        add_candidate(candidates, root, x);
}

/* The arguments in `e`, and the quotients of the terms of its sums, that are such products. */
static void find_products(ExprList *candidates, Expr e, Expr x) {
    ctx_spend(x->cx, 1);
    for (size_t i = 0; i < e->count; i++) {
        if (!ex_has(e->args[i], x))
            continue;
        if (e->kind != EX_MUL)
            add_product(candidates, e->kind == EX_ADD && i > 0 ? ex_div(e->args[i], e->args[0]) : e->args[i], x);
        find_products(candidates, e->args[i], x);
    }
}

/* Puts powers of `value` for those of `factor`. */
typedef struct {
    Rewriter rewriter;
    Expr factor, value;
} Elimination;

static Expr eliminate(Rewriter *self, Expr e) {
    const Elimination *job = (const Elimination *)self;
    const Expr n =
        ex_base(e) == ex_base(job->factor) ? as_number(ex_div(ex_exponent(e), ex_exponent(job->factor))) : NULL;
    return n && ex_is_integer(n) ? ex_pow(job->value, n) : NULL;
}

/* Like outer_function for a product v, which need not stand whole in f: its last factor is y over the others. */
static Expr outer_function_of_product(Expr f, Expr v, Expr y, Expr x) {
    const Expr last = v->args[v->count - 1];
    const Expr factor = ex_base(last) == x ? v->args[0] : last;
    Elimination job = {{eliminate, NULL}, factor, ex_div(ex_mul(y, factor), v)};
    return constant_ratio(rewrite(f, &job.rewriter), rewrite(short_derivative(v, x), &job.rewriter), x);
}

static Expr try_candidate(Expr f, Expr v, bool is_scattered, Expr x) {
    Attempt attempt;
    attempt_begin(x->cx, &attempt, WORK_FOR_EACH);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr y = ex_fresh_symbol(f);
    const Expr g = is_scattered ? outer_function_of_product(f, v, y, x) : outer_function(f, v, y, x);
    const bool is_change = g && is_nonzero(short_derivative(v, x));
    attempt_end(&attempt);
    return is_change ? ex_call(FN_SUBST, (Expr[]){ex_call2(FN_INTEGRAL, substitute(g, y, x), x), x, v}, 3) : NULL;
}

Expr change_to_inner_function(Expr f, Expr x) {
    ExprList parts = {0}, products = {0};
    Expr integral = NULL;
    find_candidates(&parts, f, x);
    for (size_t i = 0; i < parts.count && !integral; i++)
        integral = try_candidate(f, parts.at[i], false, x);
    if (!integral)
        find_products(&products, f, x);
    for (size_t i = 0; i < products.count && !integral; i++)
        integral = try_candidate(f, products.at[i], true, x);
    return integral;
}
