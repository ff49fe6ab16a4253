/* Seeing through the spelling of an integrand, so that the rules can trust what they match. */
#ifndef DRIVER_UNMASK_H
#define DRIVER_UNMASK_H

#include "core/expr.h"

/* The same function, with each zero and each numeric exponent in disguise written as a number, with no polynomial whose
 * highest terms cancel, and with no radicand that is shorter in lowest terms. */
Expr unmask(Expr f, Expr x);

#endif
