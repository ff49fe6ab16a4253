/* The chain rule, read backwards. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "general/inner-function",
     .match = "u",
     .when = "!rational_function(u)",
     .result = "by_inner_function(u)",
     .how = "Substitute a part of the integrand whose derivative is a factor",
     .example = "(1 + exp(x))*sqrt(x + exp(x))"},

};

RULE_FAMILY(chain);
