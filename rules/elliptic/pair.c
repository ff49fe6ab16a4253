/* Elliptic integrals with the square roots of a + b x^2 and c + d x^2. The amplitude comes from the second. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "elliptic/pair-cosine",
     .book = "1.1.3.3.13.1.2.2 1.1.3.3.13.2.2.1.2",
     .match = "(a + b x^2)^p / sqrt(c + d x^2)",
     .when = "(p == 1/2 || p == -1/2) && c > 0 && a < 0 && neg(d) && k > 0",
     .let = "k = a - b c / d; q = rt(-d/c, 2); h = acos(q x); m = simp(b c / (b c - a d))",
     .result = "-k^p / (sqrt(c) q) if(p < 0, elliptic_f(h, m), elliptic_e(h, m))",
     .how = "Substitute a cosine",
     .example = "1/(sqrt(2*x^2 - 1)*sqrt(1 - x^2))"},

    {.id = "elliptic/pair-sine",
     .book = "1.1.3.3.13.1.2.1 1.1.3.3.13.1.2.3 1.1.3.3.13.2.2.1.1 1.1.3.3.13.2.2.1.3 1.1.3.3.13.2.2.2",
     .match = "(a + b x^2)^p / sqrt(c + d x^2)",
     .when = "(p == 1/2 || p == -1/2 && leads(a, b, c, d)) && neg(d/c)",
     .let = "q = rt(-d/c, 2); h = asin(q x); m = simp(b c / (a d))",
     .result = "pulled(a, b x^2, p) pulled(c, d x^2, -1/2) / q if(p < 0, elliptic_f(h, m), elliptic_e(h, m))",
     .how = "Substitute a sine",
     .example = "sqrt(a + b*x^2)/sqrt(c - d*x^2)"},

    {.id = "elliptic/pair-tangent-f",
     .book = "1.1.3.3.13.1.1",
     .match = "(a + b x^2)^p / sqrt(c + d x^2)",
     .when = "p == -1/2 && pos(b/a, d/c) && leads(a, b, c, d)",
     .let = "q = rt(d/c, 2)",
     .result = "sqrt(a + b x^2) / (a q sqrt(c + d x^2) sqrt(c (a + b x^2) / (a (c + d x^2))))"
               " elliptic_f(atan(q x), 1 - simp(b c / (a d)))",
     .how = "Substitute a tangent",
     .example = "1/(sqrt(a + b*x^2)*sqrt(c + d*x^2))"},

    {.id = "elliptic/pair-exchange",
     .book = "1.1.3.3.13.2.1.2",
     .match = "(a + b x^2)^p / sqrt(c + d x^2)",
     .when = "p == 1/2 && pos(d/c) && neg(b/a)",
     .result = "b/d int(sqrt(c + d x^2) / sqrt(a + b x^2)) - (b c - a d) / d int(1/(sqrt(a + b x^2) sqrt(c + d x^2)))",
     .how = "Write one binomial in terms of the other",
     .example = "sqrt(a - b*x^2)/sqrt(c + d*x^2)"},

    {.id = "elliptic/pair-split",
     .book = "1.1.3.3.13.2.1.1",
     .match = "(a + b x^2)^p / sqrt(c + d x^2)",
     .when = "p == 1/2 && pos(b/a, d/c)",
     .result = "a int(1/(sqrt(a + b x^2) sqrt(c + d x^2))) + b int(x^2 / (sqrt(a + b x^2) sqrt(c + d x^2)))",
     .how = "Move the root to the denominator",
     .example = "sqrt(a + b*x^2)/sqrt(c + d*x^2)"},

    {.id = "elliptic/pair-tangent-e",
     .book = "1.1.3.3.10.1.1",
     .match = "sqrt(a + b x^2) / (c + d x^2)^(3/2)",
     .when = "pos(b/a, d/c)",
     .let = "q = rt(d/c, 2)",
     .result = "sqrt(a + b x^2) / (c q sqrt(c + d x^2) sqrt(c (a + b x^2) / (a (c + d x^2))))"
               " elliptic_e(atan(q x), 1 - simp(b c / (a d)))",
     .how = "Substitute a tangent",
     .example = "sqrt(a + b*x^2)/(c + d*x^2)^(3/2)"},

    {.id = "elliptic/pair-square-sine",
     .match = "x^2 / (sqrt(a + b x^2) sqrt(c + d x^2))",
     .when = "neg(d/c) && leads(a, b, c, d)",
     .result = "int(sqrt(a + b x^2) / sqrt(c + d x^2)) / b - a/b int(1/(sqrt(a + b x^2) sqrt(c + d x^2)))",
     .how = "Write x^2 in terms of the first binomial",
     .example = "x^2/(sqrt(a + b*x^2)*sqrt(c - d*x^2))"},

    {.id = "elliptic/pair-square-tangent",
     .match = "x^2 / (sqrt(a + b x^2) sqrt(c + d x^2))",
     .when = "pos(b/a, d/c) && leads(a, b, c, d)",
     .result = "x sqrt(a + b x^2) / (b sqrt(c + d x^2)) - c/b int(sqrt(a + b x^2) / (c + d x^2)^(3/2))",
     .how = "Integrate by parts",
     .example = "x^2/(sqrt(a + b*x^2)*sqrt(c + d*x^2))"},

    {.id = "elliptic/pair-sine-pi",
     .match = "1/((e + f x^2) sqrt(a + b x^2) sqrt(c + d x^2))",
     .when = "neg(d/c) && leads(a, b, c, d)",
     .let = "q = rt(-d/c, 2)",
     .result = "pulled(a, b x^2, -1/2) pulled(c, d x^2, -1/2) / (e q)"
               " elliptic_pi(simp(c f / (d e)), asin(q x), simp(b c / (a d)))",
     .how = "Substitute a sine",
     .example = "1/((e + f*x^2)*sqrt(a + b*x^2)*sqrt(c - d*x^2))"},

    {.id = "elliptic/pair-pole-split",
     .match = "1/((e + f x^2) sqrt(a + b x^2) sqrt(c + d x^2))",
     .when = "pos(b/a, d/c) && leads(a, b, c, d)",
     .result = "(d int(1/(sqrt(a + b x^2) sqrt(c + d x^2))) - f int(sqrt(c + d x^2) / ((e + f x^2) sqrt(a + b x^2))))"
               " / (d e - c f)",
     .how = "Move one root to the numerator",
     .example = "1/((e + f*x^2)*sqrt(a + b*x^2)*sqrt(c + d*x^2))"},

    {.id = "elliptic/pair-tangent-pi",
     .match = "sqrt(c + d x^2) / ((e + f x^2) sqrt(a + b x^2))",
     .when = "pos(b/a, d/c)",
     .let = "q = rt(d/c, 2)",
     .result = "c sqrt(a + b x^2) / (a e q sqrt(c + d x^2) sqrt(c (a + b x^2) / (a (c + d x^2))))"
               " elliptic_pi(1 - simp(c f / (d e)), atan(q x), 1 - simp(b c / (a d)))",
     .how = "Substitute a tangent",
     .example = "sqrt(c + d*x^2)/((e + f*x^2)*sqrt(a + b*x^2))"},

    {.id = "elliptic/three-roots",
     .match = "(a + b x^2)^p (c + d x^2)^q (e + f x^2)^r",
     .when = "half(p, q, r) && p <= q && p <= r",
     .let = "k = p + q + r + 3/2; y = a + b x^2; s = c + d x^2; t = e + f x^2",
     .result = "a^(k-1) s^q t^r / (y^(q+r) (a s / (c y))^q (a t / (e y))^r)"
               " subst(int((1 - simp(b - a d / c) x^2)^q (1 - simp(b - a f / e) x^2)^r / (1 - b x^2)^k), x / sqrt(y))",
     .how = "Substitute x over one of the roots",
     .example = "1/(sqrt(1 + x^2)*sqrt(2 + x^2)*sqrt(3 + x^2))"},
};

RULE_FAMILY(elliptic_pair);
