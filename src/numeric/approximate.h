/* Values to a requested number of guaranteed bits. */
#ifndef NUMERIC_APPROXIMATE_H
#define NUMERIC_APPROXIMATE_H

#include "numeric/evaluator.h"

#include <mpfr.h>

/* A value is given as zero when `proves`, unless it is NULL, says that it is, or when it is certainly below 2^-bits. */
typedef struct {
    bool (*proves)(Expr e);
    long bits;
} ZeroTest;

/* What no double can tell from zero. */
#define ZERO_IN_DOUBLES ((ZeroTest){NULL, 1100})

/* A variable that lasts until the call leaves, and needs no clearing. */
void init_in_scratch(Ctx *cx, mpfr_ptr number, mpfr_prec_t bits);

/* Sets the two parts of the value of `e`, which has no symbols. At the precision p of `real`, the error is below
 * 2^(1-p) times the value's modulus; a part that cannot be told from zero at that accuracy is set to zero.
 *
 * Fails with FAULT_ARGUMENT on a symbol, and with FAULT_MATH where the value is undefined, is beyond MPFR's range or
 * cannot be computed so accurately. The caller holds its own variables under ctx_defer. */
void approximate(Expr e, mpfr_ptr real, mpfr_ptr imaginary, ZeroTest zero);

/* The ball behind such a value, with `goal` right bits, where the evaluator has all symbols bound. */
acb_srcptr accurate_value(Evaluator *ev, Expr e, slong goal, ZeroTest zero);

#endif
