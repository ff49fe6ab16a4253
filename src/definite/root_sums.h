/* The sums over roots in an antiderivative, which have no series here. */
#ifndef DEFINITE_ROOT_SUMS_H
#define DEFINITE_ROOT_SUMS_H

#include "analysis/witness.h"
#include "numeric/quadrature.h"

typedef struct {
    Expr increment; /* over the piece, of what was taken out */
    Expr rest;
} RootSums;

/* Such a term is a sum of multiples of log(u - r). For real u it crosses no cut, and a real r is a pole of the
 * integrand, which the piece does not hold. */
RootSums take_out_root_sums(Witness *w, Expr antiderivative, Expr x, Interval piece);

#endif
