/* Integrands with Dirac's delta. */
#ifndef DEFINITE_IMPULSES_H
#define DEFINITE_IMPULSES_H

#include "definite/method.h"

/* For an integrand that is linear in deltas and their derivatives, at simple zeros inside the interval. */
Expr by_impulses(Task *task);

#endif
