/* Integrands with abs and sign of something real. Between the zeros of u, abs(u) is K u for a constant K = sign(u). */
#ifndef REAL_SIGNS_H
#define REAL_SIGNS_H

#include "driver/integrate.h"

/* An antiderivative with the signs of real things taken as constants, so it can jump where one changes. NULL when there
 * is none. */
Expr integrate_over_signs(Expr f, Expr x, StepList *steps);

#endif
