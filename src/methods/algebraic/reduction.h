/* Hermite's reduction, carried over to products of roots: one method for the recurrences of every family of linear
 * factors, binomials and trinomials, with any polynomial in front. */
#ifndef METHODS_ALGEBRAIC_REDUCTION_H
#define METHODS_ALGEBRAIC_REDUCTION_H

#include "core/expr.h"

/* The integral as algebraic terms plus basic integrals, which stay as integrate(g, x). In those, the polynomial in
 * front has the lowest degree possible, at most one pole is left and it is simple, and each root has its exponent
 * between -1 and 0, unless the integral is hypergeometric anyway. NULL when the integrand is no product of powers of
 * polynomials in some x^n, or is already basic. `is_closed` says that the caller knows the basic integrals. */
Expr reduce_product(Expr integrand, Expr x, bool is_closed);

/* The integral, where it is a polynomial times the same product with each exponent one higher; otherwise NULL. */
Expr exact_product(Expr integrand, Expr x);

#endif
