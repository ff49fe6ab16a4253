/* Writing an integrand as a sum. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "expansion/apart",
     .match = "u",
     .let = "v = apart(u)",
     .when = "!same(u, v)",
     .result = "int(v)",
     .how = "Expand into a polynomial and partial fractions",
     .example = "x^3/((a + b*x)*(c + d*x))"},
};

RULE_FAMILY(expansion);
