/* Products that are binomials in disguise. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "disguise/proportional",
     .match = "(a + b x^n)^p (c + d x^n)^q u?",
     .when = "n != 1 && (integer(p) || !integer(q)) && b c == a d",
     .result = "if(integer(p) || b/d > 0, simp(b/d)^p, (a + b x^n)^p / (c + d x^n)^p) int((c + d x^n)^(p+q) u)",
     .how = "Join two proportional binomials",
     .example = "(2 + 2*x^2)/(1 + x^2)^(3/2)"},

    {.id = "disguise/conjugate",
     .book = "1.1.3.2.0 1.1.3.2.D 1.1.3.6.C.1 1.1.3.6.C.2",
     .match = "(a + b x^n)^p (c + d x^n)^q u?",
     .when = "n != 1 && p == q && b c + a d == 0",
     .let = "y = a c + b d x^(2 n); k = if(rational(p), fracpart(p), p)",
     .result = "if(a > 0 && c > 0, 1, (a + b x^n)^k (c + d x^n)^k / y^k) int(y^p u)",
     .how = "Multiply the conjugate binomials",
     .example = "x*sqrt(a + b*x^2)*sqrt(a - b*x^2)"},

    {.id = "disguise/square",
     .book = "1.2.3.2.4.2.2",
     .match = "(a + b x^n + c x^(2 n))^p u?",
     .when = "n != 1 && b^2 == 4 a c",
     .let = "z = simp(b / (2 c)); y = num(z) + den(z) x^n; k = if(rational(p), fracpart(p), p)",
     .result = "(c / den(z)^2)^(p-k) (a + b x^n + c x^(2 n))^k / y^(2 k) int(y^(2 p) u)",
     .how = "Write the trinomial as a square",
     .example = "x*sqrt(a^2 + 2*a*b*x^3 + b^2*x^6)"},

    {.id = "disguise/shared-root",
     .match = "(d + e x^n)^q (a + b? x^n + c x^(2 n))^p u?",
     .when = "n != 1 && !posint(q) && !posint(p) && c d^2 - b d e + a e^2 == 0",
     .let = "y = simp(a/d) + simp(c/e) x^n; k = if(b == 0 && a > 0 && d > 0, 0, fracpart(p))",
     .result = "(a + b x^n + c x^(2 n))^k / ((d + e x^n)^k y^k) int((d + e x^n)^(p+q) y^p u)",
     .how = "Take the binomial out of the trinomial that it divides",
     .example = "sqrt(1 + 2*x^2)/sqrt(1 + 3*x^2 + 2*x^4)"},

    {.id = "disguise/factored",
     .match = "x^m? (c x^j (a + b x^n))^p",
     .result = "int(x^m (a c x^j + b c x^(j+n))^p)",
     .how = "Multiply out under the root",
     .example = "1/sqrt(x^2*(a + b*x^3))"},

    {.id = "disguise/factored-improper",
     .match = "x^m? (c x^k (a x^j + b x^n))^p",
     .result = "int(x^m (a c x^(k+j) + b c x^(k+n))^p)",
     .how = "Multiply out under the root",
     .example = "1/sqrt(x*(a*x + b*x^n))"},

    /* t^d = (c x^q)^n, and t behaves like x^(n q/d) under differentiation. */
    {.id = "disguise/power-of-monomial",
     .book = "1.1.3.2.M.1 1.1.3.2.M.2 1.1.3.2.M.3 1.1.3.2.M.4",
     .match = "(g x)^m? (a + b (c x^q)^n)^p",
     .when = "!same((c x^q)^n, x^(n q))",
     .let = "z = simp((m+1) / (n q)); d = if(rational(z), den(z), 1); t = (c x^q)^(n/d)",
     .result = "d x (g x)^m / (n q t^(z d)) subst(int(x^(z d - 1) (a + b x^d)^p), t)",
     .how = "Substitute a power of the monomial",
     .example = "x/(a + b*sqrt(c*x^3))"},

    {.id = "disguise/shifted",
     .book = "1.1.3.2.S.1 1.1.3.2.S.2 1.1.3.3.S 1.1.3.6.S",
     .match = "(a + b (c + d x)^n)^p u?",
     .when = "n != 1 && algebraic(u)",
     .result = "by_inner_linear((a + b (c + d x)^n)^p u)",
     .how = "Substitute the linear function",
     .example = "(c + d*x)^2*(a + b*(c + d*x)^2)^p"},

    {.id = "disguise/shifted-trinomial",
     .book = "1.2.3.2.S.1 1.2.3.2.S.2",
     .match = "(a + b (d + e x)^n + c (d + e x)^(2 n))^p u?",
     .when = "n != 1 && algebraic(u)",
     .result = "by_inner_linear((a + b (d + e x)^n + c (d + e x)^(2 n))^p u)",
     .how = "Substitute the linear function",
     .example = "x/sqrt(a + b*(d + e*x)^3 + c*(d + e*x)^6)"},
};

RULE_FAMILY(binomial_disguise);
