/* Integration by parts in full, where the rules for each kind of function have failed. */
#include "match/rule.h"

static const Rule rules[] = {

    {.id = "parts/differentiate-polylog",
     .match = "u polylog(k, v)",
     .when = "posint(k) && algebraic(u)",
     .let = "w = antiderivative(u)",
     .result = "w polylog(k, v) - int(spread(w, short_diff(polylog(k, v))))",
     .how = "Integrate by parts to lower the order of the polylogarithm",
     .example = "polylog(2, x)/(1 - x)"},

    {.id = "parts/differentiate-polynomial",
     .match = "P u",
     .when = "!algebraic(u) && !has(w, elliptic_f, elliptic_e, elliptic_pi, hyp2f1, hyper, appell_f1, rootsum)"
             " && k != -1",
     .let = "w = antiderivative(u); r = spread(w, factor(diff(P))); k = share(r, P u)",
     .result = "spread(w, P / (1 + k)) - int(r - k P u) / (1 + k)",
     .how = "Integrate by parts to lower the degree; where the integral comes back, solve for it",
     .example = "x*exp(x)/sqrt(1 + exp(x))"},
};

RULE_FAMILY(general_parts);
