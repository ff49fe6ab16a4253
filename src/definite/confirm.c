#include "definite/confirm.h"

#include "definite/quick_check.h"
#include "definite/waves.h"

enum { GOAL_BITS = 44, AGREEMENT_BITS = 32, QUADRATURE_ALLOWANCE = 6000000 };

static Quadrature quadrature_of(Task *task, slong goal, bool converges) {
    const SmoothPieces pieces = task_pieces(task);
    Quadrature q = quadrature_start(&task->w->ev, task->x, goal);
    for (size_t i = 0; i < pieces.count; i++)
        (converges ? quadrature_add_convergent : quadrature_add)(&q, pieces.at[i].f, pieces.at[i].interval);
    return q;
}

typedef struct {
    bool agrees;    /* in doubles */
    Quadrature sum; /* otherwise in balls; its value is NULL where it does not converge soon */
} Finding;

/* The conditions of the pieces hold at the witness alone. */
static Finding quadrature_beside(Task *task, Expr value) {
    Witness *w = task->w;
    const WitnessMark mark = witness_mark(w);
    Attempt attempt;
    attempt_begin(w->cx, &attempt, QUADRATURE_ALLOWANCE);
    if (setjmp(attempt.jump) != 0) {
        witness_rewind(w, mark);
        return (Finding){0};
    }
    const bool agrees = agrees_in_doubles(w, task_pieces(task), task->x, value);
    const Quadrature q = agrees ? (Quadrature){0} : quadrature_of(task, GOAL_BITS, true);
    attempt_end(&attempt);
    witness_rewind(w, mark);
    return (Finding){agrees, q.value && acb_is_finite(q.value) ? q : (Quadrature){0}};
}

/* The value may lose many digits to cancellation, so its precision rises until it can be compared. */
void try_to_refute(Task *task, Expr value) {
    Evaluator *ev = &task->w->ev;
    const Finding finding = task->is_checked ? (Finding){0} : quadrature_beside(task, value);
    if (finding.agrees)
        return;
    const Quadrature q = finding.sum;
    const acb_ptr gap = evaluator_balls(ev, 1);
    bool is_defined = false;
    for (slong bits = 128; bits <= 8 * task->w->full_bits; bits *= 2) {
        evaluator_restart(ev, (Precision){bits, true});
        acb_set(gap, evaluator_value(ev, value));
        is_defined = is_defined || acb_is_finite(gap);
        if (is_defined && !q.value)
            return;
        if (!is_defined)
            continue;
        acb_sub(gap, gap, q.value, bits);
        const bool overlaps = acb_contains_zero(gap);
        if (overlaps && acb_is_zero(q.size))
            return;
        acb_div(gap, gap, q.size, bits);
        if (ball_is_below(gap, overlaps ? -AGREEMENT_BITS : 6 - GOAL_BITS))
            return;
        if (!overlaps)
            ctx_fail(ev->cx, FAULT_MATH, "quadrature contradicts the value that was found");
    }
    if (!is_defined)
        ctx_fail(ev->cx, FAULT_MATH, "the value that was found cannot be evaluated");
}

void find_numeric_value(Task *task, int orientation, NumericValue *value) {
    Ctx *cx = task->w->cx;
    const slong goal = mpfr_get_prec(value->real);
    const Quadrature q =
        orientation ? quadrature_of(task, goal + 4, false) : quadrature_start(&task->w->ev, task->x, goal);
    if (!acb_is_finite(q.value))
        ctx_fail(cx, FAULT_MATH, "quadrature does not converge");
    if (!ball_is_below(q.value, 1 << 29))
        ctx_fail(cx, FAULT_MATH, "the value is beyond the range of floating-point numbers");
    acb_mul_si(q.value, q.value, orientation, goal);
    acb_get_mid(q.size, q.value);
    if (arb_contains_zero(acb_realref(q.value)))
        arb_zero(acb_realref(q.size));
    if (arb_contains_zero(acb_imagref(q.value)))
        arb_zero(acb_imagref(q.size));
    arf_get_mpfr(value->real, arb_midref(acb_realref(q.size)), MPFR_RNDN);
    arf_get_mpfr(value->imaginary, arb_midref(acb_imagref(q.size)), MPFR_RNDN);
    acb_sub(q.value, q.value, q.size, goal);
    acb_get_abs_ubound_arf(arb_midref(acb_realref(q.size)), q.value, MAG_BITS);
    arf_get_mpfr(value->error, arb_midref(acb_realref(q.size)), MPFR_RNDU);
    value->is_estimated = q.is_estimated;
}
