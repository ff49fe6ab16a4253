/* The reciprocals of a quadratic and of its square root. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "quadratic/atan",
     .match = "1/(a + b x^2)",
     .when = "pos(a/b)",
     .let = "s = if(pos(a), 1, -1); r = rt(s a, 2); q = rt(s b, 2)",
     .result = "s atan(q x / r) / (r q)",
     .how = "Scale to the derivative of the arctangent",
     .example = "1/(a + b*x^2)"},

    {.id = "quadratic/atanh",
     .match = "1/(a + b x^2)",
     .let = "s = if(pos(a), 1, -1); r = rt(s a, 2); q = rt(-s b, 2)",
     .result = "s atanh(q x / r) / (r q)",
     .how = "Scale to the derivative of the inverse hyperbolic tangent",
     .example = "1/(a - b*x^2)"},

    {.id = "quadratic/asinh",
     .match = "1/sqrt(a + b x^2)",
     .when = "a > 0 && pos(b)",
     .result = "asinh(rt(b, 2) x / sqrt(a)) / rt(b, 2)",
     .how = "Scale to the derivative of the inverse hyperbolic sine",
     .example = "1/sqrt(4 + b*x^2)"},

    {.id = "quadratic/asin",
     .match = "1/sqrt(a + b x^2)",
     .when = "a > 0",
     .result = "asin(rt(-b, 2) x / sqrt(a)) / rt(-b, 2)",
     .how = "Scale to the derivative of the arcsine",
     .example = "1/sqrt(4 - b*x^2)"},

    {.id = "quadratic/root",
     .match = "1/sqrt(a + b x^2)",
     .result = "subst(int(1/(1 - b x^2)), x / sqrt(a + b x^2))",
     .how = "Substitute x over the root",
     .example = "1/sqrt(a + b*x^2)"},

    {.id = "quadratic/complete-square",
     .match = "1/(a + b x + c x^2)",
     .when = "!perfect_power(b^2 - 4 a c, 2)",
     .result = "-2 subst(int(1/(simp(b^2 - 4 a c) - x^2)), b + 2 c x)",
     .how = "Complete the square",
     .example = "1/(a + b*x + c*x^2)"},

    {.id = "quadratic/log",
     .match = "(d? + e x) / (a + b? x + c x^2)",
     .when = "(2 c d == b e || b == 0 || !perfect_power(b^2 - 4 a c, 2)) && b^2 != 4 a c",
     .result = "e log(a + b x + c x^2) / (2 c) + simp(d - b e / (2 c)) int(1/(a + b x + c x^2))",
     .how = "Split off the derivative of the denominator",
     .example = "(d + e*x)/(a + b*x + c*x^2)"},

};

RULE_FAMILY(basic_quadratic);
