/* Products of binomials for which the answer comes at once. */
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

    {.id = "binomial/chain",
     .book = "1.1.3.2.6.1 1.1.3.2.6.2",
     .match = "x^m? (a + b x^n)^p",
     .when = "n != 1 && negint(z + p + 1) && m != -1 && (!integer(z) || -2 (z+p) <= if(p > 0, p + 1, z))",
     .let = "z = (m+1)/n",
     .result = "x^(m+1) (a + b x^n)^(p+1) / (a (m+1)) - b (m + n (p+1) + 1) / (a (m+1)) int(x^(m+n) (a + b x^n)^p)",
     .how = "Raise m until one term is left",
     .example = "1/(x^6*sqrt(a + b*x^2))"},

    {.id = "binomial/expand",
     .book = "1.1.3.2.5",
     .match = "x^m? (a + b x^n)^p",
     .when = "posint(p) && n != 1 && !(posint(z) && 2 z <= p + 1)",
     .let = "z = (m+1)/n",
     .result = "sum(k, 0, p, choose(p, k) a^(p-k) b^k if(m + n k == -1, log(x), x^(m + n k + 1) / (m + n k + 1)))",
     .how = "Expand by the binomial theorem",
     .example = "x^2*(a + b*x^4)^3"},

    {.id = "binomial/expand-in-binomial",
     .match = "x^m? (a + b x^n)^p",
     .when = "n != 1 && posint(z) && !negint(p)",
     .let = "z = simp((m+1)/n)",
     .result = "sum(k, 1, z, choose(z - 1, k - 1) (-a)^(z-k) (a + b x^n)^(p+k) / (b^z n (p+k)))",
     .how = "Substitute the binomial, and expand in its powers",
     .example = "x^5*sqrt(a + b*x^3)"},

    {.id = "pair/one-term-linear",
     .book = "1.1.3.3.7.1",
     .match = "x^m? (a + b x^n)^p (c + d x^n)",
     .when = "n != 1 && p != 1 && a d (m+1) == b c (m + n (p+1) + 1)",
     .result = "c x^(m+1) (a + b x^n)^(p+1) / (a (m+1))",
     .how = "Recognise the derivative of a product of two powers",
     .example = "(a + b*x^2)^p*(a + b*(2*p + 3)*x^2)"},

    {.id = "pair/one-term",
     .book = "1.1.3.3.6.1",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q",
     .when = "m + n (p + q + 2) == -1 && a d (p+1) + b c (q+1) == 0",
     .result = "x^(m+1) (a + b x^n)^(p+1) (c + d x^n)^(q+1) / (a c (m+1))",
     .how = "Recognise the derivative of a product of three powers",
     .example = "1/((1 + x^2)^(3/4)*(1 + 3*x^2)^(7/4))"},
};

RULE_FAMILY(binomial_exact);
