/* The values of the parameters at which a generic answer fails. */
#ifndef ANALYSIS_CONDITIONS_H
#define ANALYSIS_CONDITIONS_H

#include "core/expr.h"

/* The irreducible factors, free of x, of what F divides by or takes the logarithm of; in the order of ex_compare.
 * A piecewise part is taken to guard its own divisors. */
ExprList generic_conditions(Expr F, Expr x);

/* Whether `divisor` is among those of a value. */
bool shows_divisor(Expr value, Expr divisor);

/* Whether F fails for a whole region of the parameters, as it may when f holds a constant such as sqrt(a^2). */
bool fails_on_a_region(Expr F, Expr f, Expr x);

#endif
