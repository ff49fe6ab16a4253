/* Words that tell which class of function an integral of binomials needs. */
#ifndef INTEGRATE_VOCABULARY_BINOMIAL_H
#define INTEGRATE_VOCABULARY_BINOMIAL_H

#include "match/word.h"

/* closed(m, n, p): m and n > 1 are integers, and x^m (a + b x^n)^p has an elementary or elliptic integral. */
RULE_TEST(closed, 3);

/* Negative wherever all the symbols are positive, as -a b - 1 is and b^2 - 4 a c is not. */
RULE_TEST(all_neg, 1);

#endif
