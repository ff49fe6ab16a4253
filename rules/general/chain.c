/* The chain rule, read backwards. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "general/inner-function",
     .match = "u",
     .when = "!rational_function(u)",
     .result = "by_inner_function(u)",
     .how = "Substitute a part of the integrand whose derivative is a factor",
     .example = "(1 + exp(x))*sqrt(x + exp(x))"},

    {.id = "general/to-exponentials",
     .match = "u",
     .when = "has(u, exp) && has(u, trig, hyperbolic) && !has(u, primitive) && !is_sum(u) && linear_angles(u)",
     .result = "int(factor(to_exponentials(u)))",
     .how = "Write the circular and hyperbolic functions by exponentials",
     .example = "sqrt(1 + exp(x))/sinh(x)"},
};

RULE_FAMILY(chain);
