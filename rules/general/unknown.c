/* Unknown functions and their derivatives. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "unknown/total-derivative",
     .match = "u",
     .when = "has(u, function) && holds_unknown(u)",
     .result = "as_total_derivative(u)",
     .how = "Integrate the coefficient of the highest derivative by the next lower one, until nothing is left",
     .example = "f''(x)*g(x) - f(x)*g''(x)"},
};

RULE_FAMILY(general_unknown);
