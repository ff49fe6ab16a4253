/* Handing out a derivation. */
#ifndef API_STEPS_H
#define API_STEPS_H

#include "driver/integrate.h"
#include "intrules.h"

/* Ends the call, as api_return_array does; a NULL among the results stays one. Unless `first` is NULL, *first is set to
 * the first step, or to NULL when there is none. */
const Expr *api_return_with_steps(ExprSpan results, Expr x, const StepList *steps, const rubi_step **first);

#endif
