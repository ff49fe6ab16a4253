/* Words that choose the class of function for an integral of binomials. */
#ifndef METHODS_ALGEBRAIC_BINOMIAL_WORDS_H
#define METHODS_ALGEBRAIC_BINOMIAL_WORDS_H

#include "match/word.h"

/* closed(m, n, p): m and n > 1 are integers, and x^m (a + b x^n)^p has an elementary or elliptic integral. */
RULE_TEST(closed, 3);

/* closed_form(z, p): x^(z-1) (a + b x)^p has an elementary or elliptic integral. */
RULE_TEST(closed_form, 2);

/* closed_pair(m, n, p, q, b c/(a d)): as `closed`, for x^m (a + b x^n)^p (c + d x^n)^q. It also holds where the
 * integral falls into integrals of one binomial each. */
RULE_TEST(closed_pair, 5);

/* leads(a, b, c, d): of sqrt(a + b x^2) and sqrt(c + d x^2), the second is the one to give the amplitude. */
RULE_TEST(leads, 4);

/* arc(k, y): the integral of 1/(1 + k t^2) from 0 to y; an atan or an atanh, by the apparent sign of k. */
RULE_VALUE(arc, 2);

/* Negative wherever all the symbols are positive, as -a b - 1 is and b^2 - 4 a c is not. */
RULE_TEST(all_neg, 1);

#endif
