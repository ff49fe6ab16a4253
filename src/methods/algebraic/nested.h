/* Rational functions of x, r = sqrt(a + b x^4) and z = sqrt(c x^2 + d r), where c^2 = b d^2. */
#ifndef METHODS_ALGEBRAIC_NESTED_H
#define METHODS_ALGEBRAIC_NESTED_H

#include "core/expr.h"

/* The integral as substitutions into rational integrals; NULL where f has no such form. Declines an elliptic one. */
Expr nested_quartic_integral(Expr f, Expr x);

#endif
