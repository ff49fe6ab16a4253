/* The last resort for circular and hyperbolic functions, since it brings in I. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "trig/euler",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && !free(v) && rational_in_trig(v) && !has(u/v, trig, hyperbolic)"
             " && linear_angles(v)",
     .let = "v = trig_factors(u)",
     .result = "int(to_exponentials(u))",
     .how = "Use Euler's formula",
     .example = "1/(x*(1 + tanh(x)))"},
};

RULE_FAMILY(trig_euler);
