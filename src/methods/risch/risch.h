/* Risch's algorithm for towers of exponentials, logarithms, tangents and other primitives. See docs/risch.md. */
#ifndef METHODS_RISCH_RISCH_H
#define METHODS_RISCH_RISCH_H

#include "methods/risch/monomials.h"

/* Looks for an antiderivative that is elementary in the functions that f holds. Remembered until the call ends. */
RischResult risch_integrate(Expr f, Expr x);

/* Whether that is impossible, for f or for f without a constant factor that is not zero. */
bool is_proved_nonelementary(Expr f, Expr x);

/* As risch_integrate, with terms in Ei, erf, the incomplete gamma function and polylogarithms; NULL where none is
 * found. */
Expr risch_integrate_special(Expr f, Expr x);

#endif
