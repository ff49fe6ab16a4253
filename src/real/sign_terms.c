#include "real/sign_terms.h"

#include "core/memo.h"
#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"

enum { FACTORING_ALLOWANCE = 100000 };

static void gather_signs(Expr e, Expr x, ExprMap *seen, ExprList *signs) {
    if (!(e->heads & HEADS_SIGN) || !ex_has(e, x) || map_get(seen, e))
        return;
    map_put(seen, e, e);
    for (size_t i = 0; i < e->count; i++)
        gather_signs(e->args[i], x, seen, signs);
    if (ex_is_call(e, FN_SIGN))
        PUSH(e->cx, *signs, e);
}

/* Half the jump of `e` as `sign` goes from -1 to 1; zero where that has no value. */
static Expr half_jump(Expr e, Expr sign, Expr x) {
    Ctx *cx = e->cx;
    const Collected *u = collect(sign->args[0], x);
    if (u->count != 1 || u->terms[0].part != x)
        return cx->zero;
    Attempt attempt;
    attempt_begin(cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return cx->zero;
    const Expr gap = ex_sub(substitute(e, sign, cx->one), substitute(e, sign, cx->minus_one));
    const Expr jump = together(substitute(expand(gap), x, ex_neg(ex_div(u->constant, u->terms[0].coefficient))));
    attempt_end(&attempt);
    return ex_mul(cx->half, jump);
}

Expr without_linear_jumps(Expr e, Expr x) {
    ExprList signs = {0};
    gather_signs(e, x, &(ExprMap){0}, &signs);
    for (size_t i = 0; i < signs.count; i++)
        e = ex_sub(e, ex_mul(signs.at[i], half_jump(e, signs.at[i], x)));
    return e;
}

typedef struct {
    Rewriter rewriter;
    Expr x;
} Absorbing;

/* Puts abs(u) for u sign(u) in a product. Only a u that holds x is known to be real. */
static Expr absorb_sign(Rewriter *self, Expr e) {
    for (size_t i = 0; e->kind == EX_MUL && i < e->count; i++) {
        if (!ex_is_call(e->args[i], FN_SIGN) || !ex_has(e->args[i], ((const Absorbing *)self)->x))
            continue;
        const Expr u = e->args[i]->args[0], size = ex_call1(FN_ABS, u);
        const Expr rest = substitute(ex_div(e, e->args[i]), ex_distribute_number(ex_neg(u)), ex_neg(u));
        const Expr best = ex_smaller(ex_mul(ex_div(rest, u), size), ex_div(ex_mul(rest, u), size));
        if (best->size <= e->size)
            return absorb_sign(self, best);
    }
    return e;
}

static Expr skip_without_sign(Rewriter *self, Expr e) {
    (void)self;
    return e->heads & HEADS_SIGN ? NULL : e;
}

static Expr absorbed(Expr e, Expr x) {
    Absorbing absorbing = {{skip_without_sign, absorb_sign}, x};
    return rewrite(e, &absorbing.rewriter);
}

static Expr gathered(Expr e, Expr sign, Expr x) {
    const Expr letter = ex_fresh_symbol(e);
    const Collected *sum = collect(substitute(e, sign, letter), letter);
    Expr result = sum->constant;
    for (const CollectedTerm *term = sum->terms; term < sum->terms + sum->count; term++) {
        const Expr part = substitute(term->part, letter, sign);
        const Expr factored = transform_or_keep(term->coefficient, factor, FACTORING_ALLOWANCE);
        result = ex_add(result,
                        ex_smaller(absorbed(ex_mul(part, term->coefficient), x), absorbed(ex_mul(part, factored), x)));
    }
    return result;
}

Expr with_absolute_values(Expr e, Expr x) {
    ExprList signs = {0};
    gather_signs(e, x, &(ExprMap){0}, &signs);
    Expr regrouped = e;
    for (size_t i = signs.count; i-- > 0;)
        regrouped = gathered(regrouped, signs.at[i], x);
    return ex_smaller(absorbed(e, x), regrouped);
}
