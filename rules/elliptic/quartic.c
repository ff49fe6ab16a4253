/* Elliptic integrals with the square root of a + b x^2 + c x^4. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "elliptic/quartic-sine",
     .book = "1.1.3.2.7.1.5.2.2.1 1.1.3.2.7.1.5.2.2.2 1.1.3.2.7.1.7.1.1 1.1.3.2.7.1.7.1.2 1.1.3.2.7.1.7.2",
     .match = "x^m? / sqrt(a + c x^4)",
     .when = "(m == 0 || m == 2) && neg(c/a)",
     .let = "q = rt(-c/a, 4); h = asin(q x)",
     .result = "pulled(a, c x^4, -1/2) / q^(m+1) if(m == 0, elliptic_f(h, -1), elliptic_e(h, -1)"
               " - elliptic_f(h, -1))",
     .how = "Substitute a sine",
     .example = "x^2/sqrt(a - b*x^4)"},

    {.id = "elliptic/quartic-half-angle",
     .book = "1.1.3.2.7.1.5.2.1",
     .match = "x^m? / sqrt(a + b? x^2 + c x^4)",
     .when = "(m == 0 || m == 2) && pos(c/a)",
     .let = "q = rt(c/a, 4); t = a + b x^2 + c x^4; y = 1 + q^2 x^2; h = 2 atan(q x); k = simp(1/2"
            " - b q^2 / (4 c)); g = y sqrt(t / (a y^2)) / (q sqrt(t))",
     .result = "if(m == 0, g/2 elliptic_f(h, k), x sqrt(t) / (a q^2 y) - g / q^2 elliptic_e(h, k)"
               " + g / (2 q^2) elliptic_f(h, k))",
     .how = "Substitute a tangent of half the amplitude",
     .example = "x^2/sqrt(a + b*x^4)"},
};

RULE_FAMILY(elliptic_quartic);
