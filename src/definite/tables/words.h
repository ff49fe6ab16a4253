/* The words of the definite rules. A test of a parameter holds if it is proved, or can become a condition. */
#ifndef DEFINITE_TABLES_WORDS_H
#define DEFINITE_TABLES_WORDS_H

#include "match/word.h"

RULE_TEST(positive, ANY_ARITY);
RULE_TEST(re_positive, ANY_ARITY); /* its real part is */
RULE_TEST(real, ANY_ARITY);
RULE_TEST(nonzero, ANY_ARITY);
RULE_TEST(whole, ANY_ARITY);     /* an integer, if only by the assumptions */
RULE_TEST(natural, ANY_ARITY);   /* one that is not negative */
RULE_TEST(converges, ANY_ARITY); /* converges(g, a, b): its integral does; without limits, over the same range */
RULE_VALUE(magnitude, 1);        /* |a|, for an a that must be real */
RULE_VALUE(signum, 1);           /* the sign of such an a */
RULE_VALUE(if_equal, 4);         /* if_equal(m, n, a, b): a where m = n, and otherwise b */
RULE_VALUE(if_less, 4);          /* the same for m < n */

RULE_VALUE(definite, ANY_ARITY); /* definite(g, a, b): another integral, by the rules; without limits, the same range */
RULE_VALUE(by_any_method, ANY_ARITY); /* the same, by an antiderivative too */
RULE_VALUE(each_term, 1);             /* the sum of the integrals of the terms, by any method */

RULE_VALUE(auxiliary, 1);   /* a new letter */
RULE_VALUE(taylor, 3);      /* taylor(F, e, k): the coefficient of e^k, once the integrals in F are done for small e */
RULE_VALUE(finite_part, 1); /* of the integral of a sum: that of x^e times each term, continued to e = 0 */

RULE_VALUE(image, ANY_ARITY); /* image(u, v, a, b): u at x = v, for a < x < b; without limits, in the same range */
RULE_VALUE(folded, 2);        /* folded(u, w): u + w, if that is simpler than u */
RULE_TEST(exists, 1);         /* it has a value */
RULE_TEST(is_positive_inside, 1);
RULE_VALUE(wave_period, 1);  /* of its waves */
RULE_VALUE(wave_phase, 1);   /* the c of its first circular function of b (x + c) */
RULE_TEST(is_periodic, 1);   /* x stands only in circular functions */
RULE_VALUE(single_waves, 1); /* multiplied out, with at most one sine or cosine in a term */
RULE_VALUE(exponentials, 1); /* with exponentials for its hyperbolic functions */
RULE_VALUE(known_values, 1); /* with elementary functions for special ones where that can be */

RULE_VALUE(mellin_transform, 1); /* see mellin.h */
RULE_VALUE(mellin_convolution, 1);
RULE_VALUE(dirichlet_series, 1); /* see dirichlet.h */
RULE_VALUE(residues, 1);         /* see residues.h */

#endif
