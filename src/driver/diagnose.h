/* Why an integral is not solved, when there is more to say than that no rule fits. */
#ifndef DRIVER_DIAGNOSE_H
#define DRIVER_DIAGNOSE_H

#include "core/expr.h"

/* Fails with FAULT_MATH when f divides by a zero in disguise, and with FAULT_LIMIT when it is a rational function,
 * which always has an integral, of a degree beyond the polynomial algebra. Otherwise returns. */
void diagnose_unsolved(Expr f, Expr x);

#endif
