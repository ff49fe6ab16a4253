/* Changes of variable. Each function finds a substitution that suits the integrand, and returns the integral as
 * subst(integrate(g, x), x, t); or NULL when it finds none. */
#ifndef METHODS_ALGEBRAIC_CHANGE_H
#define METHODS_ALGEBRAIC_CHANGE_H

#include "core/expr.h"

/* subst(integrate(g, x), x, t) */
Expr substituted_integral(Expr g, Expr x, Expr t);

/* t = x^k, for x^m F(x^n), where that leaves integer powers and lowers them. */
Expr change_to_power(Expr f, Expr x);

/* t = 1/x, where that clears the negative powers of x from inside roots and functions. */
Expr change_to_reciprocal(Expr f, Expr x);

/* t = a + b x, where that stands inside a sum or a function. */
Expr change_to_inner_linear(Expr f, Expr x);

/* t = x + c, where that removes the second term from a polynomial and leaves only powers of some t^n, n > 1. */
Expr change_to_centre(Expr f, Expr x);

/* t = r^(1/k), for the innermost radicand r that is linear, or a quotient of linear functions. */
Expr change_to_root(Expr f, Expr x);

/* t = (c + d x)/(a + b x), for a product of powers of polynomials whose degree is an integer. */
Expr change_to_ratio(Expr f, Expr top, Expr bottom, Expr x);

/* t = x + k/x, for a rational function times the square root of a cubic or quartic, when both have that symmetry. */
Expr change_to_symmetric(Expr f, Expr x);

/* Euler's substitutions, for a function of x and the square root of a quadratic. */
Expr change_by_euler(Expr f, Expr x);

#endif
