/* Real and imaginary parts of a function of a real variable. */
#ifndef ANALYSIS_RECTANGULAR_H
#define ANALYSIS_RECTANGULAR_H

#include "analysis/witness.h"
#include "numeric/quadrature.h"

/* Every part of either that holds x is real, and every base of a root and argument of a logarithm is positive. */
typedef struct {
    Expr real, imaginary;
} Rectangular;

/* On a piece that holds no singular point of `e`. The imaginary part is plainly zero where it is proved to be. Fails
 * with FAULT_MATH for a special function that is not real. */
Rectangular rectangular_on(Witness *w, Expr e, Expr x, Interval piece);

#endif
