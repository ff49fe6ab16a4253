/* Periods of expressions in circular functions. */
#ifndef ANALYSIS_PERIOD_H
#define ANALYSIS_PERIOD_H

#include "analysis/witness.h"

/* A positive period common to all the circular functions of x in `e`. NULL when there are none, or no such period. */
Expr period_of_waves(Witness *w, Expr e, Expr x);

/* Whether x stands only in circular functions, so that a period of the waves is one of `e`. */
bool is_all_waves(Expr e, Expr x);

#endif
