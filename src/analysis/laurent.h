/* Laurent series of meromorphic expressions, for residues and for limits in a parameter. Unlike the series of series.h
 * they ask no signs, so they need no witness and hold for all values of the other symbols at which they are defined. */
#ifndef ANALYSIS_LAURENT_H
#define ANALYSIS_LAURENT_H

#include "core/expr.h"

/* The coefficient of (t - point)^order. Declines where the expansion is not known. */
Expr laurent_coefficient(Expr e, Expr t, Expr point, int order);

#endif
