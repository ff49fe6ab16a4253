/* Functions of one exponential. An exponential is anything whose derivative is a constant, its rate, times itself. */
#ifndef METHODS_TRANSCENDENTAL_EXPONENTIAL_H
#define METHODS_TRANSCENDENTAL_EXPONENTIAL_H

#include "core/expr.h"

/* The rate of f^(a + b x), and of powers and products of such; NULL for anything else. */
Expr exponential_rate(Expr e, Expr x);

/* An exponential w for which `e` may be a function of w alone; NULL when x stands outside exponentials, or when their
 * rates have no common divisor. */
Expr common_exponential(Expr e, Expr x);

/* The g with g(w) = e. Declines unless each x stands in a constant times an integer power of the exponential w. */
Expr in_powers_of_exponential(Expr e, Expr w, Expr x);

#endif
