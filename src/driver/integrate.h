/* Indefinite integration. */
#ifndef DRIVER_INTEGRATE_H
#define DRIVER_INTEGRATE_H

#include "driver/derivation.h"

typedef enum { SOLVED, PARTLY_SOLVED, UNSOLVED } Completeness;

typedef struct {
    Expr antiderivative; /* what no rule solves stays in it as integrate(g, x) */
    Completeness completeness;
} Integral;

/* Integrates f with respect to the symbol x. Appends the derivation to `steps` unless that is NULL. */
Integral integrate(Expr f, Expr x, StepList *steps);

#endif
