/* Words for integrals, derivatives and substitutions. */
#ifndef DRIVER_CALCULUS_WORDS_H
#define DRIVER_CALCULUS_WORDS_H

#include "match/word.h"

RULE_VALUE(int, 1);            /* an integral to do later; only things of derivative zero may multiply it */
RULE_VALUE(subst, 2);          /* subst(F, u): F at x = u, once the integrals in F are done */
RULE_VALUE(antiderivative, 1); /* an integral done now; the rule does not apply if that fails */
RULE_VALUE(termwise, 1);       /* the sum of the integrals of the terms */
RULE_VALUE(diff, 1);           /* the derivative */
RULE_VALUE(at, 2);             /* at(f, u): f at x = u */
RULE_VALUE(replace, 3);        /* replace(f, u, v): f with v for each u */

#endif
