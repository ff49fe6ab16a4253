/* Cheap numeric evidence about an expression, for the zero and sign tests. */
#ifndef NUMERIC_PROBE_H
#define NUMERIC_PROBE_H

#include "core/expr.h"

typedef enum {
    PROBE_ZERO,    /* within a very narrow ball around zero at every point tried */
    PROBE_NONZERO, /* certainly not zero at every point tried */
    PROBE_UNKNOWN, /* zero at some points only, or not computable */
} ProbeVerdict;

/* Evaluates `e` at fixed generic points, with its symbols positive, of mixed signs, and complex. */
ProbeVerdict probe_zero(Expr e);

/* The sign of an expression without symbols: 1 or -1 when it is certainly real with that sign, and otherwise 0. */
int probe_sign(Expr e);

#endif
