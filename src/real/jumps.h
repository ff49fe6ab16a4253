/* Finding the jumps of an antiderivative without parameters. */
#ifndef REAL_JUMPS_H
#define REAL_JUMPS_H

#include "real/continuous.h"

/* Subtracts a sign term for each jump, or a floor term for each in one period. */
Continuous without_jumps(Expr antiderivative, Expr f, Expr x);

#endif
