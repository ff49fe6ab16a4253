/* Quadrature of a whole task: to refute a value, or in place of one. */
#ifndef DEFINITE_CONFIRM_H
#define DEFINITE_CONFIRM_H

#include "definite/method.h"

#include <mpfr.h>

/* Fails with FAULT_MATH if the value is undefined at the witness, or if quadrature converges to something else. */
void try_to_refute(Task *task, Expr value);

enum { MOST_QUADRATURE_BITS = 4096 };

typedef struct {
    mpfr_ptr real, imaginary; /* the goal is the precision of `real`, relative to the integral of |f| */
    mpfr_ptr error;
    bool is_estimated; /* the error is an estimate, not a proved bound */
} NumericValue;

/* Sets `value` to the integral times the orientation, or fails with FAULT_MATH. */
void find_numeric_value(Task *task, int orientation, NumericValue *value);

#endif
