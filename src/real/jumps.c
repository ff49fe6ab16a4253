#include "real/jumps.h"

#include "analysis/ends.h"
#include "analysis/period.h"
#include "analysis/pieces.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "numeric/singularities.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "syntax/template.h"

enum { JUMPS_ALLOWANCE = 20000000 };

static bool looks_real(Witness *w, Expr f, Expr x, Interval piece) {
    return arb_contains_zero(acb_imagref(witness_glance(w, substitute(f, x, inner_point(w->cx, piece)))));
}

/* Between two neighbouring pieces. It is zero at a pole, and where a real integrand has turned complex and the jump is
 * too. */
static Expr jump_between(Witness *w, Expr f, Expr x, const SmoothPiece pieces[2]) {
    const Limit before = limit_at_end(w, pieces[0].f, x, pieces[0].interval, END_UPPER);
    const Limit after = limit_at_end(w, pieces[1].f, x, pieces[1].interval, END_LOWER);
    if (before.kind != LIMIT_FINITE || after.kind != LIMIT_FINITE)
        return w->cx->zero;
    const Expr jump = plain_constant(w, expand(ex_sub(after.value, before.value)));
    if (witness_is_zero(w, jump) ||
        (!witness_is_real(w, jump) && !occurs_in(f, w->cx->i) &&
         !(looks_real(w, f, x, pieces[0].interval) && looks_real(w, f, x, pieces[1].interval))))
        return w->cx->zero;
    if (has_local(w, pieces[0].interval.to))
        ctx_decline(w->cx);
    return shortest_form(w, jump);
}

/* NULL when it is not known. */
static Expr known_jump(Witness *w, Expr f, Expr x, const SmoothPiece pieces[2]) {
    Attempt attempt;
    attempt_begin(w->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr jump = jump_between(w, f, x, pieces);
    attempt_end(&attempt);
    return jump;
}

/* Where x itself multiplies something that jumps, the jumps grow from one period to the next. */
static bool has_periodic_jumps(Expr e, Expr x, Expr period) {
    const Collected *sum = collect(e, x);
    for (const CollectedTerm *term = sum->terms; term < sum->terms + sum->count; term++) {
        const Expr part = term->part;
        const bool is_stair = ex_is_call(part, FN_FLOOR) && polynomial_degree(part->args[0], x) == 1 &&
                              ex_is_integer(expand(ex_mul(collect(part->args[0], x)->terms[0].coefficient, period)));
        if (!is_stair && !is_all_waves(part, x) && singularities_in(part, x).count > 0)
            return false;
    }
    return true;
}

/* Looks along one period that starts at no special point, or along the whole line. */
static Continuous subtract_jumps(Witness *w, Expr e, Expr f, Expr x) {
    Ctx *cx = w->cx;
    Expr period = period_of_waves(w, e, x);
    period = period && has_periodic_jumps(e, x, period) ? period : NULL;
    const Interval line = {period ? ex_mul(ex_ratio(cx, -96, 97), period) : NULL,
                           period ? ex_mul(ex_ratio(cx, 1, 97), period) : NULL};
    const SmoothPieces pieces = smooth_pieces(w, e, x, line);
    /* A sign is the mean of its two sides at the jump itself, and so must the stair be. */
    const char *stair = ex_holds_call(e, FN_SIGN) ? "(floor(#1) + ceiling(#1))/2" : "floor(#1)";
    ExprList terms = {0};
    PUSH(cx, terms, e);
    bool is_proved = !period || is_regular_at(w, e, x, line.to);
    for (size_t i = 0; i + 1 < pieces.count; i++) {
        const Expr jump = known_jump(w, f, x, &pieces.at[i]), offset = ex_sub(x, pieces.at[i].interval.to);
        const Expr step =
            period ? FORMULA(cx, stair, expand(ex_div(offset, period))) : FORMULA(cx, "sign(#1)/2", offset);
        is_proved = is_proved && jump;
        PUSH(cx, terms, jump ? ex_neg(ex_mul(jump, step)) : cx->zero);
    }
    return (Continuous){ex_sum(cx, terms.at, terms.count), is_proved};
}

Continuous without_jumps(Expr antiderivative, Expr f, Expr x) {
    Attempt attempt;
    attempt_begin(x->cx, &attempt, JUMPS_ALLOWANCE);
    if (setjmp(attempt.jump) != 0)
        return (Continuous){antiderivative, false};
    Witness w;
    witness_begin(&w, antiderivative, (ExprList){0}, 0);
    const Continuous result = subtract_jumps(&w, antiderivative, f, x);
    witness_end(&w);
    attempt_end(&attempt);
    return result;
}
