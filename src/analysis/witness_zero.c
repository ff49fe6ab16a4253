/* Proofs of zero that rest on the signs at a witness, or on the equations of its roots. */
#include "analysis/assume.h"
#include "analysis/witness.h"
#include "core/substitute.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

enum { PROOF_ALLOWANCE = 2000000 };

typedef struct {
    Rewriter rewriter;
    Witness *w;
} Rewriting;

/* A real product as its sign and its factors, each with a positive base; the sign is 0 if it is no such product. */
typedef struct {
    int sign;
    ExprList bases, exponents;
} PositiveFactors;

static PositiveFactors positive_factors(Witness *w, Expr e) {
    const Expr factored = e->kind == EX_ADD && e->symbols ? factor(e) : e;
    const ExprSpan factors = ex_factors(&factored);
    PositiveFactors result = {.sign = 1};
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]), k = ex_exponent(factors.at[i]);
        const acb_srcptr value = witness_value(w, base);
        const bool is_clear = acb_is_real(value) && !acb_contains_zero(value) && acb_is_real(witness_glance(w, k));
        if (!is_clear || (arb_is_negative(acb_realref(value)) && !ex_is_small_integer(k)) ||
            (has_small_quantity(base) && base->count > 0) || (has_local(w, base) && has_parameter(w, base)))
            return (PositiveFactors){0};
        const int sign = witness_sign(w, base);
        witness_stays_real(w, k);
        result.sign *= sign < 0 && k->value.num % 2 ? -1 : 1;
        PUSH(w->cx, result.bases, ex_distribute_number(ex_scale(base, rat_int(sign))));
        PUSH(w->cx, result.exponents, k);
    }
    return result;
}

static Expr split_by_signs(Rewriter *self, Expr e) {
    Witness *w = ((Rewriting *)self)->w;
    Ctx *cx = w->cx;
    const bool is_root = e->kind == EX_POW && !ex_is_integer(e->args[1]);
    if ((!is_root && e->fn != FN_LOG && e->fn != FN_ABS) || (e->args[0]->count == 0 && !e->args[0]->symbols))
        return e;
    const PositiveFactors u = positive_factors(w, e->args[0]);
    if (!u.sign)
        return e;
    const Expr p = is_root ? e->args[1] : cx->one, sign = ex_int(cx, e->fn == FN_ABS ? 1 : u.sign);
    Expr result = e->fn == FN_LOG ? ex_call1(FN_LOG, sign) : ex_pow(sign, p);
    for (size_t i = 0; i < u.bases.count; i++)
        result = e->fn == FN_LOG ? ex_add(result, ex_mul(u.exponents.at[i], ex_call1(FN_LOG, u.bases.at[i])))
                                 : ex_mul(result, ex_pow(u.bases.at[i], ex_mul(u.exponents.at[i], p)));
    return result;
}

Expr witness_split_root(Witness *w, Expr power) {
    const WitnessMark mark = witness_mark(w);
    const ExprSpan factors = ex_factors(&power);
    Expr split = w->cx->one;
    for (size_t i = 0; i < factors.count; i++)
        split = ex_mul(split, split_by_signs(&((Rewriting){.w = w}).rewriter, factors.at[i]));
    if (split->size < power->size)
        return split;
    witness_rewind(w, mark);
    return power;
}

static Expr skip_atoms(Rewriter *self, Expr e) {
    (void)self;
    return e->count && e->heads ? NULL : e;
}

Expr witness_split_roots(Witness *w, Expr e) {
    return rewrite(e, &((Rewriting){{skip_atoms, split_by_signs}, w}).rewriter);
}

/* Whether `e` is a multiple of what defines one of its roots. */
static bool follows_from_equation(Witness *w, Expr e) {
    const ExprList symbols = ex_symbols(e);
    for (size_t i = 0; i < symbols.count; i++) {
        const Expr equation = map_get(&w->equations, symbols.at[i]);
        const acb_srcptr ratio = equation ? witness_glance(w, together(ex_div(e, equation))) : NULL;
        if (ratio && acb_is_finite(ratio))
            return true;
    }
    return false;
}

/* asin(sin(u)) and its kin, for a real u. The signs prove which branch it is. */
static Expr undone(Witness *w, Expr e) {
    Ctx *cx = w->cx;
    const Expr u = e->args[0]->args[0];
    const Member member = record_of(e->fn)->member;
    if (member > TANGENT || has_small_quantity(u) || !witness_stays_real(w, u))
        return e;
    if (ex_is_one_of(e, HEADS_INVERSE_HYPERBOLIC))
        return member == COSINE ? ex_scale(u, rat_int(witness_sign(w, u))) : u;
    const Expr turns = expand(ex_sub(ex_div(u, cx->pi), member == COSINE ? cx->half : cx->zero));
    const Expr k = witness_rounded(w, turns, ARF_RND_NEAR), rest = ex_sub(turns, k);
    if (witness_sign(w, ex_sub(cx->half, rest)) < 0 || witness_sign(w, ex_add(cx->half, rest)) < 0)
        return e;
    const Expr angle = EX_PRODUCT(cx, cx->pi, rest, member == TANGENT ? cx->one : ex_pow(cx->minus_one, k));
    return expand(member == COSINE ? ex_add(angle, ex_mul(cx->half, cx->pi)) : angle);
}

/* A wave at half an inverse function is a root of one at the whole. */
static Expr by_double_angle(Witness *w, Expr e) {
    static const char *const squares[MEMBERS] = {"(1 - #1)/2",        "(1 + #1)/2", "(1 - #1)/(1 + #1)",
                                                 "(1 + #1)/(1 - #1)", "2/(1 + #1)", "2/(1 - #1)"};
    const Expr cosine = without_half_turns(ex_call1(FN_COS, expand(ex_scale(e->args[0], rat_int(2)))));
    if ((cosine->heads & HEADS_INVERSE_TRIG) || has_small_quantity(e) || !witness_is_real(w, e->args[0]))
        return e;
    return ex_scale(ex_sqrt(FORMULA(w->cx, squares[record_of(e->fn)->member], cosine)), rat_int(witness_sign(w, e)));
}

static Expr undo_inverses(Rewriter *self, Expr e) {
    Witness *w = ((Rewriting *)self)->w;
    if (ex_is_one_of(e, HEADS_INVERSE) && e->args[0]->fn == record_of(e->fn)->inverse)
        return undone(w, e);
    if (!ex_is_one_of(e, HEADS_TRIG) || !(e->heads & HEADS_INVERSE_TRIG))
        return e;
    const Expr plain = without_half_turns(ex_call1(e->fn, expand(e->args[0])));
    return ex_is_one_of(ex_without_coefficient(plain), HEADS_TRIG) ? by_double_angle(w, e) : plain;
}

/* The one term of a sum that has these heads; or NULL. */
static Expr sole_term_with(Expr sum, Heads heads) {
    Expr found = NULL;
    for (size_t i = 0; sum->kind == EX_ADD && i < sum->count; i++) {
        if ((sum->args[i]->heads & heads) && found)
            return NULL;
        found = sum->args[i]->heads & heads ? sum->args[i] : found;
    }
    return found;
}

/* c asin(v) + r is zero if the sine of u = -r/c is v, and u is on the principal branch; likewise for acos and atan. */
static bool follows_by_inverting(Witness *w, Expr e) {
    const Expr term = sole_term_with(e, HEADS_INVERSE), call = term ? ex_without_coefficient(term) : NULL;
    if (!call || (call->fn != FN_ASIN && call->fn != FN_ACOS && call->fn != FN_ATAN) || has_local(w, e))
        return false;
    const Expr u = ex_distribute_number(ex_sub(call, ex_div(e, ex_number(w->cx, ex_coefficient(term)))));
    const Expr wave = ex_call1(record_of(call->fn)->inverse, u);
    return wave->fn == record_of(call->fn)->inverse && witness_proves_zero(w, ex_sub(wave, call->args[0])) &&
           is_zero(ex_sub(undone(w, ex_rebuild(call, &wave)), u));
}

/* p + q is zero if p^2 - q^2 is, where p - q is not. */
static bool follows_by_squaring(Witness *w, Expr e) {
    const Expr p = sole_term_with(e, HEAD_RADICAL), q = p ? ex_sub(e, p) : NULL;
    return p && !has_local(w, e) && is_zero(ex_sub(ex_pow_int(p, 2), ex_pow_int(q, 2))) &&
           witness_is_real(w, ex_sub(p, q)) && witness_sign(w, ex_sub(p, q)) != 0;
}

static bool has_proof_of_zero(Witness *w, Expr e) {
    if (e->kind == EX_POW && ex_is_number(e->args[1]) && rat_sign(e->args[1]->value) > 0)
        return witness_proves_zero(w, e->args[0]);
    for (size_t i = 0; e->kind == EX_MUL && i < e->count; i++)
        if (acb_is_finite(witness_glance(w, e)) && witness_proves_zero(w, e->args[i]))
            return true;
    if (follows_from_equation(w, e) || is_zero(e))
        return true;
    const Expr refined = refine(e);
    if (refined != e && is_zero(refined))
        return true;
    const Expr plain = refined->heads & HEADS_INVERSE
                           ? rewrite(refined, &((Rewriting){{skip_atoms, undo_inverses}, w}).rewriter)
                           : refined;
    if (plain != refined && is_zero(plain))
        return true;
    const Expr split = witness_split_roots(w, plain);
    return (split != plain && is_zero(split)) || follows_by_inverting(w, plain) || follows_by_squaring(w, plain);
}

bool witness_proves_zero(Witness *w, Expr e) {
    if (e->count == 0)
        return e == w->cx->zero || (e->kind == EX_SYMBOL && is_within(e, MAY_BE_ZERO));
    if (!acb_contains_zero(witness_glance(w, e)))
        return false;
    const WitnessMark mark = witness_mark(w);
    Attempt attempt;
    attempt_begin(w->cx, &attempt, PROOF_ALLOWANCE);
    if (setjmp(attempt.jump) != 0) {
        witness_rewind(w, mark);
        return false;
    }
    if (!has_proof_of_zero(w, e))
        ctx_decline(w->cx);
    attempt_end(&attempt);
    return true;
}
