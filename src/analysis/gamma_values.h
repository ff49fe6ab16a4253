/* Identities of the gamma and zeta functions. */
#ifndef ANALYSIS_GAMMA_VALUES_H
#define ANALYSIS_GAMMA_VALUES_H

#include "core/expr.h"

/* A call of gamma, beta, log_gamma, polygamma or zeta, with a rational argument brought to a standard range and a known
 * value put in; anything else unchanged. Fails with FAULT_MATH at a pole. */
Expr gamma_family_value(Expr call);

/* The same for every call in `e`, where the reciprocal of gamma at a pole is zero. */
Expr with_gamma_values(Expr e);

/* A product with as few gamma functions as recurrence, reflection and duplication leave. */
Expr join_gammas(Expr product);

/* With gamma of a rational number reflected to below 1/2, and with one polygamma function for all whose arguments
 * differ by an integer, or add up to one. */
Expr in_standard_gammas(Expr e);

#endif
