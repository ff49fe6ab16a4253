/* Poles beside roots of binomials and trinomials, when the reductions have done what they can. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "poles/conjugate",
     .match = "(d + e x^n)^k u",
     .when = "negint(k) && periodic(u) && !rational_function(u) && even(period(u) / n)",
     .result = "int(distribute(u (d^2 - e^2 x^(2 n))^k, expand((d - e x^n)^(-k))))",
     .how = "Multiply above and below by the conjugate binomial",
     .example = "1/((d + e*x)*sqrt(a + c*x^4))"},

    {.id = "poles/trinomial",
     .match = "(a + b? x^n + c x^(2 n))^k u",
     .when = "negint(k) && periodic(u) && !rational_function(u) && !natural_powers(u)",
     .let = "q = rt(b^2 - 4 a c, 2)",
     .result = "(4 c)^(-k) int(apart(u (b - q + 2 c x^n)^k (b + q + 2 c x^n)^k))",
     .how = "Take partial fractions over the two roots in x^n",
     .example = "(d + e*x^2)^q/(a + b*x^2 + c*x^4)"},

    {.id = "poles/factor-quartic",
     .match = "(a + b? x^2 + c x^4)^p (d + e x^2)^q u?",
     .when = "half(p, q) && rational_function(u)",
     .let = "r = rt(b^2 - 4 a c, 2); y = sqrt(1 + simp(2 c / (b - r)) x^2) sqrt(1 + simp(2 c / (b + r)) x^2)",
     .result = "a^(p - 1/2) sqrt(a + b x^2 + c x^4) / y int(y^(2 p) (d + e x^2)^q u)",
     .how = "Factor the trinomial under the root",
     .example = "sqrt(2 + x^2)/sqrt(1 - 9*x^4)"},
};

RULE_FAMILY(binomial_poles);
