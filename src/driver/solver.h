/* The driver: applies rules until no integral is left. */
#ifndef DRIVER_SOLVER_H
#define DRIVER_SOLVER_H

#include "driver/progress.h"

/* A tidy antiderivative of f, or NULL. A word of the vocabulary may call it. */
Expr solver_solve(Solver *solver, Expr f);

#endif
