/* Identities between functions of different angles, and Euler's formula. */
#ifndef METHODS_TRIG_IDENTITIES_H
#define METHODS_TRIG_IDENTITIES_H

#include "analysis/angle.h"

/* Whether it is a polynomial in sines and cosines of x, with coefficients that hold no other such function. */
bool is_wave_polynomial(Expr e, Expr x);

/* Such a polynomial, as a sum in which no term has two sines or cosines of one family. */
Expr product_to_sum(Expr e, Expr x);

/* `e` in the functions of one angle, by the addition formulas. NULL unless it has several angles, of one family, that
 * are small multiples of one apart from their constant terms. */
Expr to_one_angle(Expr e, Expr x);

/* The g with g(z - pi/4) = e, for a function of the circular angle z. A sum that is symmetric in the sine and the
 * cosine of z is even in the new angle. */
Expr turn_by_eighth(Expr e, Angle angle, Expr x);

/* `e` with exponentials for its circular and hyperbolic functions. */
Expr to_exponentials(Expr e, Expr x);

/* The factors of `e` in which x stands only inside such functions. */
Expr trig_factors(Expr e, Expr x);

#endif
