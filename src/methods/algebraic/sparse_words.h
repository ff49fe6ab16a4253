/* Words for products of powers of sums of monomials, such as (a + b x^n)^p (c x + d/x)^q. */
#ifndef METHODS_ALGEBRAIC_SPARSE_WORDS_H
#define METHODS_ALGEBRAIC_SPARSE_WORDS_H

#include "match/word.h"

RULE_TEST(periodic, 1);       /* such a product whose sums are polynomials in one x^n, with n other than 1 */
RULE_VALUE(period, 1);        /* the largest such n, which may be negative, fractional or symbolic */
RULE_TEST(natural_powers, 1); /* such a product whose sums stand to positive integer powers */
RULE_TEST(improper, 1);       /* `lowered` changes it, and for the better */
RULE_VALUE(lowered, 1);       /* with the lowest power of x taken out of each sum that stands to an integer power */
RULE_VALUE(proper, 1);        /* the same for every sum; this changes the value by a factor of derivative zero */

/* pulled(a, t, p) = (a + t)^p / (1 + t/a)^p, which is piecewise constant, and a^p for a > 0 or an integer p. */
RULE_VALUE(pulled, 3);

/* binomial(e, f, n) = e + f x^n, with its coefficients simplified and what they share in front. */
RULE_VALUE(binomial, 3);

#endif
