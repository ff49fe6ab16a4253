/* Searches for the elementary answer of an algebraic integrand, where the usual rules give none, or a poor one. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "search/rationalise",
     .match = "u",
     .when = "has(u, radical) && algebraic(u)",
     .let = "c = rationalising_change(u)",
     .result = "subst(int(part(c, 1)), part(c, 2))",
     .how = "Substitute the roots times a rational function, which leaves a rational integrand",
     .example = "(4 + x^5)/((x^4 + x^5 - 1)*(x^5 - 1)^(1/4))",
     .is_search = true},

    {.id = "search/laurent",
     .match = "u",
     .when = "has(u, radical) && algebraic(u)",
     .let = "c = laurent_change(u)",
     .result = "part(c, 3) subst(int(part(c, 1)), part(c, 2))",
     .how = "Substitute a polynomial over a power of x, which lowers the degree under the root",
     .example = "(2*x^3 - 3)*(3 + x + x^3)*sqrt(9 + 5*x^2 + 6*x^3 + x^6)/x^4",
     .is_search = true},
};

RULE_FAMILY(algebraic_search);
