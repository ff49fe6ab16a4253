/* Evaluation in machine doubles, with a running bound on the error. */
#ifndef NUMERIC_ESTIMATE_H
#define NUMERIC_ESTIMATE_H

#include "core/expr.h"

#include <math.h>

/* The true value is within `error` of real + imaginary I. The error is infinite or NaN where nothing is known. */
typedef struct {
    double real, imaginary, error;
    bool is_real; /* exactly */
} Estimate;

/* The value of `e` at a point of sample.h. Knows powers, logarithms, sines and cosines. */
Estimate estimate_at(Expr e, unsigned point);

/* Whether `e` certainly depends on x, with each call in it taken for a variable of its own. */
bool plainly_varies(Expr e, Expr x);

/* With a wide margin for the rounding of the bound itself. */
static inline bool estimate_is_nonzero(Estimate z) {
    return fabs(z.real) + fabs(z.imaginary) > 1024 * z.error;
}

#endif
