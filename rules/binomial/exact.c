/* x^m (a + b x^n)^p where one step gives the answer. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "binomial/log",
     .book = "1.1.3.2.1.1",
     .match = "x^m? (a + b x^n)^p",
     .when = "p == -1 && m == n - 1",
     .result = "log(a + b x^n) / (b n)",
     .how = "Substitute the binomial, whose derivative stands in the numerator",
     .example = "x^2/(a + b*x^3)"},

    {.id = "binomial/power",
     .book = "1.1.3.2.1.2",
     .match = "x^m? (a + b x^n)^p",
     .when = "m == n - 1 && p != -1",
     .result = "(a + b x^n)^(p+1) / (b n (p+1))",
     .how = "Substitute the binomial, and use the power rule",
     .example = "x^2*(a + b*x^3)^p"},

    {.id = "binomial/one-term",
     .book = "1.1.3.2.3",
     .match = "x^m? (a + b x^n)^p",
     .when = "m + n (p+1) == -1 && m != -1",
     .result = "x^(m+1) (a + b x^n)^(p+1) / (a (m+1))",
     .how = "Recognise the derivative of a product of two powers",
     .example = "sqrt(a + b*x^2)/x^4"},

    {.id = "binomial/expand",
     .book = "1.1.3.2.5",
     .match = "x^m? (a + b x^n)^p",
     .when = "posint(p) && n != 1 && !(integer(z) && (0 < 2 z <= p + 1 || -3 p - 1 <= 2 z < -2 p))",
     .let = "z = (m+1)/n",
     .result = "sum(k, 0, p, choose(p, k) a^(p-k) b^k if(m + n k == -1, log(x), x^(m + n k + 1) / (m + n k + 1)))",
     .how = "Expand by the binomial theorem",
     .example = "x^2*(a + b*x^4)^3"},
};

RULE_FAMILY(binomial_exact);
