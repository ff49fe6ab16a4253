/* One-sided limits. */
#ifndef ANALYSIS_LIMIT_H
#define ANALYSIS_LIMIT_H

#include "analysis/local.h"

/* A local symbol with a tiny positive value. */
Expr small_quantity(Witness *w);

/* As such a symbol t goes down to zero. Fails with FAULT_MATH when it cannot tell. */
Limit limit_at_zero(Witness *w, Expr e, Expr t);

/* 1 or -1 for a limit that is infinite along the real axis; 0 where that is not proved. */
int sign_of_infinity(Witness *w, Limit limit);

#endif
