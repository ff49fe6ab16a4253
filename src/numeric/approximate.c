#include "numeric/approximate.h"

#include "functions/enclose.h"
#include "numeric/evaluator.h"

enum { GUARD_BITS = 32, MOST_EXTRA_BITS = 1 << 15, LARGEST_EXPONENT = 1 << 29 };

/* A real value that is computed through complex ones straddles a cut at any precision. It is put on the axis only when
 * this many more bits have not moved it off; special functions cannot afford the larger number. */
enum { BITS_BEFORE_SNAPPING = 1 << 12, BITS_BEFORE_SNAPPING_SPECIAL = 1 << 9 };

static void store(mpfr_ptr target, const arb_t part) {
    if (arb_contains_zero(part) || arf_cmpabs_2exp_si(arb_midref(part), -LARGEST_EXPONENT) < 0)
        mpfr_set_zero(target, 1);
    else
        arf_get_mpfr(target, arb_midref(part), MPFR_RNDN);
}

acb_srcptr accurate_value(Evaluator *ev, Expr e, slong goal, ZeroTest zero) {
    const bool is_slow = e->heads & (HEADS_ELLIPTIC | HEADS_HYPERGEOMETRIC);
    const slong patience = is_slow ? BITS_BEFORE_SNAPPING_SPECIAL : BITS_BEFORE_SNAPPING;
    for (slong extra = GUARD_BITS; extra <= MOST_EXTRA_BITS;
         extra += extra < SPECIAL_FUNCTION_BITS / 2 ? extra : extra / 2) {
        evaluator_restart(ev, (Precision){goal + extra, extra >= patience && extra > 4 * ev->spread});
        const acb_srcptr value = evaluator_value(ev, e);
        if (acb_is_finite(value) && acb_rel_accuracy_bits(value) >= goal + 4)
            return value;
        if (acb_contains_zero(value) && ball_is_below(value, -zero.bits))
            return value;
        if (extra == 2 * GUARD_BITS && acb_is_finite(value) && acb_contains_zero(value) && zero.proves &&
            zero.proves(e))
            return evaluator_balls(ev, 1);
        if (ev->precision.snaps && !acb_is_finite(value))
            ctx_fail(ev->cx, FAULT_MATH, "the value is infinite or undefined, or cannot be computed to %ld bits", goal);
    }
    ctx_fail(ev->cx, FAULT_MATH, "the value cannot be computed to %ld bits", goal);
}

void init_in_scratch(Ctx *cx, mpfr_ptr number, mpfr_prec_t bits) {
    ctx_use_mpfr(cx);
    void *digits = ctx_alloc(cx, mpfr_custom_get_size(bits), 1);
    mpfr_custom_init(digits, bits);
    mpfr_custom_init_set(number, MPFR_ZERO_KIND, 0, bits, digits);
}

void approximate(Expr e, mpfr_ptr real, mpfr_ptr imaginary, ZeroTest zero) {
    const ExprList symbols = ex_symbols(e);
    if (symbols.count)
        ctx_fail(e->cx, FAULT_ARGUMENT, "the symbol %s has no value", symbols.at[0]->name);
    const slong goal = mpfr_get_prec(real);
    Evaluator ev;
    evaluator_begin(&ev, e->cx, (Precision){goal, false});
    const acb_srcptr value = accurate_value(&ev, e, goal, zero);
    if (!ball_is_below(value, LARGEST_EXPONENT) ||
        (!acb_contains_zero(value) && ball_is_below(value, -LARGEST_EXPONENT)))
        ctx_fail(e->cx, FAULT_MATH, "the value is beyond the range of floating-point numbers");
    store(real, acb_realref(value));
    store(imaginary, acb_imagref(value));
    evaluator_end(&ev);
}
