/* Every rational function. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "rational/power-of-polynomial",
     .match = "P Q^p",
     .when = "p != -1 && p != 1 && degree(P) + 1 == degree(Q) && rem(P, diff(Q)) == 0",
     .result = "quo(P, diff(Q)) Q^(p+1) / (p+1)",
     .how = "Substitute the polynomial",
     .example = "(1 + 3*x^2)*(2 + x + x^3)^7"},

    {.id = "rational/power-substitution",
     .match = "u",
     .when = "rational_function(u) && !polynomial(u)",
     .result = "by_power(u)",
     .how = "Substitute a power of x",
     .example = "x^3/((1 + x^2)*(2 + x^2)*(3 + x^4))"},

    {.id = "rational/inner-linear",
     .match = "u",
     .when = "rational_function(u)",
     .result = "by_inner_linear(u)",
     .how = "Substitute the linear function",
     .example = "x/(a + b*(c + d*x)^3)"},

    {.id = "rational/hermite",
     .match = "u",
     .when = "rational_function(u) && !linear_poles(u)",
     .result = "reduce(u)",
     .how = "Remove the multiple poles by Hermite's reduction",
     .example = "(5*x^6 - 2)/(x^6 + x + 2)^2"},

    {.id = "rational/partial-fractions",
     .match = "u",
     .when = "rational_function(u) && !same(u, v)",
     .let = "v = apart(u)",
     .result = "int(v)",
     .how = "Expand into a polynomial and partial fractions",
     .example = "x^3/((a + b*x)*(c + d*x))"},

    {.id = "rational/factor",
     .match = "P? / Q",
     .when = "!is_sum(primitive(1/R))",
     .let = "R = factor(1/Q)",
     .result = "int(apart(P R))",
     .how = "Factor the denominator",
     .example = "1/(1 + x + x^5)"},

    {.id = "rational/quadratic-residues",
     .match = "P? / Q",
     .result = "by_residues(P, Q)",
     .how = "Group the poles by their residues, which are rational or quadratic",
     .example = "(x^4 - 3*x^2 + 6)/(x^6 - 5*x^4 + 5*x^2 + 4)"},

    {.id = "rational/centre",
     .match = "P? / Q",
     .result = "by_centring(P / Q)",
     .how = "Shift x to remove the second term of the denominator",
     .example = "1/(3 + 3*x + 3*x^2 + x^3)"},

    {.id = "rational/split-numerator",
     .match = "P? / Q",
     .when = "common_power(Q) > 1 && is_sum(R) && degree(Q) <= 2 common_power(Q)",
     .let = "R = expand(P)",
     .result = "int(distribute(1/Q, R))",
     .how = "Integrate each term of the numerator",
     .example = "(1 + x + x^3)/(2 + x^5)"},

    {.id = "rational/quartic",
     .match = "P? / Q",
     .when = "degree(Q) == 4",
     .result = "int(apart(P / split_quartic(Q)))",
     .how = "Split the quartic into two quadratics",
     .example = "1/(1 + x - 2*x^2 + x^3 + x^4)"},

    {.id = "rational/root-sum",
     .match = "P? / Q",
     .result = "by_root_sum(P, Q)",
     .how = "Sum the logarithms over the roots of the denominator",
     .example = "1/(3 + x + x^2 - x^4)"},
};

RULE_FAMILY(rational);
