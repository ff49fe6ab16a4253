/* Antiderivatives for real values of the variable and the parameters. */
#ifndef INTEGRATE_DEFINITE_REAL_H
#define INTEGRATE_DEFINITE_REAL_H

#include "core/expr.h"

/* An antiderivative of f that differs from the given one by a piecewise constant: its logarithms are real, and its
 * jumps are taken out by floor and sign terms. docs/definite.md says how far that goes. */
Expr real_antiderivative(Expr antiderivative, Expr f, Expr x);

#endif
