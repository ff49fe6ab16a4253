/* A simple pole beside the square root of a + b x^3. At three values of b c^3/(a d^3) the pole has finite order on the
 * curve, and the integral of the third kind is elementary. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "cubic-pole/order-3",
     .match = "1/((c + d x) sqrt(a + b x^3))",
     .when = "b c^3 == 4 a d^3",
     .result = "2 / (3 c) int(1/sqrt(a + b x^3)) + 2 / (3 d) arc(3 a, (1 + 2 d x / c) / sqrt(a + b x^3))",
     .how = "Split off a function of a linear function over the root",
     .example = "1/((1 + x)*sqrt(1 + 4*x^3))"},

    {.id = "cubic-pole/order-6",
     .match = "1/((c + d x) sqrt(a + b x^3))",
     .when = "b c^3 + 8 a d^3 == 0",
     .result = "2 / (3 c) int(1/sqrt(a + b x^3)) - 2 / (27 d) arc(-a/9, (1 - 2 d x / c)^2 / sqrt(a + b x^3))",
     .how = "Split off a function of a square over the root",
     .example = "1/((1 - x)*sqrt(1 + 8*x^3))"},

    {.id = "cubic-pole/order-4",
     .match = "1/((c + d x) sqrt(a + b x^3))",
     .when = "t^2 == 3",
     .let = "t = simp((b c^3 / (a d^3) - 10) / 6)",
     .result = "(3 + t) / (6 c) int(1/sqrt(a + b x^3))"
               " + arc((3 + 2 t) a, (1 + simp((1 + t) d / c) x) / sqrt(a + b x^3)) / (t d)",
     .how = "Split off a function of a linear function over the root",
     .example = "1/((1 + sqrt(3) + 2*x)*sqrt(1 + 8*x^3))"},

    {.id = "cubic-pole/third-kind",
     .match = "1/((c + d x) sqrt(a + b x^3))",
     .when = "b c^3 != a d^3",
     .let = "j = if(pos(a), 1, -1); t = j sqrt(3); z = simp(b/a); r = rt(num(z), 3);"
            " s = rt(den(z), 3); y = (1 + t) s + r x; h = asin(((1 - t) s + r x) / y);"
            " e = simp(c r - (1 - t) d s); f = simp((1 + t) d s - c r); g = 2 sqrt(2 + t) (s + r x)"
            " sqrt((s^2 - r s x + r^2 x^2) / y^2) / (3^(1/4) sqrt(a + b x^3) sqrt(j s (s + r x) / y^2))",
     .result = "arc(a (c^2 r^2 + c d r s + d^2 s^2) / (d s^3 (c r - d s)), (s + r x) / sqrt(a + b x^3)) / (c r - d s)"
               " - g/f elliptic_f(h, -7 - 4 t) + 2 t d s g / (e f) elliptic_pi(simp(f^2 / e^2), h, -7 - 4 t)",
     .how = "Move the roots of the cubic to Legendre's form, and part the even from the odd",
     .example = "1/((c + d*x)*sqrt(a + b*x^3))"},
};

RULE_FAMILY(elliptic_cubic_pole);
