/* Proofs, under conditions on the parameters, that an expression stays real or keeps its sign inside an interval on
 * which it is continuous. They fail with FAULT_MATH when they find none. */
#ifndef ANALYSIS_INTERVAL_SIGN_H
#define ANALYSIS_INTERVAL_SIGN_H

#include "analysis/witness.h"
#include "numeric/quadrature.h"

void prove_real(Witness *w, Expr g, Expr x, Interval interval);
void prove_nonzero(Witness *w, Expr g, Expr x, Interval interval);

/* Whether g holds a power of x, so that a proof is easier on each side of zero. */
bool needs_sign_of_variable(Expr g, Expr x);

#endif
