/* Antiderivatives across endlessly many break points. */
#ifndef REAL_STAIRS_H
#define REAL_STAIRS_H

#include "real/continuous.h"

/* For floor, ceiling and mod of one u(x), and for abs and sign of its sine or cosine. A letter stands for the number of
 * the step; the jumps up to that step are summed in closed form, where they have one. */
Continuous across_stairs(const RealSolver *solver, Expr f);

#endif
