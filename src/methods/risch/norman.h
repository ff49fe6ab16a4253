/* The parallel method of Risch and Norman: guess the form of the antiderivative, and solve for its coefficients. It
 * decides nothing, but takes roots, and any function whose record has a derivative. */
#ifndef METHODS_RISCH_NORMAN_H
#define METHODS_RISCH_NORMAN_H

#include "core/expr.h"

/* An antiderivative that is a rational function of the things in f, plus logarithms of their denominators. It has
 * passed the derivative check. NULL when none is found within a fixed amount of work. */
Expr parallel_integrate(Expr f, Expr x);

#endif
