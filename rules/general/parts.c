/* Integration by parts in full, where the rules for each kind of function have failed. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "parts/differentiate-primitive",
     .match = "u (a? + b F{primitive}(v))^p",
     .when = "posint(p) && (p == 1 || has(u, primitive)) && k != -1",
     .let = "t = (a + b F(v))^p; w = antiderivative(u); r = spread(w, slope(t)); k = share(r, u t)",
     .result = "w t / (1 + k) - int(r - k u t) / (1 + k)",
     .how = "Integrate by parts; where the integral comes back, solve for it",
     .example = "log(x)/(x*sqrt(1 + x))"},

    {.id = "parts/differentiate-polynomial",
     .match = "P u",
     .when = "!algebraic(u) && k != -1",
     .let = "w = antiderivative(u); r = spread(w, factor(diff(P))); k = share(r, P u)",
     .result = "spread(w, P / (1 + k)) - int(r - k P u) / (1 + k)",
     .how = "Integrate by parts to lower the degree; where the integral comes back, solve for it",
     .example = "x*exp(x)/sqrt(1 + exp(x))"},
};

RULE_FAMILY(parts);
