#include "functions/enclose.h"

#include "core/expr.h"

#include ARB_HEADER(acb.h)

static bool is_affordable(const Function *f, acb_srcptr args, slong bits) {
    for (int i = 0; i < f->orders; i++)
        if (!ball_is_below(args + i, LOG2_LARGEST_PARAMETER))
            return false;
    return f->function_class < CLASS_SPECIAL || bits <= SPECIAL_FUNCTION_BITS;
}

/* With an imaginary radius on the last argument, which Arb must treat as complex. */
static void enclose_off_the_axis(const Function *f, const BallCall *call, slong bits) {
    const slong count = (slong)call->count;
    const acb_ptr args = _acb_vec_init(count);
    _acb_vec_set(args, call->args, count);
    arb_add_error_2exp_si(acb_imagref(args + count - 1), -2 * bits);
    f->enclose(&(BallCall){call->result, args, call->count, {bits, call->precision.snaps}, call->budget});
    _acb_vec_clear(args, count);
}

/* Where a series fails on real arguments and the value is real, Arb turns to quadrature, which at a high precision can
 * take minutes. Trials at a low precision show whether it would. */
static bool invites_quadrature(const Function *f, const BallCall *call) {
    enum { TRIAL_BITS = 96, QUICK_BITS = 320 };
    if (f->orders == 0 || f->needs_no_quadrature || (f == record_of(FN_HYP2F1) && acb_is_one(call->args + 3)) ||
        call->precision.bits <= QUICK_BITS || !_acb_vec_is_real(call->args, (slong)call->count))
        return false;
    enclose_off_the_axis(f, call, TRIAL_BITS);
    if (acb_rel_accuracy_bits(call->result) > TRIAL_BITS / 2)
        return false;
    f->enclose(&(BallCall){call->result, call->args, call->count, {TRIAL_BITS / 2, false}, call->budget});
    return acb_is_finite(call->result) && acb_is_real(call->result);
}

void function_enclose(FunctionId fn, const BallCall *call) {
    const Function *f = record_of(fn);
    bool is_defined = f->enclose != NULL;
    for (size_t i = 0; is_defined && i < call->count; i++)
        is_defined = acb_is_finite(call->args + i);
    if (!is_defined || !is_affordable(f, call->args, call->precision.bits)) {
        acb_indeterminate(call->result);
    } else if (invites_quadrature(f, call)) {
        enclose_off_the_axis(f, call, call->precision.bits);
        arb_zero(acb_imagref(call->result));
    } else {
        f->enclose(call);
    }
}
