/* Partial fractions with linear denominators, which is what polylogarithms and exponential integrals need. */
#ifndef METHODS_RATIONAL_POLES_H
#define METHODS_RATIONAL_POLES_H

#include "core/expr.h"

/* The rational function `e` in partial fractions over its irreducible factors, where each simple pole of a quadratic,
 * a binomial or a quadratic in x^2 is split further, with radicals. */
Expr split_poles(Expr e, Expr x);

#endif
