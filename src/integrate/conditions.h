/* The values of the parameters at which a generic answer fails. */
#ifndef INTEGRATE_CONDITIONS_H
#define INTEGRATE_CONDITIONS_H

#include "core/expr.h"

/* The irreducible factors, free of x, of what F divides by or takes the logarithm of; in the order of ex_compare. */
ExprList generic_conditions(Expr F, Expr x);

#endif
