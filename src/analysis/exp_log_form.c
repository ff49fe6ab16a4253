#include "analysis/exp_log_form.h"

#include "syntax/template.h"

enum { IMAGINARY_PLACE = 8 };

Expr by_formula(Expr call, const char *formula) {
    Expr args[IMAGINARY_PLACE + 1] = {[IMAGINARY_PLACE] = call->cx->i};
    for (size_t i = 0; i < call->count; i++)
        args[i] = call->args[i];
    return template_fill(call->cx, formula, args);
}

Expr through_exp_and_log(Expr call) {
    const Function *record = record_of(call->fn);
    if (call->fn == FN_SIN || call->fn == FN_COS)
        return by_formula(call,
                          call->fn == FN_SIN ? "#9*(exp(-#9*#1) - exp(#9*#1))/2" : "(exp(-#9*#1) + exp(#9*#1))/2");
    const bool has_form = record->function_class == CLASS_ELEMENTARY && record->near[0].formula;
    return has_form ? by_formula(call, record->near[0].formula) : NULL;
}
