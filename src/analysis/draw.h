/* Generic real values for symbols, within all that is assumed. */
#ifndef ANALYSIS_DRAW_H
#define ANALYSIS_DRAW_H

#include "core/expr.h"

/* Moves `values`, one for each symbol, to a point near them at which the relations in force hold. Each `draw` gives
 * another. Without relations nothing changes. False when no point is found. */
bool draw_point(ExprList symbols, unsigned draw, double *values);

/* Whether draw_point would leave these values as they are. */
bool is_point_allowed(ExprList symbols, const double *values);

#endif
