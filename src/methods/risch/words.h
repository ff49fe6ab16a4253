/* The words by which rules call the algorithms of this folder. */
#ifndef METHODS_RISCH_WORDS_H
#define METHODS_RISCH_WORDS_H

#include "match/word.h"

/* These have a value only for the integral that was asked for, not for those that a rule leaves. */
RULE_VALUE(by_risch, 1);         /* an elementary antiderivative */
RULE_VALUE(by_special_terms, 1); /* one with Ei, erf, gamma or polylog */
RULE_VALUE(by_ansatz, 1);        /* one by the method of Risch and Norman */

RULE_VALUE(hyperexponential, 1); /* an antiderivative that is a rational multiple of it */

RULE_TEST(holds_unknown, 1);        /* x stands inside an unknown function */
RULE_VALUE(as_total_derivative, 1); /* an antiderivative for every choice of such functions */

#endif
