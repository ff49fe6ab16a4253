/* Derivatives in the form that integration by parts needs: multiplied out, with what cancels cancelled. */
#ifndef ANALYSIS_SHORT_DERIVATIVE_H
#define ANALYSIS_SHORT_DERIVATIVE_H

#include "core/expr.h"

/* The derivative as a sum of products, in which the derivative of each function is one fraction. */
Expr short_derivative(Expr e, Expr x);

/* e'/e, as a sum with a term for each factor. */
Expr logarithmic_derivative(Expr e, Expr x);

/* a/b where that is free of x; otherwise NULL. */
Expr constant_ratio(Expr a, Expr b, Expr x);

/* The sum of the products of the terms of a and b. A sum that is free of x counts as one term. */
Expr multiply_terms(Expr a, Expr b, Expr x);

/* `e` with each tangent and secant written as a product of powers of a sine and a cosine, which cancel. */
Expr by_sines_and_cosines(Expr e);

#endif
