/* Shortening an answer that integration by parts has left in many like terms. */
#ifndef SHORTEN_REGROUP_H
#define SHORTEN_REGROUP_H

#include "core/expr.h"

/* The sum with the terms joined that are rational multiples of one exponential, logarithm or other function, wherever
 * that is shorter: (2 - 2 x + x^2) exp(x). A constant term is dropped. */
Expr regroup(Expr sum, Expr x);

#endif
