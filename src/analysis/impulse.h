/* An expression as a linear combination of Dirac's deltas. */
#ifndef ANALYSIS_IMPULSE_H
#define ANALYSIS_IMPULSE_H

#include "core/expr.h"

/* factor times the derivative of this order of delta, at the argument */
typedef struct {
    Expr factor, argument;
    int64_t order;
} Impulse;

typedef struct {
    Impulse *at;
    size_t count, capacity;
    Expr rest; /* without a delta that holds x */
} Impulses;

/* Fails with FAULT_MATH where deltas in x are multiplied together, or stand inside a function. */
Impulses impulses_in(Expr e, Expr x);

#endif
