#include "real/sign_terms.h"

#include "core/memo.h"
#include "core/substitute.h"
#include "functions/piecewise.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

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

/* Half the jump of `e` as `sign` goes from -1 to 1; NULL where that has no value. */
static Expr half_jump(Expr e, Expr sign, Expr x) {
    Ctx *cx = e->cx;
    const Collected *u = collect(sign->args[0], x);
    if (u->count != 1 || u->terms[0].part != x)
        return cx->zero;
    Attempt attempt;
    attempt_begin(cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr gap = ex_sub(substitute(e, sign, cx->one), substitute(e, sign, cx->minus_one));
    const Expr jump = together(substitute(expand(gap), x, ex_neg(ex_div(u->constant, u->terms[0].coefficient))));
    attempt_end(&attempt);
    return ex_mul(cx->half, jump);
}

/* Where the sign is 0, `e` must be the mean of its two sides. If it is not, this is `e` made linear in the sign;
 * otherwise NULL. */
static Expr right_at_zero(Expr e, Expr sign, Expr x) {
    Ctx *cx = e->cx;
    const Collected *u = collect(sign->args[0], x);
    Attempt attempt;
    attempt_begin(cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr above = substitute(e, sign, cx->one), below = substitute(e, sign, cx->minus_one);
    Expr error = expand(FORMULA(cx, "#1 + #2 - 2*#3", above, below, substitute(e, sign, cx->zero)));
    if (u->count == 1 && u->terms[0].part == x)
        error = substitute(error, x, ex_neg(ex_div(u->constant, u->terms[0].coefficient)));
    const Expr result = is_zero(error) ? NULL
                                       : FORMULA(cx, "#1 + #3*#2", expand(ex_mul(cx->half, ex_add(above, below))),
                                                 expand(ex_mul(cx->half, ex_sub(above, below))), sign);
    attempt_end(&attempt);
    return result;
}

/* Two signs that change at one point, as those of x and 2 x do, cannot be mended one at a time. */
static bool meets_another(const ExprList *signs, size_t place, Expr x) {
    for (size_t i = 0; i < place; i++)
        if (!ex_has(together(ex_div(signs->at[i]->args[0], signs->at[place]->args[0])), x))
            return true;
    return false;
}

Continuous without_linear_jumps(Expr e, Expr x) {
    ExprList signs = {0};
    gather_signs(e, x, &(ExprMap){0}, &signs);
    Continuous result = {e, true};
    for (size_t i = 0; i < signs.count; i++) {
        const Expr linear = right_at_zero(result.antiderivative, signs.at[i], x);
        result.antiderivative = linear ? linear : result.antiderivative;
        const Expr jump = half_jump(result.antiderivative, signs.at[i], x);
        result.is_proved = result.is_proved && jump && !meets_another(&signs, i, x);
        result.antiderivative = jump ? ex_sub(result.antiderivative, ex_mul(signs.at[i], jump)) : result.antiderivative;
    }
    return result;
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

/* 1 where the condition holds and 0 elsewhere, apart from single points. */
static Expr indicator(Expr condition) {
    Ctx *cx = condition->cx;
    if (condition->fn == FN_LESS || condition->fn == FN_LESS_EQUAL)
        return FORMULA(cx, "(1 + sign(#1))/2", expand(ex_sub(condition->args[1], condition->args[0])));
    if (condition->fn != FN_AND && condition->fn != FN_OR)
        ctx_decline(cx);
    Expr product = cx->one;
    for (size_t i = 0; i < condition->count; i++)
        product = ex_mul(product, condition->fn == FN_AND ? indicator(condition->args[i])
                                                          : ex_sub(cx->one, indicator(condition->args[i])));
    return condition->fn == FN_AND ? product : ex_sub(cx->one, product);
}

static Expr skip_smooth(Rewriter *self, Expr e) {
    const Expr x = ((const Absorbing *)self)->x;
    if (!ex_depends_through(e, x, HEADS_PIECEWISE))
        return e;
    if (e->fn != FN_PIECEWISE)
        return NULL;
    Expr value = rewrite(e->args[e->count - 1], self);
    for (size_t i = e->count - 1; i > 0; i -= 2) {
        const Expr condition = rewrite(e->args[i - 1], self);
        const Expr holds = ex_has(condition, x) ? indicator(condition) : ex_call1(FN_BOOLE, condition);
        value = FORMULA(e->cx, "#1*#2 + (1 - #1)*#3", holds, rewrite(e->args[i - 2], self), value);
    }
    return value;
}

static Expr to_signs(Rewriter *self, Expr e) {
    (void)self;
    if (e->fn == FN_HEAVISIDE || e->fn == FN_BOOLE)
        return e->fn == FN_BOOLE ? indicator(e->args[0]) : FORMULA(e->cx, "(1 + sign(#1))/2", e->args[0]);
    if (e->fn != FN_MIN && e->fn != FN_MAX)
        return e;
    Expr value = e->args[0];
    for (size_t i = 1; i < e->count; i++)
        value = FORMULA(e->cx, e->fn == FN_MAX ? "(#1 + #2 + abs(#2 - #1))/2" : "(#1 + #2 - abs(#2 - #1))/2", value,
                        e->args[i]);
    return value;
}

Expr through_signs(Expr f, Expr x) {
    return rewrite(f, &((Absorbing){{skip_smooth, to_signs}, x}).rewriter);
}

static Expr to_unit_step(Rewriter *self, Expr e) {
    if (ex_is_one_of(e, HEADS_SIGN) && (e->fn == FN_SIGN || ex_has(e, ((const Absorbing *)self)->x)))
        return FORMULA(e->cx, e->fn == FN_ABS ? "#1*(2*heaviside(#1) - 1)" : "2*heaviside(#1) - 1", e->args[0]);
    return e;
}

/* As a sum over the products of steps, each with its factor. */
static Expr grouped_by_steps(Expr e, Expr x) {
    const Expr expanded = expand(e);
    const ExprSpan terms = ex_terms(&expanded);
    ExprMap factors_of = {0};
    ExprList products = {0};
    for (size_t i = 0; i < terms.count; i++) {
        const ExprSpan factors = ex_factors(&terms.at[i]);
        Expr steps = e->cx->one, rest = e->cx->one;
        for (size_t j = 0; j < factors.count; j++) {
            const bool is_step = ex_base(factors.at[j])->fn == FN_HEAVISIDE && ex_has(factors.at[j], x) &&
                                 ex_is_integer(ex_exponent(factors.at[j]));
            *(is_step ? &steps : &rest) = is_step ? ex_mul(steps, ex_base(factors.at[j])) : ex_mul(rest, factors.at[j]);
        }
        if (!map_get(&factors_of, steps))
            PUSH(e->cx, products, steps);
        map_put(&factors_of, steps, map_get(&factors_of, steps) ? ex_add(map_get(&factors_of, steps), rest) : rest);
    }
    Expr sum = e->cx->zero;
    for (size_t i = 0; i < products.count; i++) {
        Expr own = map_get(&factors_of, products.at[i]);
        own = products.at[i] == e->cx->one ? ex_split_sum(own, x).dependent : own;
        sum = ex_add(sum, ex_mul(products.at[i], ex_smaller(own, transform_or_keep(own, factor, FACTORING_ALLOWANCE))));
    }
    return sum;
}

Expr with_unit_steps(Expr e, Expr x, bool always) {
    Attempt attempt;
    attempt_begin(e->cx, &attempt, 10 * FACTORING_ALLOWANCE);
    if (setjmp(attempt.jump) != 0)
        return e;
    const Expr stepped = grouped_by_steps(rewrite(e, &((Absorbing){{skip_without_sign, to_unit_step}, x}).rewriter), x);
    attempt_end(&attempt);
    return always ? stepped : ex_smaller(e, stepped);
}
