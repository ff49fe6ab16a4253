#include "analysis/witness.h"

#include "analysis/assume.h"
#include "analysis/draw.h"
#include "analysis/exp_log_form.h"
#include "core/substitute.h"
#include "numeric/sample.h"
#include "numeric/singularities.h"
#include "poly/zero.h"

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

/* ---- Questions that must have an answer ---- */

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
