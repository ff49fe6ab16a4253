/* Multiplying out products and positive integer powers of sums. */
#ifndef POLY_EXPAND_H
#define POLY_EXPAND_H

#include "core/expr.h"

/* Every such sum, apart from those inside functions, roots and denominators. */
Expr expand(Expr e);

/* The same for the sums that hold x; like terms in x are collected, and their coefficients simplified. */
Expr expand_in(Expr e, Expr x);

/* A polynomial in x whose highest terms cancel, as in (1 + x)^2 - x^2, multiplied out; anything else unchanged. */
Expr expand_if_degree_drops(Expr e, Expr x);

/* factor times each term of `sum`. */
Expr distribute(Expr factor, Expr sum);

#endif
