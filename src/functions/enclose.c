#include "functions/enclose.h"

#include "functions/record.h"

#include ARB_HEADER(acb.h)

static bool is_affordable(const Function *f, acb_srcptr args, slong bits) {
    for (int i = 0; i < f->orders; i++)
        if (!ball_is_below(args + i, LOG2_LARGEST_PARAMETER))
            return false;
    return f->function_class < CLASS_SPECIAL || bits <= SPECIAL_FUNCTION_BITS;
}

void function_value(acb_t result, FunctionId fn, acb_srcptr args, size_t count, Precision precision) {
    const Function *f = record_of(fn);
    bool is_defined = f->enclose != NULL;
    for (size_t i = 0; is_defined && i < count; i++)
        is_defined = acb_is_finite(args + i);
    if (is_defined && is_affordable(f, args, precision.bits))
        f->enclose(&(BallCall){result, args, count, precision});
    else
        acb_indeterminate(result);
}
