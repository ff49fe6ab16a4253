/* Constants, sums, and powers of a linear function. The driver itself takes out constant factors. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "power/constant", .match = "a", .result = "a x", .how = "Integrate a constant", .example = "1"},

    {.id = "power/reciprocal",
     .match = "1/x",
     .result = "log(x)",
     .how = "The derivative of log(x) is 1/x",
     .example = "1/x"},

    {.id = "power/monomial",
     .match = "x^m",
     .when = "m != -1",
     .result = "x^(m+1) / (m+1)",
     .how = "Use the power rule",
     .example = "x^m"},

    {.id = "power/sum",
     .match = "u",
     .when = "is_sum(u)",
     .result = "termwise(u)",
     .how = "Integrate term by term",
     .example = "a + b*x^3"},

    {.id = "power/linear-reciprocal",
     .match = "1/(a? + b x)",
     .result = "log(a + b x) / b",
     .how = "Substitute the linear function",
     .example = "1/(a + b*x)"},

    {.id = "power/linear",
     .match = "(a? + b x)^m",
     .when = "m != -1",
     .result = "(a + b x)^(m+1) / (b (m+1))",
     .how = "Substitute the linear function, and use the power rule",
     .example = "(a + b*x)^m"},
};

RULE_FAMILY(basic_power);
