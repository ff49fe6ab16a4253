/* Functions whose logarithmic derivative is rational, such as (1 + x) exp(1/x)/x^4 or exp(atan(x))/(1 + x^2)^(3/2). */
#ifndef METHODS_TRANSCENDENTAL_HYPEREXPONENTIAL_H
#define METHODS_TRANSCENDENTAL_HYPEREXPONENTIAL_H

#include "core/expr.h"

/* An antiderivative of f that is a rational multiple of f, by the continuous analogue of Gosper's algorithm; or NULL.
 */
Expr hyperexponential_antiderivative(Expr f, Expr x);

#endif
