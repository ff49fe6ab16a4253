/* The last resort for circular and hyperbolic functions, since it brings in I. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "trig/euler",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && !free(v) && rational_in_trig(v) && !has(u/v, trig, hyperbolic)"
             " && linear_angles(v) && (free(u/v) || polynomial(u/v) || !algebraic(u/v) || free(w)"
             " || is_exponential(w))",
     .let = "v = trig_factors(u); w = without_content(den(to_exponentials(v)))",
     .result = "int(to_exponentials(u))",
     .how = "Use Euler's formula",
     .example = "1/(x*(1 + tanh(x)))"},
};

RULE_FAMILY(trig_euler);
