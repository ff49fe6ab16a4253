/* Antiderivatives of Dirac's delta and its derivatives. */
#ifndef REAL_DELTAS_H
#define REAL_DELTAS_H

#include "real/continuous.h"

/* The argument of each delta is a product of distinct linear factors. The steps that the deltas make count as no jumps.
 */
Continuous across_deltas(const RealSolver *solver, Expr f);

#endif
