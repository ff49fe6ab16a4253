/* Definite integrals along the real line. docs/definite.md describes the methods. */
#ifndef DEFINITE_DEFINITE_H
#define DEFINITE_DEFINITE_H

#include "definite/confirm.h"
#include "definite/problem.h"

Definite integrate_definite(DefiniteProblem problem);

/* For a caller that has only the conditions and the value: abs(u) > 0 for each divisor u that the value does not show.
 */
Definite with_hidden_divisors_as_signs(Definite definite);

/* By quadrature alone, for a problem without parameters. The result has no value; that goes to `value`. */
Definite integrate_numerically(DefiniteProblem problem, NumericValue *value);

#endif
