/* Changes of variable. A function that finds none to suit the integrand returns NULL. */
#ifndef METHODS_ALGEBRAIC_CHANGE_H
#define METHODS_ALGEBRAIC_CHANGE_H

#include "core/expr.h"

/* f = k g(t) t', where g is written in x and k is locally constant. All are NULL where there is no such change. */
typedef struct {
    Expr g, t, k;
} VariableChange;

/* subst(integrate(g, x), x, t) */
Expr substituted_integral(Expr g, Expr x, Expr t);

/* The g with g(t) t' = f, for a t that is linear, 1/x, or a root of a quotient of linear functions; otherwise NULL. */
Expr pull_back(Expr f, Expr t, Expr x);

/* For x^m F(x^n), the k for which t = x^k leaves integer powers, and lowers them. */
Expr inner_power(Expr f, Expr x);

/* Whether t = 1/x clears the negative powers of x from inside roots and functions. */
bool has_only_reciprocals(Expr f, Expr x);

/* The first linear sum that stands inside another sum, a function or an exponent. */
Expr inner_linear(Expr f, Expr x);

/* The t = x + c that removes the second term from each polynomial, and leaves only powers of some t^n, n > 1. */
Expr centre_of(Expr f, Expr x);

/* The root of the innermost radicand that is linear, or a quotient of linear functions. */
Expr inner_root(Expr f, Expr x);

/* The functions below return the integral as a substitution, with any locally constant factor in front. */

/* t = (c + d x)/(a + b x), for a product of powers of polynomials whose degree is an integer. */
Expr change_to_ratio(Expr f, Expr top, Expr bottom, Expr x);

/* t = x + k/x, for a rational function times the square root of a cubic or quartic, when both have that symmetry. */
Expr change_to_symmetric(Expr f, Expr x);

/* Euler's substitutions, for a function of x and the square root of a quadratic. */
Expr change_by_euler(Expr f, Expr x);

#endif
