/* Words about numbers and signs. A test with several arguments asks the same of each. */
#ifndef DRIVER_NUMBER_WORDS_H
#define DRIVER_NUMBER_WORDS_H

#include "match/word.h"

RULE_TEST(integer, ANY_ARITY);
RULE_TEST(posint, ANY_ARITY);
RULE_TEST(negint, ANY_ARITY);
RULE_TEST(even, ANY_ARITY);
RULE_TEST(odd, ANY_ARITY);
RULE_TEST(rational, ANY_ARITY); /* a rational number */
RULE_TEST(fraction, ANY_ARITY); /* a rational number that is no integer */
RULE_TEST(half, ANY_ARITY);     /* half of an odd integer */
RULE_TEST(numeric, ANY_ARITY);  /* without symbols */
RULE_TEST(pos, ANY_ARITY);      /* seems positive; a > 0 asks for proof */
RULE_TEST(neg, ANY_ARITY);      /* seems negative */

RULE_VALUE(num, 1);          /* the numerator, as it is written */
RULE_VALUE(den, 1);          /* the denominator, as it is written */
RULE_VALUE(intpart, 1);      /* the integer part, toward zero, of its numeric term */
RULE_VALUE(fracpart, 1);     /* what intpart leaves */
RULE_VALUE(rt, 2);           /* rt(a, n): the simplest r with r^n = a */
RULE_TEST(perfect_power, 2); /* perfect_power(a, n): rt(a, n) needs no new radical */
RULE_VALUE(choose, 2);       /* choose(a, k): the binomial coefficient, for an integer k >= 0 */
RULE_VALUE(factorial, 1);    /* of an integer */

#endif
