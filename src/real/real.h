/* Antiderivatives for real values of the variable and the parameters. */
#ifndef REAL_REAL_H
#define REAL_REAL_H

#include "driver/integrate.h"

/* As `integrate`, and across abs and sign of what is real. With `all_real` every symbol is, and the answer changes by a
 * piecewise constant: its logarithms are real, and floor and sign terms take out its jumps. docs/definite.md says how
 * far that goes. */
Integral integrate_in_reals(Expr f, Expr x, bool all_real, StepList *steps);

#endif
