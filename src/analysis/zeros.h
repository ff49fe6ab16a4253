/* All the zeros of a real function on a piece: by inversion where that can be done, and otherwise by exclusion. */
#ifndef ANALYSIS_ZEROS_H
#define ANALYSIS_ZEROS_H

#include "analysis/witness.h"
#include "numeric/quadrature.h"

/* Appends points among which are all the zeros inside the piece; some may be no zeros, or lie outside it. `g` is one
 * of the parts that rectangular_on gives. Fails with FAULT_MATH unless the list is proved complete. */
void find_zeros(Witness *w, Expr g, Expr x, Interval piece, ExprList *points);

#endif
