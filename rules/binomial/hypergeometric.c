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

    {.id = "pair/appell",
     .book = "1.1.3.3.A.1 1.1.3.3.A.2 1.1.3.6.5.2.2",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q",
     .when = "n != 1 && !integer(z) && !posint(p) && !posint(q)",
     .let = "z = simp((m+1)/n)",
     .result = "pulled(a, b x^n, p) pulled(c, d x^n, q) x^(m+1) / (m+1) appell_f1(z, -p, -q, simp(z + 1), -b x^n /"
               " a, -d x^n / c)",
     .how = "Integrate the product of two binomial series term by term",
     .example = "(a + b*x^3)^p*(c + d*x^3)^q"},
};

RULE_FAMILY(binomial_hypergeometric);
