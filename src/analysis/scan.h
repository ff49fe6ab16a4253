/* Finding singular points numerically, in a problem without parameters. */
#ifndef ANALYSIS_SCAN_H
#define ANALYSIS_SCAN_H

#include "analysis/witness.h"
#include "numeric/quadrature.h"

/* These append points inside an interval, on which `g` is smooth, and perhaps some outside it. Those of a polynomial
 * are all found. Others are looked for on a grid, which can miss some; quadrature then refuses the result. */
void find_zeros(Witness *w, Expr g, Expr x, Interval interval, ExprList *points);

/* Where g crosses the negative axis. */
void find_crossings(Witness *w, Expr g, Expr x, Interval interval, ExprList *points);

#endif
