/* Integrands whose break points lie evenly in some function u of x, as those of floor(1/x) and abs(sin(x^2)) do. */
#ifndef ANALYSIS_LATTICE_H
#define ANALYSIS_LATTICE_H

#include "analysis/witness.h"

/* The candidates for u, the inner ones first. */
ExprList lattice_variables(Expr f, Expr x);

/* x as a function of t = u(x), written in x, on a piece where u is analytic and u' has no zero. Declines when that has
 * no closed form. */
Expr inverse_on(Witness *w, Expr u, Expr x, Interval piece);

/* f at x = inverse, where u is x. */
Expr in_lattice_variable(Expr f, Expr x, Expr u, Expr inverse);

/* The positive length after which the break points of f repeat. Declines when they do not. */
Expr lattice_period(Witness *w, Expr f, Expr x);

/* A kink of f, where it has one that is plain to see; otherwise 0. */
Expr lattice_origin(Witness *w, Expr f, Expr x);

/* f at x + k period for a whole k, with k taken out of the stairs and the waves. */
Expr in_cell(Expr f, Expr x, Expr period, Expr k);

#endif
