/* Functions whose logarithmic derivative is rational, such as (1 + x) exp(1/x)/x^4 or exp(atan(x))/(1 + x^2)^(3/2).
 * They need no tower, only the Risch differential equation over C(x). */
#ifndef METHODS_RISCH_HYPEREXPONENTIAL_H
#define METHODS_RISCH_HYPEREXPONENTIAL_H

#include "core/expr.h"

/* An antiderivative of f that is a rational multiple of f; or NULL. May decline. */
Expr hyperexponential_antiderivative(Expr f, Expr x);

#endif
