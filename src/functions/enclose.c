#include "functions/enclose.h"

#include "functions/record.h"

#include ARB_HEADER(acb.h)

static bool is_affordable(const Function *f, acb_srcptr args, slong bits) {
    for (int i = 0; i < f->orders; i++)
        if (!ball_is_below(args + i, LOG2_LARGEST_PARAMETER))
            return false;
    return f->function_class < CLASS_SPECIAL || bits <= SPECIAL_FUNCTION_BITS;
}

void function_enclose(FunctionId fn, const BallCall *call) {
    const Function *f = record_of(fn);
    bool is_defined = f->enclose != NULL;
    for (size_t i = 0; is_defined && i < call->count; i++)
        is_defined = acb_is_finite(call->args + i);
    if (is_defined && is_affordable(f, call->args, call->precision.bits))
        f->enclose(call);
    else
        acb_indeterminate(call->result);
}
