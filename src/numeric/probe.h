/* What values at generic points show. A ball that excludes zero is a proof; one around zero is only a hint. */
#ifndef NUMERIC_PROBE_H
#define NUMERIC_PROBE_H

#include "core/expr.h"

typedef enum {
    PROBE_UNASKED,
    PROBE_NONZERO,    /* certainly not zero at every point tried */
    PROBE_SEEMS_ZERO, /* within a very narrow ball around zero at every point tried */
    PROBE_UNKNOWN,    /* zero at some points only, or not computable */
} ProbeVerdict;

/* Evaluates `e` at fixed generic points, with its symbols positive, of mixed signs, and complex. */
ProbeVerdict probe_zero(Expr e);

/* The same with thousands of digits, for what seems zero and is not proved to be, as 1 - erf(20). */
ProbeVerdict probe_zero_closely(Expr e);

/* Whether it is unfit to divide by: it seems zero, or roots make it so on a region, as in sqrt(a^2) - a. */
bool probe_may_vanish(Expr e);

/* The sign of an expression without symbols: 1 or -1 when it is proved real with that sign, and otherwise 0. */
int probe_sign(Expr e);

#endif
