/* The last resort. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "general/step-factor",
     .match = "u",
     .when = "has(u, log, inverse) && !free(k)",
     .let = "k = locally_constant_factor(u)",
     .result = "k int(u / k)",
     .how = "Take out the factors that are piecewise constant",
     .example = "x/(asin(x) + acos(x))"},

    {.id = "general/risch",
     .match = "u",
     .result = "by_risch(u)",
     .how = "Use the Risch algorithm",
     .example = "(2*x*exp(x) - x^2*exp(x) + x^2 + 2*x*log(x) - x)/(x + exp(x) + log(x))^2"},

    {.id = "general/ansatz",
     .match = "u",
     .when = "!rational_function(u)",
     .result = "by_ansatz(u)",
     .how = "Guess the form of the antiderivative, solve for its coefficients, and check it",
     .example = "gamma(x)*(1 + x*polygamma(0, x))"},

    {.id = "general/root-sum",
     .match = "P? u / Q",
     .when = "2 < degree(Q) <= 24 && degree(P) < degree(Q) && !rational_function(u)",
     .let = "k = new_constant(P u / Q)",
     .result = "checked(over_roots(Q, k, at(P / diff(Q), k) antiderivative(u / (x - k))), P u / Q)",
     .how = "Take partial fractions over the roots of the denominator, and sum their integrals",
     .example = "exp(x)/(1 + x + x^3)"},
};

RULE_FAMILY(general_ansatz);
