#include "analysis/pieces.h"

#include "analysis/interval_sign.h"
#include "analysis/partition.h"
#include "analysis/rectangular.h"
#include "core/substitute.h"
#include "functions/piecewise.h"
#include "syntax/template.h"

#define KINKED_HEADS (HEADS_SIGN | HEADS_STAIRS | HEADS_PIECEWISE)

bool has_kinks(Expr e, Expr x) {
    return ex_depends_through(e, x, KINKED_HEADS);
}

/* The first to be settled: one without kinks in what decides it. A value of a piecewise function waits for its
 * condition, since it need not be defined elsewhere. */
static Expr first_kink(Expr e, Expr x) {
    if (!is_condition(e) && (!(e->heads & KINKED_HEADS) || !ex_has(e, x)))
        return NULL;
    ctx_spend(e->cx, 1);
    if (e->fn == FN_PIECEWISE)
        return first_kink(e->args[1], x);
    if (e->fn == FN_DIRAC || e->fn == FN_IS_REAL || e->fn == FN_IS_INTEGER)
        ctx_fail(e->cx, FAULT_MATH, "%s has no formula between break points", record_of(e->fn)->plain);
    for (size_t i = 0; i < e->count; i++) {
        const Expr inner = first_kink(e->args[i], x);
        if (inner)
            return inner;
    }
    return ex_is_one_of(e, KINKED_HEADS) ? e : NULL;
}

/* What its value depends on. */
static Expr argument_of(Expr kink) {
    if (kink->count == 1)
        return kink->args[0];
    return (kink->fn == FN_MOD ? ex_div : ex_sub)(kink->args[0], kink->args[1]);
}

static bool is_stair(Expr kink) {
    return ex_is_one_of(kink, HEADS_STAIRS) || kink->fn == FN_MOD;
}

/* What changes its sign where the kink is. */
static Expr switch_of(Expr kink) {
    return is_stair(kink) ? FORMULA(kink->cx, "sin(pi*#1)", argument_of(kink)) : argument_of(kink);
}

static Expr stair_at(Witness *w, Expr kink, Expr u) {
    const Expr nearest = witness_rounded(w, u, ARF_RND_NEAR);
    const int side = witness_sign(w, ex_sub(u, nearest));
    witness_sign(w, ex_sub(u, ex_add_int(nearest, side)));
    const Expr inside = ex_add(nearest, ex_ratio(w->cx, side, 2));
    return kink->fn == FN_MOD ? FORMULA(w->cx, "#1 - #2*floor(#3)", kink->args[0], kink->args[1], inside)
                              : ex_call1(kink->fn, inside);
}

static Expr with_sign(Expr kink, Expr u, int sign) {
    Ctx *cx = u->cx;
    if (kink->fn == FN_ABS)
        return ex_scale(u, rat_int(sign));
    if (kink->fn != FN_MIN && kink->fn != FN_MAX)
        return ex_rebuild(kink, (Expr[]){ex_int(cx, sign), cx->zero});
    Expr *rest = NEW(cx, Expr, kink->count - 1);
    for (size_t i = 1; i < kink->count; i++)
        rest[i - 1] = kink->args[i == 1 && (sign > 0) == (kink->fn == FN_MAX) ? 0 : i];
    return ex_call(kink->fn, rest, kink->count - 1);
}

/* What the kink is between the zeros of its switch; NULL where it is undefined. */
static Expr settled(Witness *w, Expr kink, Expr x, Interval piece) {
    const Rectangular u = rectangular_on(w, argument_of(kink), x, piece);
    if (u.imaginary != w->cx->zero && !ex_is_one_of(kink, HEADS_SIGN))
        return NULL;
    if (u.imaginary != w->cx->zero)
        return FORMULA(w->cx, kink->fn == FN_ABS ? "sqrt(#1^2 + #2^2)" : "#3/sqrt(#1^2 + #2^2)", u.real, u.imaginary,
                       kink->args[0]);
    if (is_stair(kink))
        return stair_at(w, kink, substitute(u.real, x, inner_point(w->cx, piece)));
    return with_sign(kink, u.real, sign_between_zeros(w, u.real, x, piece));
}

void refuse_step_at_zero(Expr e, Expr part, Expr value) {
    if (e == part || !(e->heads & HEADS_PIECEWISE))
        return;
    ctx_spend(e->cx, 1);
    if (e->fn == FN_HEAVISIDE && substitute(e->args[0], part, value) == e->cx->zero)
        ctx_fail(e->cx, FAULT_MATH, "the integral depends on the value of heaviside at 0, which is a convention");
    for (size_t i = 0; i < e->count; i++)
        refuse_step_at_zero(e->args[i], part, value);
}

static Expr without_kink(Witness *w, Expr f, Expr kink, Expr x, Interval piece) {
    const Expr value = settled(w, kink, x, piece);
    if (value)
        refuse_step_at_zero(f, kink, value);
    return value ? substitute(f, kink, value) : NULL;
}

static void gather_formulas(Witness *w, Expr f, Expr x, Interval interval, SmoothPieces *pieces) {
    ctx_check_stack(w->cx);
    const Expr kink = f ? first_kink(f, x) : NULL;
    if (!kink)
        PUSH(w->cx, *pieces, (SmoothPiece){interval, f});
    const Partition parts = kink ? partition_at_zeros(w, switch_of(kink), x, interval) : (Partition){0};
    for (size_t i = 0; i < parts.count; i++)
        gather_formulas(w, without_kink(w, f, kink, x, parts.at[i]), x, parts.at[i], pieces);
    require_few_points(w, pieces->count);
}

SmoothPieces formula_pieces(Witness *w, Expr f, Expr x, Interval interval) {
    SmoothPieces pieces = {0};
    gather_formulas(w, f, x, interval, &pieces);
    return pieces;
}

SmoothPieces smooth_pieces(Witness *w, Expr f, Expr x, Interval interval) {
    const SmoothPieces formulas = formula_pieces(w, f, x, interval);
    SmoothPieces pieces = {0};
    for (const SmoothPiece *one = formulas.at; one < formulas.at + formulas.count; one++) {
        if (!one->f)
            ctx_fail(w->cx, FAULT_MATH, "a quantity whose sign matters is not real");
        const Partition parts = partition(w, one->f, x, one->interval);
        for (size_t i = 0; i < parts.count; i++)
            PUSH(w->cx, pieces, (SmoothPiece){parts.at[i], one->f});
        require_few_points(w, pieces.count);
    }
    return pieces;
}
