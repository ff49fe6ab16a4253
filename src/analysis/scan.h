/* Isolating the zeros of a real function without parameters. Each list is proved complete. */
#ifndef ANALYSIS_SCAN_H
#define ANALYSIS_SCAN_H

#include "analysis/witness.h"
#include "numeric/quadrature.h"

/* Appends the zeros inside a piece on which every part of g is real and analytic. One without a closed form is a local
 * symbol. Fails with FAULT_MATH where they cannot be isolated. */
void isolate_zeros(Witness *w, Expr g, Expr x, Interval piece, ExprList *points);

/* Appends the real zeros of a polynomial without multiple ones, but for those at the ends of the piece, which may hold
 * parameters. False when g is no such polynomial. */
bool isolate_polynomial_zeros(Witness *w, Expr g, Expr x, Interval piece, ExprList *points);

/* A short binary fraction near the middle; toward infinity, a number well beyond the finite end. NULL when the cell is
 * too narrow for the precision. */
Expr short_point_in(Witness *w, Interval cell);

#endif
