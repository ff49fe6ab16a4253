/* Proofs, under conditions on the parameters, about an expression inside an interval on which it is analytic. */
#ifndef ANALYSIS_INTERVAL_SIGN_H
#define ANALYSIS_INTERVAL_SIGN_H

#include "analysis/witness.h"
#include "numeric/quadrature.h"

/* 1 or -1 where g is proved real, without a zero, and of that sign. Otherwise 0, with no condition recorded. */
int sign_inside(Witness *w, Expr g, Expr x, Interval interval);

/* The sign of a real g that is known to have no zero there. */
int sign_between_zeros(Witness *w, Expr g, Expr x, Interval interval);

/* A lower and an upper bound of a real g; NULL where none is found. */
Interval bounds_inside(Witness *w, Expr g, Expr x, Interval interval);

/* Whether g holds a power of x, so that a proof is easier on each side of zero. */
bool needs_sign_of_variable(Expr g, Expr x);

#endif
