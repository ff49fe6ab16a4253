#ifndef ANALYSIS_EXP_LOG_FORM_H
#define ANALYSIS_EXP_LOG_FORM_H

#include "core/expr.h"

/* A formula of a function's record, at the arguments of the call; #9 is I. */
Expr by_formula(Expr call, const char *formula);

/* An elementary function other than log, one step nearer to exponentials and logarithms; otherwise NULL. */
Expr through_exp_and_log(Expr call);

#endif
