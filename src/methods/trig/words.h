/* Words for the circular and hyperbolic functions. A letter F stands for the whole
 * call that it matched, and tells these words the family: `sine` is sin for a circular F and sinh for a hyperbolic one.
 */
#ifndef METHODS_TRIG_WORDS_H
#define METHODS_TRIG_WORDS_H

#include "match/word.h"

RULE_VALUE(sigma, 1);   /* sigma(F): 1 when F is circular, -1 when it is hyperbolic; cosine^2 + sigma sine^2 = 1 */
RULE_VALUE(iota, 1);    /* the square root of sigma */
RULE_VALUE(sine, 2);    /* sine(F, z) */
RULE_VALUE(cosine, 2);  /* cosine(F, z) */
RULE_VALUE(tangent, 2); /* tangent(F, z) */
RULE_VALUE(prime, 2);   /* prime(F, z): the derivative of a sine or cosine F, at z */
RULE_VALUE(phase, 1);   /* a sine or cosine F is amplitude(F) cos(phase(F)) */
RULE_VALUE(amplitude, 1);

/* Functions of one linear angle; see trig/chart.h. The chart is the one in which the integrand u is simplest. */
RULE_TEST(one_angle, 1);
RULE_VALUE(angle, 1);
RULE_TEST(has_chart, 1);      /* u is a product of powers of polynomials in t, and of a power of its companion */
RULE_TEST(chart_is_exact, 1); /* substituting t brings in no root of its own */
RULE_TEST(chart_has_square_roots, 1); /* and no others */
RULE_TEST(chart_is_hopeless, 1);      /* see is_beyond_series in trig/series.h */
RULE_TEST(chart_is_reducible, 1);
RULE_VALUE(chart_variable, 1); /* t; u dx is chart_constant(u) chart_image(u) dt, with a piecewise constant step */
RULE_VALUE(chart_constant, 1);
RULE_VALUE(chart_image, 1);
RULE_VALUE(chart_integrated, 1); /* u is the derivative of chart_integrated(u), plus chart_remainder(u) */
RULE_VALUE(chart_remainder, 1);
RULE_VALUE(respelled, 1); /* u is respelled_step(u) respelled(u), in which each radicand is a polynomial in t */
RULE_VALUE(respelled_constant, 1);
RULE_VALUE(in_chart, 2);       /* in_chart(u, F): the g with g(F) = u */
RULE_VALUE(by_joint_parts, 1); /* the integral of a sum, where reduction_by_parts leaves no x outside the angle */
RULE_VALUE(by_series, 1);      /* the integral; see trig/series.h */
RULE_VALUE(by_conic, 1);       /* these three return the integral, with the substitution inside; see trig/atlas.h */
RULE_VALUE(by_any_chart, 1);
RULE_VALUE(by_half_angle, 1);
RULE_VALUE(compact, 2);    /* compact(u, F): with the functions of F's angle joined; see trig/compact.h */
RULE_TEST(is_monomial, 1); /* no sum holds a function of x */
RULE_VALUE(sine_power, 1); /* the m and the n of a monomial that is S^m C^n, up to a piecewise constant */
RULE_VALUE(cosine_power, 1);
RULE_TEST(rational_in_trig, 1);

/* See trig/identities.h. */
RULE_TEST(wave_polynomial, 1);
RULE_TEST(linear_angles, 1); /* each angle is linear in x */
RULE_VALUE(trig_factors, 1);
RULE_VALUE(product_to_sum, 1);
RULE_VALUE(to_one_angle, 1); /* unchanged where it cannot be done */
RULE_VALUE(turn_by_eighth, 1);
RULE_VALUE(to_exponentials, 1);

#endif
