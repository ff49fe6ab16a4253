/* The Risch differential equation Dy + f y = g, in its parametric form. The plain equation is that with one g, and
 * limited integration is that with f = 0.
 *
 * y is found as its partial fractions are: at each place where it may have a pole, from the highest order down. The
 * leading term of the equation there gives the next coefficient, by a division or by an equation of the same kind over
 * the field below. This does the work of Rothstein's SPDE too, with no greatest common divisors. */
#ifndef METHODS_RISCH_EQUATION_H
#define METHODS_RISCH_EQUATION_H

#include "methods/risch/rows.h"

/* Leaves a basis of the solutions, with those of the homogeneous equation first. */
void param_risch_de(Problem *problem);

/* The y of the tower with Dy = g; or NULL. */
Frac limited_integrate(Tower *tower, Frac g);

/* The normal irreducible polynomials in the denominators of the rests, each to the first power. */
Frac normal_poles(const Problem *problem);

/* Finds the poles of y at normal polynomials. With f = 0 this is Hermite's reduction, and leaves simple poles. */
void hermite_reduce(Problem *problem);

/* Finds the rest of y apart from its term in the field below: the polynomial part, and the poles at t = 0 of an
 * exponential, or at t = I and -I of a tangent. */
void polynomial_reduce(Problem *problem);

#endif
