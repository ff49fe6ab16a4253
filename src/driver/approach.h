/* When the driver turns from the rules to an algorithm. Each test looks only at the shape of an expression. */
#ifndef DRIVER_APPROACH_H
#define DRIVER_APPROACH_H

#include "core/expr.h"

/* Whether f looks like the derivative of a tower, multiplied out. The rules would take it apart, and its terms have no
 * simple integrals of their own. */
bool is_tangled(Expr f, Expr x);

/* Whether another method may well find a much simpler answer: this one is of a higher class than f, or holds an I that
 * f does not, or is far larger. */
bool deserves_a_rival(Expr answer, Expr f, Expr x);

#endif
