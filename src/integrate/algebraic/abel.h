/* Abel's pseudo-elliptic integrals. */
#ifndef INTEGRATE_ALGEBRAIC_ABEL_H
#define INTEGRATE_ALGEBRAIC_ABEL_H

#include "core/expr.h"

/* The integral of p/sqrt(d) as one inverse hyperbolic tangent, for a d of even degree; NULL when it is not one. */
Expr abel_integral(Expr p, Expr d, Expr x);

#endif
