/* Words for exponentials, logarithms and inverse functions. */
#ifndef METHODS_TRANSCENDENTAL_WORDS_H
#define METHODS_TRANSCENDENTAL_WORDS_H

#include "match/word.h"

RULE_TEST(is_exponential, 1);     /* f^(a + b x), or a product of powers of such */
RULE_VALUE(rate, 1);              /* u'/u */
RULE_VALUE(exponential_in, 1);    /* the exponential of which it is a function */
RULE_VALUE(in_powers, 2);         /* in_powers(u, w): the g with g(w) = u, for an exponential w */
RULE_VALUE(monomial_power_in, 1); /* its first (c x^n)^p that is no power of x */
RULE_VALUE(copies, ANY_ARITY);    /* copies(k, s, a, ...): the list of a, ... and k times s */
RULE_VALUE(split_poles, 1);       /* in partial fractions with linear denominators, by radicals */

RULE_VALUE(logarithm_in, 1);   /* its first logarithm that holds no other */
RULE_VALUE(log_core, 1);       /* the simplest w for which log(u) - n log(w) is piecewise constant */
RULE_VALUE(log_order, 1);      /* that n */
RULE_VALUE(log_terms, 1);      /* the sum of n log(w) over its factors w^n, which has the derivative of log(u) */
RULE_TEST(is_mobius, 1);       /* a linear function, or a quotient of two */
RULE_VALUE(mobius_inverse, 1); /* its inverse function */

RULE_VALUE(inverse_in, 1);      /* its first inverse function that holds no other */
RULE_VALUE(aligned, 3);         /* aligned(u, F(v), n): see align_with_inverse in transcendental/inverse.h */
RULE_VALUE(aligned_scale, 2);   /* the piecewise constant that `aligned` leaves out */
RULE_TEST(is_branch_factor, 2); /* is_branch_factor(P, F(v)): P vanishes where F(v) branches, and only there */
RULE_VALUE(before_inverse, 2);  /* before_inverse(u, w): the g with g(w) w' = u, for an inverse function w */

RULE_VALUE(lambert_argument, 1); /* the argument of its first lambert_w that holds no other */

#endif
