/* Words for the general methods: parts and substitution. transcendental/parts.h says what a primitive is. */
#ifndef METHODS_TRANSCENDENTAL_PARTS_WORDS_H
#define METHODS_TRANSCENDENTAL_PARTS_WORDS_H

#include "match/word.h"

RULE_VALUE(short_diff, 1);       /* the derivative, as a sum of short products */
RULE_VALUE(nth_diff, 2);         /* nth_diff(P, k): the kth derivative of a polynomial */
RULE_TEST(in_proportion, 2);     /* their quotient is free of x */
RULE_VALUE(ratio, 2);            /* that quotient */
RULE_VALUE(spread, 2);           /* the sum of the products of their terms */
RULE_VALUE(share, 2);            /* share(v, u): the coefficient of u in the sum v */
RULE_VALUE(algebraic_factor, 1); /* the product of its algebraic factors */

RULE_VALUE(primitive_factors, 1);  /* the product of its positive powers of a + b F, where F is a primitive */
RULE_VALUE(plain_terms, 1);        /* the sum of its terms without a primitive */
RULE_TEST(algebraic_arguments, 1); /* each primitive in it is one of something algebraic */
RULE_VALUE(cancelling, 2); /* cancelling(v, t): v plus a constant that lets it cancel against t', if t is a product */

RULE_VALUE(function_of, 2);             /* function_of(u, w): the g with g(w) = u, where each x stands in a w */
RULE_VALUE(locally_constant_factor, 1); /* the product of its factors whose derivative is zero */
RULE_VALUE(new_constant, 1);            /* a letter that is not in it */
RULE_VALUE(restore, 3); /* restore(F, k, u): F with the piecewise constant u for the letter k, if F stays finite */

RULE_VALUE(over_roots, 3); /* over_roots(Q, k, F): the sum of F over the roots k of Q; root sums do not nest */
RULE_VALUE(checked, 2);    /* checked(F, u): F, if differentiation confirms it as an antiderivative of u */

RULE_VALUE(by_inner_function, 1); /* the integral of g(v) v', with v substituted */

#endif
