/* Elliptic integrals with the square root of a + b x^2 + c x^4. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "elliptic/quartic-outer",
     .match = "x^m? / sqrt(a + b? x^2 + c x^4)",
     .when = "(m == 0 || m == 2) && a < 0 && c > 0 && numeric(b)",
     .let = "q = rt(b^2 - 4 a c, 2); r = simp((q - b) / (2 c)); s = simp((q + b) / (2 c));"
            " t = sqrt(a + b x^2 + c x^4); h = asin(rt(r, 2) / x); k = simp(-s/r);"
            " g = x^2 sqrt(1 - r / x^2) sqrt(1 + s / x^2) / (rt(r, 2) t)",
     .result = "if(m == 0, -g elliptic_f(h, k), t / (c x) + r g elliptic_e(h, k) - r g elliptic_f(h, k))",
     .how = "Substitute a cosecant, which is real outside the real roots",
     .example = "x^2/sqrt(x^4 + x^2 - 2)"},

    /* For c < 0 the two factors add up to a positive number, so the root of their product is the product of their
       roots. */
    {.id = "elliptic/quartic-factor",
     .match = "x^m? (d + e x^2)^k? / sqrt(a + b x^2 + c x^4)",
     .when = "(k == 0 && (m == 0 || m == 2) || k == -1 && m == 0) && (b^2 > 4 a c || neg(c/a))",
     .let = "q = rt(b^2 - 4 a c, 2); y = sqrt(1 + simp(2 c / (b - q)) x^2) sqrt(1 + simp(2 c / (b + q)) x^2)",
     .result = "if(c < 0 && q > 0, 2 sqrt(-c) int(x^m (d + e x^2)^k / (sqrt(b + q + 2 c x^2) sqrt(q - b - 2 c x^2))),"
               " y / sqrt(a + b x^2 + c x^4) int(x^m (d + e x^2)^k / y))",
     .how = "Factor the trinomial under the root",
     .example = "1/sqrt(3 + 4*x^2 + x^4)"},

    {.id = "elliptic/quartic-sine",
     .book = "1.1.3.2.7.1.5.2.2.1 1.1.3.2.7.1.5.2.2.2 1.1.3.2.7.1.7.1.1 1.1.3.2.7.1.7.1.2 1.1.3.2.7.1.7.2",
     .match = "x^m? / sqrt(a + c x^4)",
     .when = "(m == 0 || m == 2) && neg(c/a)",
     .let = "q = rt(-c/a, 4); h = asin(q x); g = pulled(a, c x^4, -1/2) / q^(m+1)",
     .result = "if(m == 0, g elliptic_f(h, -1), g elliptic_e(h, -1) - g elliptic_f(h, -1))",
     .how = "Substitute a sine",
     .example = "x^2/sqrt(a - b*x^4)"},

    {.id = "elliptic/quartic-half-angle",
     .book = "1.1.3.2.7.1.5.2.1",
     .match = "x^m? / sqrt(a + b? x^2 + c x^4)",
     .when = "(m == 0 || m == 2) && pos(c/a)",
     .let = "q = rt(c/a, 4); t = a + b x^2 + c x^4; y = 1 + q^2 x^2; h = 2 atan(q x);"
            " k = simp(1/2 - b q^2 / (4 c)); g = y sqrt(t / (a y^2)) / (q sqrt(t))",
     .result = "if(m == 0, g/2 elliptic_f(h, k),"
               " x sqrt(t) / (a q^2 y) - g / q^2 elliptic_e(h, k) + g / (2 q^2) elliptic_f(h, k))",
     .how = "Substitute a tangent of half the amplitude",
     .example = "x^2/sqrt(a + b*x^4)"},

    {.id = "elliptic/quartic-reciprocal",
     .match = "1/((d + e x^2) sqrt(a + b? x^2 + c x^4))",
     .when = "c d^2 == a e^2",
     .result = "(int(1/sqrt(a + b x^2 + c x^4)) + arc(2 a e / d - b, x / sqrt(a + b x^2 + c x^4))) / (2 d)",
     .how = "Split off a function of x over the root",
     .example = "1/((1 + 2*x^2)*sqrt(1 + 4*x^4))"},

    {.id = "elliptic/quartic-sine-pi",
     .match = "1/((d + e x^2) sqrt(a + b? x^2 + c x^4))",
     .when = "b == 0 && neg(c/a)",
     .let = "q = rt(-c/a, 4)",
     .result = "pulled(a, c x^4, -1/2) / (d q) elliptic_pi(simp(-e / (d q^2)), asin(q x), -1)",
     .how = "Substitute a sine",
     .example = "1/((d + e*x^2)*sqrt(a - c*x^4))"},

    {.id = "elliptic/quartic-half-angle-pi",
     .match = "1/((d + e x^2) sqrt(a + b? x^2 + c x^4))",
     .when = "pos(c/a)",
     .let = "q = rt(c/a, 4); t = a + b x^2 + c x^4; y = 1 + q^2 x^2; h = 2 atan(q x);"
            " k = simp(1/2 - b q^2 / (4 c)); g = y sqrt(t / (a y^2)) / (q sqrt(t)); s = simp(d q^2 - e)",
     .result = "arc(c d / e + a e / d - b, x / sqrt(t)) / (2 d) + q^2 g / (2 s) elliptic_f(h, k)"
               " - simp((d q^2 + e) / (4 d s)) g elliptic_pi(simp(-s^2 / (4 d e q^2)), h, k)",
     .how = "Substitute a tangent of half the amplitude",
     .example = "1/((d + e*x^2)*sqrt(a + c*x^4))"},

    {.id = "elliptic/quartic-reciprocal-centre",
     .match = "(a + b x + c? x^2 + d? x^3 + e x^4)^p",
     .when = "half(p) && b^3 - 4 a b c + 8 a^2 d == 0",
     .let = "h = b / (4 a); y = simp(e - d h + c h^2 - 3 a h^4) + simp(c - 6 a h^2) x^2 + a x^4;"
            " t = a + b x + c x^2 + d x^3 + e x^4",
     .result = "-sqrt(t) / (x^2 sqrt(t / x^4)) subst(int((x - h)^(-4 p - 2) y^p), h + 1/x)",
     .how = "Substitute 1/x, shifted so that the quartic becomes even",
     .example = "1/sqrt(1 + 4*x + 5*x^2 + 2*x^3 + 3*x^4)"},
};

RULE_FAMILY(elliptic_quartic);
