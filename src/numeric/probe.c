#include "numeric/probe.h"

#include "core/memo.h"
#include "numeric/estimate.h"
#include "numeric/evaluator.h"
#include "numeric/sample.h"
#include "numeric/separation.h"

/* An identity such as sqrt(a b) = sqrt(a) sqrt(b) holds at many points, so more are tried before believing in a zero.
 */
enum { POINTS = SAMPLE_COMPLEX + 1, POINTS_FOR_ZERO = POINTS + 12 };
enum { FIRST_BITS = 192, MOST_BITS = 1 << 14, MOST_BITS_IF_UNDEFINED = 1 << 9 };

/* Raises the precision until the ball excludes zero, or is negligible at `least_bits` or more. */
static ProbeVerdict probe_point(Evaluator *ev, Expr e, unsigned point, slong least_bits) {
    if (estimate_is_nonzero(estimate_at(e, point)))
        return PROBE_NONZERO;
    ev->point = point;
    ProbeVerdict verdict = PROBE_UNKNOWN;
    for (slong bits = FIRST_BITS; bits <= MOST_BITS; bits *= 2) {
        evaluator_restart(ev, (Precision){bits, true});
        const acb_srcptr value = evaluator_value(ev, e);
        if (!acb_is_finite(value) && bits > MOST_BITS_IF_UNDEFINED)
            break;
        if (acb_is_finite(value) && !acb_contains_zero(value))
            return PROBE_NONZERO;
        verdict = evaluator_is_negligible(ev, value) ? PROBE_SEEMS_ZERO : verdict;
        if (verdict == PROBE_SEEMS_ZERO && (bits >= least_bits || acb_is_zero(value)))
            break;
    }
    return verdict;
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

static ProbeVerdict probe(Expr e, slong least_bits) {
    Evaluator ev;
    evaluator_begin(&ev, e->cx, (Precision){FIRST_BITS, true});
    ev.stand_ins = HEAD_APPLY | HEAD_INTEGRAL;
    ProbeVerdict verdict = probe_point(&ev, e, SAMPLE_POSITIVE, least_bits);
    for (unsigned point = 1; e->symbols && point < POINTS && verdict != PROBE_UNKNOWN; point++)
        if (probe_point(&ev, e, point, verdict == PROBE_NONZERO ? least_bits : 0) != verdict)
            verdict = PROBE_UNKNOWN;
    if (verdict == PROBE_SEEMS_ZERO && e->symbols && is_nonzero_somewhere(&ev, e))
        verdict = PROBE_UNKNOWN;
    evaluator_end(&ev);
    return verdict;
}

ProbeVerdict probe_zero(Expr e) {
    return is_plainly_nonzero(e) ? PROBE_NONZERO : probe(e, 0);
}

/* Special functions cost about the square of the precision, and a formula in symbols is seldom merely small. */
static slong close_bits(Expr e) {
    return e->symbols || (e->heads & (HEADS_ELLIPTIC | HEADS_HYPERGEOMETRIC | HEAD_POLYLOG)) ? MOST_BITS / 16
                                                                                             : MOST_BITS;
}

ProbeVerdict probe_zero_closely(Expr e) {
    ProbeVerdict verdict = (ProbeVerdict)map_find(memo_table(e->cx, MEMO_CLOSE_PROBE, NULL), e).index;
    if (verdict == PROBE_UNASKED) {
        verdict = probe(e, close_bits(e));
        map_store(memo_table(e->cx, MEMO_CLOSE_PROBE, NULL), e, (MapValue){.index = verdict});
    }
    return verdict;
}

bool probe_may_vanish(Expr e) {
    ProbeVerdict verdict = probe_zero(e);
    verdict = verdict == PROBE_SEEMS_ZERO ? probe_zero_closely(e) : verdict;
    return verdict == PROBE_SEEMS_ZERO ||
           (verdict == PROBE_UNKNOWN && (e->heads & HEAD_RADICAL) && !(e->heads & HEADS_FUNCTIONS));
}

/* A real value that is computed through complex ones keeps an imaginary part of noise, which only algebra can remove.
 */
static int sign_with_balls(Expr e) {
    Evaluator ev;
    evaluator_begin(&ev, e->cx, (Precision){FIRST_BITS, false});
    int sign = 0;
    for (slong bits = FIRST_BITS; bits <= close_bits(e); bits *= 4) {
        evaluator_restart(&ev, (Precision){bits, false});
        const acb_srcptr value = evaluator_value(&ev, e);
        const bool is_finite = acb_is_finite(value), is_real = acb_is_real(value);
        if (is_finite && !arb_contains_zero(acb_realref(value))) {
            const int of_real_part = arf_sgn(arb_midref(acb_realref(value)));
            sign = is_real || (arb_contains_zero(acb_imagref(value)) && radical_number_is_real(e)) ? of_real_part : 0;
            break;
        }
        if (is_finite ? !acb_contains_zero(value) || acb_is_zero(value) : bits > MOST_BITS_IF_UNDEFINED)
            break;
        if (bits == FIRST_BITS && radical_number_is_zero(e))
            break;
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
