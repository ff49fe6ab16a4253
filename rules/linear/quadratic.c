/* A quadratic with linear functions or another quadratic: the elementary integrals that reductions end in. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "quadratic/derivative",
     .match = "(d? + e x) (a? + b? x + c x^2)^p",
     .when = "2 c d == b e && p != -1",
     .result = "e (a + b x + c x^2)^(p+1) / (2 c (p+1))",
     .how = "Substitute the quadratic",
     .example = "(b + 2*c*x)*(a + b*x + c*x^2)^p"},

    {.id = "quadratic/square",
     .match = "u? (a + b x + c x^2)^p",
     .when = "b^2 == 4 a c && (!posint(p) || p > 1 || polynomial(u))",
     .let = "v = without_content(b + 2 c x); k = simp(c / coeff(v, 1)^2); q = fracpart(p)",
     .result = "k^intpart(p) (a + b x + c x^2)^q / v^(2 q) int(u v^(2 p))",
     .how = "Write the quadratic as a square",
     .example = "x*sqrt(a^2 + 2*a*b*x + b^2*x^2)"},

    {.id = "quadratic/factor",
     .match = "u? (a? + b x + c x^2)^p",
     .when = "negint(p) && algebraic(u) && !has(u, radical) && perfect_power(b^2 - 4 a c, 2)",
     .let =
         "q = rt(b^2 - 4 a c, 2); v = without_content(simp(b - q) + 2 c x); w = without_content(simp(b + q) + 2 c x)",
     .result = "(c / (coeff(v, 1) coeff(w, 1)))^p int(u v^p w^p)",
     .how = "Factor the quadratic",
     .example = "x/(2 + 5*x + 3*x^2)"},

    {.id = "quadratic/common-factor",
     .match = "u? (d + e x)^m (a + b? x + c x^2)^p",
     .when = "posint(p) && integer(m) && (m < 0 || p > 2) && c d^2 - b d e + a e^2 == 0 && polynomial(u)",
     .result = "int(u (d + e x)^(m+p) (simp(a/d) + simp(c/e) x)^p)",
     .how = "Take the linear function out of the quadratic that it divides",
     .example = "(2 + 3*x + x^2)^3/(1 + x)^8"},

    {.id = "quadratic/difference-of-squares",
     .match = "u? (d + e x^n)^m (a + c x^(2 n))^p",
     .when = "!integer(m) && !integer(p) && a > 0 && d > 0 && c d^2 + a e^2 == 0",
     .result = "int(u (d + e x^n)^(m + p) (a/d + c x^n / e)^p)",
     .how = "Split the difference of squares, whose factors have a positive sum",
     .example = "sqrt(2 + x)/sqrt(4 - x^2)"},

    {.id = "quadratic/about-centre",
     .match = "(d? + e x)^m? (a? + b x + c x^2)^p",
     .when = "m != 0 && 2 c d == b e && !(integer(m) && integer(2 p)) && !posint(p) || m == 0 && !integer(2 p)"
             " && (-1 < p < 0 || 4 a - b^2 / c > 0)",
     .let = "v = if(m == 0, b + 2 c x, d + e x); k = coeff(v, 1)",
     .result = "1/k subst(int(x^m (simp(a - b^2 / (4 c)) + c x^2 / k^2)^p), v)",
     .how = "Complete the square",
     .example = "(a + b*x + c*x^2)^(-1/4)"},

    {.id = "quadratic/root-asin",
     .match = "1/sqrt(a? + b x + c x^2)",
     .when = "4 a - b^2 / c > 0",
     .let = "k = simp(4 a - b^2 / c)",
     .result = "1/c subst(int(1/sqrt(k + x^2 / c)), b + 2 c x)",
     .how = "Complete the square",
     .example = "1/sqrt(2 + 3*x - x^2)"},

    {.id = "quadratic/root-without-constant",
     .match = "1/sqrt(a? + b x + c x^2)",
     .when = "a == 0",
     .result = "2 subst(int(1/(1 - c x^2)), x / sqrt(b x + c x^2))",
     .how = "Substitute x over the root",
     .example = "1/sqrt(b*x + c*x^2)"},

    {.id = "quadratic/root-general",
     .match = "1/sqrt(a? + b x + c x^2)",
     .result = "2 subst(int(1/(4 c - x^2)), (b + 2 c x) / sqrt(a + b x + c x^2))",
     .how = "Substitute the derivative of the root",
     .example = "1/sqrt(a + b*x + c*x^2)"},

    {.id = "quadratic/root-and-central-pole",
     .match = "1/((d? + e x) sqrt(a? + b? x + c x^2))",
     .when = "2 c d == b e && b^2 != 4 a c",
     .result = "4 c / e subst(int(1/(simp(b^2 - 4 a c) + 4 c x^2)), sqrt(a + b x + c x^2))",
     .how = "Substitute the root",
     .example = "1/((b + 2*c*x)*sqrt(a + b*x + c*x^2))"},

    {.id = "quadratic/root-and-pole",
     .match = "1/((d? + e x) sqrt(a? + b? x + c x^2))",
     .when = "c d^2 - b d e + a e^2 != 0 && b^2 != 4 a c",
     .result = "-2 subst(int(1/(simp(4 (c d^2 - b d e + a e^2)) - x^2)), simp(simp(2 a e - b d)"
               " - simp(2 c d - b e) x) / sqrt(a + b x + c x^2))",
     .how = "Substitute a linear function over the root",
     .example = "1/((d + e*x)*sqrt(a + b*x + c*x^2))"},

    {.id = "quadratic/root-and-shared-root",
     .match = "1/(sqrt(d? + e x) sqrt(a? + b? x + c x^2))",
     .when = "c d^2 - b d e + a e^2 == 0 && b^2 != 4 a c",
     .result = "2 e subst(int(1/(simp(2 c d - b e) + e^2 x^2)), sqrt(a + b x + c x^2) / sqrt(d + e x))",
     .how = "Substitute the quotient of the roots",
     .example = "1/(sqrt(d + e*x)*sqrt(d^2 - e^2*x^2))"},

    {.id = "quadratic/pole-root-and-shared-root",
     .match = "sqrt(d? + e x) / ((f? + g x) sqrt(a? + b? x + c x^2))",
     .when = "c d^2 - b d e + a e^2 == 0 && b^2 != 4 a c",
     .result = "2 e^2 subst(int(1/(simp(c (e f + d g) - b e g) + e^2 g x^2)), sqrt(a + b x + c x^2) / sqrt(d + e x))",
     .how = "Substitute the quotient of the roots",
     .example = "sqrt(d + e*x)/((f + g*x)*sqrt(d^2 - e^2*x^2))"},

    {.id = "quadratic/pole-and-linear-root",
     .match = "P? (d? + e x)^m / (a? + b? x + c x^2)",
     .when = "half(m) && m > -1 && degree(P) + m < 1",
     .result = "2 e subst(int(expand(at(P, (x^2 - d) / e) x^(2 m + 1)) / (simp(c d^2 - b d e + a e^2)"
               " + simp(b e - 2 c d) x^2 + c x^4)), sqrt(d + e x))",
     .how = "Substitute the root",
     .example = "sqrt(d + e*x)/(a + b*x + c*x^2)"},

    /* In these the quadratic pole is a + b x + c x^2, and the radicand d + e x + f x^2. */
    {.id = "quadratic/two-concentric",
     .match = "(g? + h? x)^k? / ((a + b? x + c x^2) sqrt(d? + e? x + f x^2))",
     .when = "(k == 0 || k == 1) && c e == b f && (b != 0 || h k != 0) && c d != a f",
     .let = "v = sqrt(d + e x + f x^2); s = h k; t = simp(g^k - s e / (2 f))",
     .result = "s subst(int(1/(simp(a f - c d) + c x^2)), v) + if(t == 0, 0, 2 t subst(int(1/(simp(4 a - b^2 / c)"
               " - simp((a f - c d) / f^2) x^2)), (e + 2 f x) / v)) / f",
     .how = "Split into an odd and an even part about the common centre",
     .example = "(g + h*x)/((a + c*x^2)*sqrt(d + f*x^2))"},

    {.id = "quadratic/two-matched",
     .match = "(g? + h x) / ((a + b? x + c x^2) sqrt(d? + e? x + f x^2))",
     .when = "h^2 (b d - a e) - 2 g h (c d - a f) + g^2 (c e - b f) == 0 && g != 0 && s != 0",
     .let = "s = simp(g b - 2 a h)",
     .result = "-2 g s subst(int(1/(simp(g s (b^2 - 4 a c)) - simp(b d - a e) x^2)), (s"
               " - simp(b h - 2 g c) x) / sqrt(d + e x + f x^2))",
     .how = "Substitute a linear function over the root",
     .example = "(1 + x)/((1 + x + x^2)*sqrt(1 - x + x^2))"},

    {.id = "quadratic/two-with-real-poles",
     .match = "(g? + h? x)^k? / ((a + b? x + c x^2) sqrt(d? + e? x + f x^2))",
     .when = "(k == 0 || k == 1) && (b != 0 || e != 0) && (pos(b^2 - 4 a c) || !numeric(a, c) && b == 0)",
     .let = "q = rt(b^2 - 4 a c, 2); v = sqrt(d + e x + f x^2); s = h k",
     .result = "simp(2 c g^k - s (b - q)) / q int(1/((b - q + 2 c x) v)) - simp(2 c g^k"
               " - s (b + q)) / q int(1/((b + q + 2 c x) v))",
     .how = "Split the quadratic pole into two linear ones",
     .example = "1/((a + b*x + c*x^2)*sqrt(d + f*x^2))"},

    {.id = "quadratic/two-with-complex-poles",
     .match = "(g? + h? x)^k? / ((a + b? x + c x^2) sqrt(d? + e? x + f x^2))",
     .when = "(k == 0 || k == 1) && c e != b f",
     .let = "i = c d - a f; j = c e - b f; l = b d - a e; q = rt(i^2 - l j, 2); s = h k; t = g^k;"
            " v = (a + b x + c x^2) sqrt(d + e x + f x^2)",
     .result = "int(simp(simp(s l - t (i - q)) - simp(t j - s (i + q)) x) / v) / (2 q) - int(simp(simp(s l"
               " - t (i + q)) - simp(t j - s (i - q)) x) / v) / (2 q)",
     .how = "Split the numerator into the two that match the quadratics",
     .example = "1/((2 + x + x^2)*sqrt(1 + x^2))"},
};

RULE_FAMILY(linear_quadratic);
