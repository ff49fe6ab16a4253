#include "numeric/probe.h"

#include "numeric/estimate.h"
#include "numeric/evaluator.h"
#include "numeric/sample.h"

/* An identity such as sqrt(a b) = sqrt(a) sqrt(b) holds at many points, so more are tried before believing in a zero.
 */
enum { POINTS = SAMPLE_COMPLEX + 1, POINTS_FOR_ZERO = POINTS + 12 };
enum { FIRST_BITS = 192, MOST_BITS = 1 << 14, MOST_BITS_IF_UNDEFINED = 1 << 9 };

/* Raises the precision until the ball excludes zero or is negligible. */
static ProbeVerdict probe_with_balls(Evaluator *ev, Expr e, unsigned point) {
    ev->point = point;
    for (slong bits = FIRST_BITS; bits <= MOST_BITS; bits *= 2) {
        evaluator_restart(ev, (Precision){bits, true});
        const acb_srcptr value = evaluator_value(ev, e);
        if (!acb_is_finite(value) && bits > MOST_BITS_IF_UNDEFINED)
            break;
        if (acb_is_finite(value) && !acb_contains_zero(value))
            return PROBE_NONZERO;
        if (evaluator_is_negligible(ev, value))
            return PROBE_ZERO;
    }
    return PROBE_UNKNOWN;
}

static ProbeVerdict probe_point(Evaluator *ev, Expr e, unsigned point) {
    return estimate_is_nonzero(estimate_at(e, point)) ? PROBE_NONZERO : probe_with_balls(ev, e, point);
}

/* The further points lie far out, where a value may be beyond reach; they can only speak against a zero. */
static bool is_nonzero_somewhere(Evaluator *ev, Expr e) {
    for (ev->point = POINTS; ev->point < POINTS_FOR_ZERO; ev->point++) {
        const Estimate value = estimate_at(e, ev->point);
        evaluator_restart(ev, (Precision){FIRST_BITS, true});
        if (isfinite(value.error) ? estimate_is_nonzero(value) : !acb_contains_zero(evaluator_value(ev, e)))
            return true;
    }
    return false;
}

static bool is_plainly_nonzero(Expr e) {
    for (unsigned point = 0; point < (e->symbols ? POINTS : 1); point++)
        if (!estimate_is_nonzero(estimate_at(e, point)))
            return false;
    return true;
}

ProbeVerdict probe_zero(Expr e) {
    if (is_plainly_nonzero(e))
        return PROBE_NONZERO;
    Evaluator ev;
    evaluator_begin(&ev, e->cx, (Precision){FIRST_BITS, true});
    ev.stand_ins = HEAD_APPLY | HEAD_INTEGRAL;
    ProbeVerdict verdict = probe_point(&ev, e, SAMPLE_POSITIVE);
    for (unsigned point = 1; e->symbols && point < POINTS && verdict != PROBE_UNKNOWN; point++)
        verdict = probe_point(&ev, e, point) == verdict ? verdict : PROBE_UNKNOWN;
    if (verdict == PROBE_ZERO && e->symbols && is_nonzero_somewhere(&ev, e))
        verdict = PROBE_UNKNOWN;
    evaluator_end(&ev);
    return verdict;
}

static int sign_with_balls(Expr e) {
    Evaluator ev;
    evaluator_begin(&ev, e->cx, (Precision){FIRST_BITS, true});
    int sign = 0;
    if (probe_with_balls(&ev, e, SAMPLE_POSITIVE) == PROBE_NONZERO) {
        const acb_ptr value = evaluator_balls(&ev, 1);
        acb_set(value, evaluator_value(&ev, e));
        ball_snap(value, ev.precision);
        sign = acb_is_real(value) ? arf_sgn(arb_midref(acb_realref(value))) : 0;
    }
    evaluator_end(&ev);
    return sign;
}

int probe_sign(Expr e) {
    const Estimate value = estimate_at(e, SAMPLE_POSITIVE);
    if (value.is_real && estimate_is_nonzero(value))
        return value.real > 0 ? 1 : -1;
    if (estimate_is_nonzero((Estimate){.imaginary = value.imaginary, .error = value.error}))
        return 0;
    return sign_with_balls(e);
}
