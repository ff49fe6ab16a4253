/* The last resort. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "general/ansatz",
     .match = "u",
     .when = "!rational_function(u)",
     .result = "by_ansatz(u)",
     .how = "Guess the form of the antiderivative, solve for its coefficients, and check it",
     .example = "exp(x)*(1 + x*log(x))/x"},

    {.id = "general/to-exponentials",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && !is_sum(u) && (has(u, exp) && !has(u, primitive) && linear_angles(u)"
             " || has(u, erf, erfc, erfi))",
     .result = "int(if(has(u, primitive), expand(to_exponentials(u)), factor(to_exponentials(u))))",
     .how = "Write the circular and hyperbolic functions by exponentials",
     .example = "sin(I*x^2)*erf(x)"},

};

RULE_FAMILY(ansatz);
