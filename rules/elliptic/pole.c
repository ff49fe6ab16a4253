/* x^m (a + b x^n)^p / (c + d x^n), brought to a rational function or to the square root of a quartic. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "pole/exchange",
     .book = "1.1.3.3.5.1 1.1.3.3.9.3.1.2 1.1.3.3.9.3.2.2",
     .match = "x^m? (a + b x^n)^p / (c + d x^n)",
     .when = "integer(m, n) && 0 <= m < n - 1 && (k == 0 || n == 4 && den(p) == 4 && k^2 == 1/4)",
     .let = "k = p + (m+1)/n",
     .result = "(a / (a + b x^n))^k (a + b x^n)^k subst(int(x^m / ((1 - b x^n)^k (c - simp(b c - a d) x^n))),"
               " x / (a + b x^n)^(1/n))",
     .how = "Substitute x over the nth root of the binomial",
     .example = "1/((a + b*x^2)^(1/2)*(c + d*x^2))"},

    {.id = "pole/fourth-root",
     .book = "1.1.3.3.9.2.3.2 1.1.3.3.9.2.4.2",
     .match = "x^m? (a + b x^n)^p / (c + d x^n)",
     .when = "m == 0 && n == 2 && (p == -1/4 || p == -3/4)",
     .result = "2 sqrt(-b x^2 / a) / x subst(int(x^(4 p + 3) / (sqrt(1 - x^4 / a) (simp(b c - a d) + d x^4))),"
               " (a + b x^2)^(1/4))",
     .how = "Substitute the fourth root",
     .example = "1/((a + b*x^2)^(1/4)*(c + d*x^2))"},

    {.id = "pole/halves",
     .book = "1.1.3.3.9.3.2.1",
     .match = "x^m? (a + b x^n)^p / (c + d x^n)",
     .when = "(m == 0 || m == 2) && n == 4 && p == -1/2",
     .let = "q = rt(-d/c, 2)",
     .result = "(int((a + b x^4)^p / (1 - q x^2)) + (1 - m) int((a + b x^4)^p / (1 + q x^2))) / (2 c q^(m/2))",
     .how = "Take partial fractions in x^2",
     .example = "1/(sqrt(a - b*x^4)*(c - d*x^4))"},
};

RULE_FAMILY(elliptic_pole);
