/* Cubics and quartics, solved by radicals. */
#ifndef METHODS_RATIONAL_LOW_DEGREE_H
#define METHODS_RATIONAL_LOW_DEGREE_H

#include "core/expr.h"

/* A root of a cubic, which is real if the coefficients are real numbers. NULL for a double root.
 */
Expr cubic_root(Expr cubic, Expr x);

/* A quartic as a product of two quadratics with one square root in their coefficients; NULL when it is not one. */
Expr split_quartic(Expr q, Expr x);

#endif
