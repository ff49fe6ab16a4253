/* The values of the parameters at which a generic answer fails. */
#ifndef ANALYSIS_CONDITIONS_H
#define ANALYSIS_CONDITIONS_H

#include "core/expr.h"

/* The irreducible factors, free of x, of what F divides by or takes the logarithm of; in the order of ex_compare. */
ExprList generic_conditions(Expr F, Expr x);

/* Whether F fails for a whole region of the parameters, as it may when f holds a constant such as sqrt(a^2). */
bool fails_on_a_region(Expr F, Expr f, Expr x);

#endif
