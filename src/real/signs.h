/* Integrands with abs and sign of something real. Between the zeros of u, abs(u) is K u for a constant K = sign(u). */
#ifndef REAL_SIGNS_H
#define REAL_SIGNS_H

#include "driver/integrate.h"

/* As `integrate`, with those signs taken as constants, so the answer can jump where one changes. With `all_real` every
 * symbol counts as real; otherwise the assumptions say which do. */
Integral integrate_over_signs(Expr f, Expr x, bool all_real, StepList *steps);

#endif
