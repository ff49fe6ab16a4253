/* Roots of linear functions that no formula takes at once: substitutions and recurrences. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "linear/equal-roots",
     .match = "(a? + b x)^m (c? + d x)^n",
     .when = "m == n && -1 < m < 0 && (integer(3 m) || integer(4 m)) && m != -1/2",
     .let = "q = (a + b x) (c + d x)",
     .result = "(a + b x)^m (c + d x)^m / q^m int(expand(q)^m)",
     .how = "Join two equal roots",
     .example = "1/((a + b*x)^(1/3)*(c + d*x)^(1/3))"},

    {.id = "linear/unequal-roots",
     .match = "(a? + b x)^m (c? + d x)^n",
     .when = "-1 < m < 0 && n == -1/2 && m != n && (integer(4 m) || integer(6 m))",
     .let = "k = den(m)",
     .result = "k/b subst(int(x^(k (m+1) - 1) (simp(c - a d / b) + d x^k / b)^n), (a + b x)^(1/k))",
     .how = "Substitute the higher root",
     .example = "1/((a + b*x)^(3/4)*sqrt(c + d*x))"},

    {.id = "linear/pole-and-two-cube-roots",
     .match = "(a? + b x)^m (c? + d x)^n (e? + f x)^p",
     .when = "p == -1 && m == -1/3 && n == -2/3",
     .let = "k = d e - c f; q = rt(k / (b e - a f), 3); t = q (a + b x)^(1/3)",
     .result = "-q/k (sqrt(3) atan((1 + 2 t / (c + d x)^(1/3)) / sqrt(3)) + 3/2 log(t - (c + d x)^(1/3))"
               " - log(e + f x) / 2)",
     .how = "Substitute the quotient of the cube roots",
     .example = "1/((a + b*x)^(1/3)*(c + d*x)^(2/3)*(e + f*x))"},

    {.id = "linear/pole-between-roots",
     .match = "(a? + b x)^m (c? + d x)^n (e? + f x)^p",
     .when = "p == -1 && m == -1/2 && n == -1/2 && 2 b d e == f (b c + a d)",
     .result = "b f subst(int(1/(d (b e - a f)^2 + b f^2 x^2)), sqrt(a + b x) sqrt(c + d x))",
     .how = "Substitute the product of the roots",
     .example = "1/(x*sqrt(a + x)*sqrt(a - x))"},

    {.id = "linear/pole-and-two-roots",
     .match = "(a? + b x)^m (c? + d x)^n (e? + f x)^p",
     .when = "p == -1 && -1 < m < 0 && m + n == -1 && fraction(m)",
     .let = "k = den(m)",
     .result = "k subst(int(x^(k (m+1) - 1) / (b e - a f - (d e - c f) x^k)), (a + b x)^(1/k) / (c + d x)^(1/k))",
     .how = "Substitute the quotient of the roots",
     .example = "1/(sqrt(a + b*x)*sqrt(c + d*x)*(e + f*x))"},

    {.id = "linear/pole-and-fourth-root",
     .match = "(a? + b x)^m (c? + d x)^n (e? + f x)^p",
     .when = "p == -1 && n == -1/2 && (m == -1/4 || m == -3/4)",
     .result = "4 subst(int(x^(4 m + 3) / ((b e - a f + f x^4) sqrt(simp(c - a d / b) + d x^4 / b))), (a + b"
               " x)^(1/4))",
     .how = "Substitute the fourth root",
     .example = "1/((a + b*x)^(3/4)*sqrt(c + d*x)*(e + f*x))"},
};

RULE_FAMILY(linear_recurrence);
