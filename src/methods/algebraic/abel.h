/* Abel's pseudo-elliptic integrals. */
#ifndef METHODS_ALGEBRAIC_ABEL_H
#define METHODS_ALGEBRAIC_ABEL_H

#include "core/expr.h"

/* The integral of p/sqrt(d) as one inverse hyperbolic tangent, for a d of even degree; NULL when it is not one. */
Expr abel_integral(Expr p, Expr d, Expr x);

#endif
