/* The methods that work on the pieces of the integrand. */
#ifndef DEFINITE_ANTIDERIVATIVE_H
#define DEFINITE_ANTIDERIVATIVE_H

#include "definite/method.h"

/* Has no value to give: it proves divergence where the integrand is too large at an end of a piece, or is periodic. */
Expr by_comparison(Task *task);

/* The sum of F(b-) - F(a+) over the stretches (a, b) on which an antiderivative F is continuous. */
Expr by_antiderivative(Task *task);

/* A piecewise integrand, each piece by any method. */
Expr by_pieces(Task *task);

/* A sum of many piecewise terms, or of several stairs, whose break points together would be too many. */
Expr by_terms(Task *task);

#endif
