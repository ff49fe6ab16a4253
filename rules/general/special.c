/* Special functions, where no rule has found them. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "general/risch-special",
     .match = "u",
     .when = "!algebraic(u)",
     .result = "by_special_terms(u)",
     .how = "Use the Risch algorithm, with terms in Ei, erf, gamma and polylog",
     .example = "(1 + x)*exp(x)/(x + log(x))"},
};

RULE_FAMILY(general_special);
