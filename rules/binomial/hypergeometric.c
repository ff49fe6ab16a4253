/* Products of binomials that no lower class of function integrates. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "binomial/hypergeometric",
     .book = "1.1.3.2.12.1",
     .match = "x^m? (a + b x^n)^p",
     .when = "n != 1 && !integer(z) && (integer(p) || a > 0)",
     .let = "z = simp((m+1)/n)",
     .result = "a^p x^(m+1) / (m+1) hyp2f1(-p, z, simp(z + 1), -b x^n / a)",
     .how = "Integrate the binomial series term by term",
     .example = "x^m/(a + b*x^3)"},

    {.id = "binomial/hypergeometric-euler",
     .book = "1.1.3.2.12.2 1.1.3.2.7.2.2",
     .match = "x^m? (a + b x^n)^p",
     .when = "n != 1 && !integer(z)",
     .let = "z = simp((m+1)/n)",
     .result = "x^(m+1) (a + b x^n)^(p+1) / (a (m+1)) hyp2f1(1, z + p + 1, simp(z + 1), -b x^n / a)",
     .how = "Integrate the binomial series, and apply Euler's transformation",
     .example = "x^m*(a + b*x^n)^p"},

    {.id = "pair/hypergeometric",
     .book = "1.1.3.3.5.3 1.1.3.3.5.4",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q",
     .when = "n != 1 && z + p + q == -1 && !integer(z) && !integer(q) && !closed_pair(m, n, p, q, b c / (a d))",
     .let = "z = simp((m+1)/n)",
     .result = "x^(m+1) (a + b x^n)^p (c + d x^n)^(q+1) / (c (m+1) (c (a + b x^n) / (a (c + d x^n)))^p)"
               " hyp2f1(z, -p, simp(z + 1), -simp(b c - a d) x^n / (a (c + d x^n)))",
     .how = "Substitute x^n over the second binomial, and integrate the binomial series",
     .example = "(a + b*x^n)^p/(c + d*x^n)^(p + 1 + 1/n)"},

    {.id = "pair/expand",
     .book = "1.1.3.3.14",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q",
     .when = "posint(q) && n != 1 && !closed(m, n, p)",
     .result = "sum(k, 0, q, choose(q, k) c^(q-k) d^k int(x^(m + n k) (a + b x^n)^p))",
     .how = "Expand by the binomial theorem",
     .example = "x*(a + b*x^3)^p*(c + d*x^3)^2"},

    {.id = "pair/appell",
     .book = "1.1.3.3.A.1 1.1.3.3.A.2 1.1.3.6.5.2.2",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q",
     .when = "n != 1 && !integer(z) && !posint(p) && !posint(q) && !closed_pair(m, n, p, q, b c / (a d))",
     .let = "z = simp((m+1)/n)",
     .result = "pulled(a, b x^n, p) pulled(c, d x^n, q) x^(m+1) / (m+1)"
               " appell_f1(z, -p, -q, simp(z + 1), -b x^n / a, -d x^n / c)",
     .how = "Integrate the product of two binomial series term by term",
     .example = "(a + b*x^3)^p*(c + d*x^3)^q"},
};

RULE_FAMILY(binomial_hypergeometric);
