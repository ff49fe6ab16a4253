#include "analysis/witness.h"

#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "analysis/draw.h"
#include "analysis/exp_log_form.h"
#include "core/substitute.h"
#include "numeric/sample.h"
#include "numeric/singularities.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { LEAST_BITS = 128, LEAST_FULL_BITS = 512, MOST_BITS = 1 << 13, POSITIVE_DRAWS = 10, PROOF_ALLOWANCE = 2000000 };

#define LOCAL_PREFIX "#local"
#define SMALL_PREFIX LOCAL_PREFIX "-small"

/* The most bits in a number, or in the size of a constant such as exp(-400). */
static slong scale_bits(Witness *w, Expr e) {
    ctx_spend(e->cx, 1);
    slong bits = ex_is_number(e) ? (slong)rat_bits(e->value) : 0;
    if (!e->symbols && e->count > 0 && e->fn != FN_LIST) {
        const acb_srcptr value = witness_glance(w, e);
        if (acb_is_finite(value) && !arb_contains_zero(acb_realref(value)))
            bits = FLINT_ABS(arf_abs_bound_lt_2exp_si(arb_midref(acb_realref(value))));
    }
    for (size_t i = 0; i < e->count; i++) {
        const slong inner = scale_bits(w, e->args[i]);
        bits = FLINT_MAX(bits, inner);
    }
    return FLINT_MIN(bits, MOST_BITS);
}

/* The first draws are positive where they may be. An integer is one only in every other draw, since a generic value
 * meets no coincidence. */
static double draw_value(Expr parameter, unsigned draw) {
    const uint64_t bits = sample_bits((uint64_t)parameter->hash << 16 | draw);
    double size = (0.125 + 0.25 * sample_fraction(bits)) * (double)(1U << ((bits >> 32) % 5));
    const Range range = range_of(parameter);
    if (!(range & MAY_BE_FRACTION))
        size = draw % 2 ? (double)(2 + (bits >> 32) % 6) : size + 2;
    if (!(range & (MAY_BE_POSITIVE | MAY_BE_NEGATIVE)))
        return 0;
    const bool prefers_negative = draw >= POSITIVE_DRAWS && (bits >> 63);
    return (range & MAY_BE_POSITIVE) && !(prefers_negative && (range & MAY_BE_NEGATIVE)) ? size : -size;
}

void witness_begin(Witness *w, Expr problem, ExprList parameters, unsigned draw) {
    *w = (Witness){.cx = problem->cx, .bits = LEAST_BITS, .parameters = parameters};
    double *values = NEW(w->cx, double, parameters.count);
    for (size_t i = 0; i < parameters.count; i++)
        values[i] = draw_value(parameters.at[i], draw);
    if (!draw_point(parameters, draw, values))
        ctx_fail(w->cx, FAULT_MATH, "no values of the parameters were found that meet the assumptions");
    evaluator_begin(&w->ev, w->cx, (Precision){w->bits, false});
    const slong scale = scale_bits(w, problem);
    w->full_bits = FLINT_MIN(LEAST_FULL_BITS + 16 * scale, MOST_BITS);
    w->bits = scale < LEAST_BITS / 8 ? LEAST_BITS : w->full_bits;
    for (size_t i = 0; i < parameters.count; i++)
        acb_set_d(evaluator_bind(&w->ev, parameters.at[i]), values[i]);
}

void witness_end(Witness *w) {
    evaluator_end(&w->ev);
}

static Expr named(Witness *w, const char *prefix, const acb_t value) {
    char name[48];
    (void)snprintf(name, sizeof name, "%s%zu", prefix, w->local_count++);
    const Expr symbol = ex_symbol(w->cx, name);
    acb_set(evaluator_bind(&w->ev, symbol), value);
    return symbol;
}

Expr witness_name(Witness *w, const acb_t value) {
    return named(w, LOCAL_PREFIX, value);
}

Expr witness_name_small(Witness *w, const acb_t value) {
    return named(w, SMALL_PREFIX, value);
}

static bool has_symbol_named(Expr e, const char *prefix) {
    const ExprList symbols = e->symbols ? ex_symbols(e) : (ExprList){0};
    for (size_t i = 0; i < symbols.count; i++)
        if (strncmp(symbols.at[i]->name, prefix, strlen(prefix)) == 0)
            return true;
    return false;
}

bool has_parameter(const Witness *w, Expr e) {
    for (size_t i = 0; i < w->parameters.count; i++)
        if (ex_has(e, w->parameters.at[i]))
            return true;
    return false;
}

bool interval_has_parameter(const Witness *w, Interval interval) {
    return (interval.from && has_parameter(w, interval.from)) || (interval.to && has_parameter(w, interval.to));
}

bool has_local(const Witness *w, Expr e) {
    return w->local_count > 0 && has_symbol_named(e, LOCAL_PREFIX);
}

bool has_small_quantity(Expr e) {
    return has_symbol_named(e, SMALL_PREFIX);
}

acb_srcptr witness_glance(Witness *w, Expr e) {
    if (w->ev.precision.bits != w->bits || w->ev.precision.snaps)
        evaluator_restart(&w->ev, (Precision){w->bits, false});
    return evaluator_value(&w->ev, e);
}

/* ---- Proofs that a value is real ---- */

static bool is_off_negative_axis(const acb_t z) {
    return arb_is_positive(acb_realref(z)) || !arb_contains_zero(acb_imagref(z));
}

typedef struct {
    Rewriter rewriter;
    Witness *w;
} Rewriting;

/* By Schwarz's reflection, off the cuts. Declines on the cut of a special function. */
static Expr conjugate(Rewriter *self, Expr e) {
    Witness *w = ((Rewriting *)self)->w;
    Ctx *cx = w->cx;
    if (e->count == 0 || (e->fn != FN_LIST && acb_is_real(witness_glance(w, e))))
        return e;
    const Singularities own = own_singularities(e);
    for (size_t i = 0; i < own.count; i++) {
        const acb_srcptr z = own.at[i].kind == SINGULAR_ON_CUT ? witness_value(w, own.at[i].expr) : NULL;
        if (!z || is_off_negative_axis(z))
            continue;
        if (e->kind == EX_CALL && through_exp_and_log(e))
            return rewrite(through_exp_and_log(e), self);
        if (!acb_is_real(z) || !arb_is_negative(acb_realref(z)) || (e->kind != EX_POW && e->fn != FN_LOG))
            ctx_decline(cx);
        if (e->fn == FN_LOG)
            return ex_sub(e, EX_PRODUCT(cx, ex_int(cx, 2), cx->pi, cx->i));
        const Expr exponent = rewrite(e->args[1], self);
        return ex_mul(ex_pow(e->args[0], exponent), ex_pow(cx->minus_one, ex_scale(exponent, rat_int(-2))));
    }
    return NULL;
}

/* Whether e = sign conj(e). */
static bool proves_on_axis(Witness *w, Expr e, int sign) {
    Attempt attempt;
    attempt_begin(w->cx, &attempt, PROOF_ALLOWANCE);
    if (setjmp(attempt.jump) != 0)
        return false;
    const Expr mirrored = rewrite(e, &((Rewriting){{conjugate, NULL}, w}).rewriter);
    const bool is_proved = is_zero(ex_sub(e, ex_scale(mirrored, rat_int(sign))));
    attempt_end(&attempt);
    return is_proved;
}

static bool is_in_doubt(const arb_t part) {
    return arb_contains_zero(part) && !arb_is_zero(part);
}

/* An argument on an axis is given its exact ball, or it would straddle a cut at any precision. */
static Expr settle_arguments(Rewriter *self, Expr e) {
    Witness *w = ((Rewriting *)self)->w;
    if (e->count == 0 || e->kind == EX_ADD || e->kind == EX_MUL || e->fn == FN_LIST)
        return e->count ? NULL : e;
    if (e->fn == FN_ROOTSUM || e->fn == FN_INTEGRAL || ex_is_one_of(e, HEAD_APPLY))
        return e;
    Expr *args = NEW(w->cx, Expr, e->count);
    for (size_t i = 0; i < e->count; i++) {
        const Expr a = e->args[i];
        const bool is_clear = a->count == 0 || a->fn == FN_LIST || acb_is_real(witness_glance(w, a));
        args[i] = is_clear ? a : witness_name(w, witness_value(w, a));
    }
    return ex_rebuild(e, args);
}

acb_ptr witness_value(Witness *w, Expr e) {
    const acb_ptr value = evaluator_balls(&w->ev, 1);
    acb_set(value, witness_glance(w, e));
    if (acb_is_real(value) && acb_is_finite(value))
        return value;
    ctx_check_stack(w->cx);
    if (acb_rel_accuracy_bits(value) < w->bits / 4 && !ball_is_below(value, -w->bits / 4))
        acb_set(value, witness_glance(w, rewrite(e, &((Rewriting){{settle_arguments, NULL}, w}).rewriter)));
    if (!acb_is_finite(value) || acb_contains_zero(value))
        return value;
    if (is_in_doubt(acb_imagref(value)) && proves_on_axis(w, e, 1))
        arb_zero(acb_imagref(value));
    if (is_in_doubt(acb_realref(value)) && proves_on_axis(w, e, -1))
        arb_zero(acb_realref(value));
    return value;
}

Expr witness_rounded(Witness *w, Expr e, arf_rnd_t direction) {
    enum { CHUNK_BITS = 48 };
    const arb_ptr value = acb_realref(witness_value(w, e));
    const arf_ptr rest = arb_midref(value);
    if (!arb_is_finite(value) || mag_cmp_2exp_si(arb_radref(value), -2) > 0 || arf_cmpabs_2exp_si(rest, w->bits) > 0)
        ctx_fail(w->cx, FAULT_MATH, "a constant cannot be evaluated");
    if (direction != ARF_RND_NEAR)
        (direction == ARF_RND_FLOOR ? arb_get_lbound_arf : arb_get_ubound_arf)(rest, value, w->bits);
    Expr whole = w->cx->zero;
    const arf_ptr chunk = arb_midref(acb_realref(evaluator_balls(&w->ev, 1)));
    while (arf_cmpabs_2exp_si(rest, CHUNK_BITS) > 0) {
        const slong shift = arf_abs_bound_lt_2exp_si(rest) - CHUNK_BITS;
        arf_mul_2exp_si(chunk, rest, -shift);
        const slong digits = arf_get_si(chunk, ARF_RND_DOWN);
        arf_set_si_2exp_si(chunk, digits, shift);
        arf_sub(rest, rest, chunk, ARF_PREC_EXACT, ARF_RND_DOWN);
        whole = ex_add(whole, ex_scale(ex_pow_int(ex_int(w->cx, 2), shift), rat_int(digits)));
    }
    return ex_add_int(whole, arf_get_si(rest, direction));
}

/* ---- Proofs of zero ---- */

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
    return split != plain && is_zero(split);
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

/* Raises the precision for good, if that shows the value, or its imaginary part, not to be zero. */
static void sharpen(Witness *w, Expr e, bool imaginary_part) {
    const slong usual = w->bits;
    for (w->bits = FLINT_MAX(4 * usual, w->full_bits); w->bits <= MOST_BITS + MOST_BITS / 2; w->bits *= 4) {
        const acb_srcptr value = witness_glance(w, e);
        if (!acb_is_finite(value) && (e->heads & HEADS_FUNCTIONS))
            break;
        if (imaginary_part ? !arb_contains_zero(acb_imagref(value)) : !acb_contains_zero(value))
            return;
    }
    w->bits = usual;
    ctx_fail(w->cx, FAULT_MATH, "a constant cannot be evaluated, or told from zero");
}

bool witness_is_zero(Witness *w, Expr e) {
    if (e->count == 0 && e->kind != EX_SYMBOL)
        return e == w->cx->zero;
    if (!acb_contains_zero(witness_glance(w, e)) || !acb_contains_zero(witness_value(w, e)))
        return false;
    if (witness_proves_zero(w, e))
        return true;
    sharpen(w, e, false);
    return false;
}

bool witness_is_real(Witness *w, Expr e) {
    if (ex_is_number(e) || (acb_is_real(witness_glance(w, e)) && acb_is_finite(witness_glance(w, e))))
        return true;
    if (witness_is_zero(w, e))
        return true;
    const acb_srcptr value = witness_value(w, e);
    if (is_in_doubt(acb_imagref(value)))
        sharpen(w, e, true);
    return acb_is_real(value);
}

/* ---- Conditions ---- */

static void add_once(Witness *w, ExprList *list, Expr e) {
    ctx_spend(w->cx, list->count / 8);
    for (size_t i = 0; i < list->count; i++)
        if (list->at[i] == e)
            return;
    PUSH(w->cx, *list, e);
}

static void add_condition(Witness *w, Expr positive) {
    if (has_local(w, positive))
        ctx_fail(w->cx, FAULT_MATH, "a sign depends on the parameters in a way that no condition states");
    add_once(w, &w->conditions, positive);
}

/* A sum that holds a local symbol is a function of it, which no choice of the parameters is taken to make zero. */
void witness_divides_by(Witness *w, Expr e) {
    if (!has_parameter(w, e))
        return;
    if (refine(e) == w->cx->zero)
        ctx_fail(w->cx, FAULT_MATH, "the assumptions make a divisor zero");
    const ExprSpan factors = ex_factors(&e);
    for (size_t i = 0; i < factors.count; i++)
        if (has_parameter(w, ex_base(factors.at[i])) && !has_local(w, ex_base(factors.at[i])))
            add_once(w, &w->divisors, ex_base(factors.at[i]));
}

/* A product of real factors keeps its sign while they do. */
static bool record_factors(Witness *w, Expr e) {
    const ExprSpan factors = ex_factors(&e);
    if (e->kind != EX_MUL && e->kind != EX_POW)
        return false;
    for (size_t i = 0; i < factors.count; i++)
        if (!witness_is_real(w, ex_base(factors.at[i])) || !witness_is_real(w, factors.at[i]))
            return false;
    for (size_t i = 0; i < factors.count; i++) {
        witness_sign(w, ex_base(factors.at[i]));
        const ExprList in_exponent = ex_symbols(ex_exponent(factors.at[i]));
        for (size_t j = 0; j < in_exponent.count; j++)
            witness_stays_real(w, in_exponent.at[j]);
    }
    return true;
}

/* p + q sqrt(r) has the sign that p and q share, or else that of p times that of p^2 - q^2 r. */
static bool record_without_root(Witness *w, Expr e) {
    const ExprSpan terms = ex_terms(&e);
    Expr p = w->cx->zero, q = w->cx->zero, root = NULL;
    for (size_t i = 0; i < terms.count; i++) {
        const ExprSpan factors = ex_factors(&terms.at[i]);
        for (size_t j = 0; j < factors.count && !root; j++)
            if (ex_exponent(factors.at[j]) == w->cx->half && factors.at[j]->symbols)
                root = factors.at[j];
        const bool has_root = root && occurs_in(terms.at[i], root);
        *(has_root ? &q : &p) = has_root ? ex_add(q, ex_div(terms.at[i], root)) : ex_add(p, terms.at[i]);
    }
    if (!root || p == w->cx->zero || (q->symbols && (q->heads & HEAD_RADICAL)) || (p->heads & HEADS_FUNCTIONS) ||
        occurs_in(p, root) || !witness_is_real(w, p) || !witness_is_real(w, q) || !witness_is_real(w, root))
        return false;
    witness_sign(w, root->args[0]);
    if (witness_sign(w, p) != witness_sign(w, q))
        witness_sign(w, expand(ex_sub(ex_pow_int(p, 2), ex_mul(ex_pow_int(q, 2), root->args[0]))));
    return true;
}

/* Through the signs of simpler things, where they decide that of `e`. */
static bool record_parts(Witness *w, Expr e) {
    if (e->kind == EX_CALL && (record_of(e->fn)->on_reals == KEEPS_SIGN || e->fn == FN_LOG) &&
        witness_is_real(w, e->args[0])) {
        witness_sign(w, e->args[0]);
        witness_sign(w, ex_add_int(e->args[0], -(e->fn == FN_LOG)));
        return true;
    }
    if (occurs_in(e, w->cx->i)) {
        const Expr real = expand(witness_split_roots(w, e));
        if (!occurs_in(real, w->cx->i))
            return witness_sign(w, real) != 0;
    }
    const Expr simpler = e->kind == EX_ADD ? factor(e) : e;
    return record_factors(w, e) || (simpler != e && record_factors(w, simpler)) ||
           (e->kind == EX_ADD && record_without_root(w, e));
}

static void record_sign(Witness *w, Expr e, int sign) {
    const Expr positive = sign > 0 ? e : ex_distribute_number(ex_neg(e));
    if (!has_parameter(w, e) || is_within(positive, RANGE_POSITIVE))
        return;
    if (!has_local(w, e))
        add_once(w, &w->asked, positive);
    if (!record_parts(w, e))
        add_condition(w, positive);
}

int witness_sign(Witness *w, Expr e) {
    if (ex_is_number(e))
        return rat_sign(e->value);
    ctx_check_stack(w->cx);
    if (witness_is_zero(w, e))
        return 0;
    if (!witness_is_real(w, e))
        ctx_fail(w->cx, FAULT_MATH, "a quantity whose sign matters is not real");
    const acb_srcptr glance = witness_glance(w, e);
    const int sign = arb_sgn_nonzero(acb_realref(acb_contains_zero(glance) ? witness_value(w, e) : glance));
    record_sign(w, e, sign);
    return sign;
}

static bool is_real_with_parameters(Witness *w, Expr e) {
    Supposition supposition;
    supposition_begin(w->cx, &supposition);
    suppose_real(e);
    const bool is_real = is_within(e, RANGE_REAL);
    supposition_end(&supposition);
    return is_real;
}

bool witness_stays_real(Witness *w, Expr e) {
    if (!witness_is_real(w, e))
        return false;
    if (!has_parameter(w, e) || is_within(e, RANGE_REAL))
        return true;
    const Expr plain = occurs_in(e, w->cx->i) ? expand(e) : e;
    if (!is_real_with_parameters(w, plain)) {
        witness_sign(w, e);
        return true;
    }
    for (size_t i = 0; i < w->parameters.count; i++)
        if (ex_has(plain, w->parameters.at[i]) && !is_within(w->parameters.at[i], RANGE_REAL))
            add_condition(w, condition_of_being_real(w->parameters.at[i]));
    return true;
}
