/* Integrands with unknown functions and their derivatives. */
#ifndef METHODS_RISCH_UNKNOWN_H
#define METHODS_RISCH_UNKNOWN_H

#include "driver/solver.h"

/* An antiderivative of f that holds for every choice of the unknown functions; or NULL. The solver does the ordinary
 * integrals on the way. */
Expr integrate_total_derivative(Solver *solver, Expr f);

#endif
