/* Words for the algebra of integrands and coefficients. */
#ifndef DRIVER_ALGEBRA_WORDS_H
#define DRIVER_ALGEBRA_WORDS_H

#include "match/word.h"

RULE_TEST(free, ANY_ARITY);       /* free of x */
RULE_TEST(polynomial, ANY_ARITY); /* in x */
RULE_TEST(rational_function, ANY_ARITY);
RULE_TEST(algebraic, ANY_ARITY); /* x stands in no function and no exponent */
RULE_TEST(is_sum, 1);
RULE_TEST(same, 2); /* written alike; cheaper than == */

RULE_VALUE(simp, 1);     /* a constant, made short */
RULE_VALUE(together, 1); /* one fraction in lowest terms */
RULE_VALUE(factor, 1);
RULE_VALUE(expand, 1);          /* the sums that hold x, multiplied out */
RULE_VALUE(distribute, 2);      /* distribute(u, v): u times each term of v */
RULE_VALUE(apart, 1);           /* in partial fractions; see algebra/apart.h */
RULE_VALUE(without_content, 1); /* without its constant factor or content */
RULE_VALUE(part, 2);            /* part(c, k): the kth item of a list */
RULE_VALUE(size, 1);            /* the count of leaves */
RULE_VALUE(degree, 1);          /* of a polynomial */
RULE_VALUE(coeff, 2);           /* coeff(P, k): of x^k */
RULE_VALUE(quo, 2);             /* of polynomials */
RULE_VALUE(rem, 2);
RULE_VALUE(common_power, 1);     /* the largest n for which it is a function of x^n */
RULE_VALUE(without_monomial, 1); /* a product without its powers of x and of c x */
RULE_VALUE(deflate, 2);          /* deflate(u, n): the F with F(x^n) = u */

#endif
