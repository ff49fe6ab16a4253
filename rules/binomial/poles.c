/* Poles beside roots of binomials and trinomials, when the reductions have done what they can. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "poles/even-over-root",
     .match = "u / sqrt(d + e x^2)",
     .when = "rational_function(u) && even(common_power(u))",
     .result = "subst(int(together(at(deflate(u, 2), d x^2 / (1 - e x^2)) / (1 - e x^2))), x / sqrt(d + e x^2))",
     .how = "Substitute x over the root",
     .example = "1/((2 + x^2 + x^4)*sqrt(1 + x^2))"},

    {.id = "poles/conjugate",
     .match = "(d + e x^n)^k u",
     .when = "negint(k) && periodic(u) && !rational_function(u) && even(period(u) / n)",
     .result = "int(distribute(u (d^2 - e^2 x^(2 n))^k, expand((d - e x^n)^(-k))))",
     .how = "Multiply above and below by the conjugate binomial",
     .example = "1/((d + e*x)*sqrt(a + c*x^4))"},

    {.id = "poles/trinomial",
     .match = "(a + b? x^n + c x^(2 n))^k u",
     .when = "negint(k) && periodic(u) && !rational_function(u) && !natural_powers(u)",
     .let = "q = rt(b^2 - 4 a c, 2)",
     .result = "(4 c)^(-k) int(apart(u (b - q + 2 c x^n)^k (b + q + 2 c x^n)^k))",
     .how = "Take partial fractions over the two roots in x^n",
     .example = "(d + e*x^2)^q/(a + b*x^2 + c*x^4)"},

    {.id = "poles/all-roots",
     .match = "x^m? (c? + d x)^p / (a + b x^n)",
     .when = "!rational(p) && integer(m, n) && 0 <= m < n && n > 2",
     .let = "k = 0; t = (-1)^(2 k / n) rt(-a/b, n)",
     .result = "sum(k, 0, n - 1, t^(m+1) / (a n) int((c + d x)^p / (t - x)))",
     .how = "Take partial fractions over all the roots",
     .example = "(c + d*x)^p/(a + b*x^3)"},
};

RULE_FAMILY(binomial_poles);
