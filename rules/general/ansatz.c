/* The last resort. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "general/ansatz",
     .match = "u",
     .when = "!rational_function(u)",
     .result = "by_ansatz(u)",
     .how = "Guess the form of the antiderivative, solve for its coefficients, and check it",
     .example = "(log(x) - 1)/(x + log(x))^2"},
};

RULE_FAMILY(ansatz);
