/* Integration by parts that differentiates the logarithms, inverse functions and special functions. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "primitive/parts",
     .match = "u",
     .when = "has(u, primitive) && !free(t) && !has(g, primitive) && !free(w)",
     .let = "t = primitive_factors(u); g = u / t; v = antiderivative(g); w = plain_terms(v)",
     .result = "w t - int(spread(w, slope(t))) + if(same(v, w), 0, int(t together(if(algebraic(g), g"
               " - slope(w), slope(v - w)))))",
     .how = "Integrate by parts, as far as the other factor has an integral without logarithms and their kin",
     .example = "x^2*atan(x)"},
};

RULE_FAMILY(primitive_parts);
