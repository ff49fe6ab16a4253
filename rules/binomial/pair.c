/* Reductions of x^m (a + b x^n)^p (c + d x^n)^q. The factors are not proportional. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "pair/linear-raise-m",
     .match = "x^m? (a + b x^n)^p (c + d x^n)",
     .when = "n != 1 && (m < -1 && !(p < -1) || k == 0) && m != -1",
     .let = "k = m + n (p+1) + 1",
     .result = "c x^(m+1) (a + b x^n)^(p+1) / (a (m+1)) + (a d (m+1) - b c k) / (a (m+1)) int(x^(m+n) (a + b x^n)^p)",
     .how = "Remove the second binomial, raising m",
     .example = "(c + d*x^2)/(x^2*sqrt(a + b*x^2))"},

    {.id = "pair/linear-raise-p",
     .book = "1.1.3.3.7.2",
     .match = "x^m? (a + b x^n)^p (c + d x^n)",
     .when = "n != 1 && (p < -1 || !rational(p) && negint((m+1)/n + p))",
     .let = "k = a b n (p+1)",
     .result = "-simp(b c - a d) x^(m+1) (a + b x^n)^(p+1) / k"
               " - (a d (m+1) - b c (m + n (p+1) + 1)) / k int(x^m (a + b x^n)^(p+1))",
     .how = "Remove the second binomial, raising p",
     .example = "(c + d*x^3)/(a + b*x^3)^2"},

    {.id = "pair/linear",
     .book = "1.1.3.3.7.4",
     .match = "x^m? (a + b x^n)^p (c + d x^n)",
     .when = "n != 1 && k != 0",
     .let = "k = m + n (p+1) + 1",
     .result = "d x^(m+1) (a + b x^n)^(p+1) / (b k) - (a d (m+1) - b c k) / (b k) int(x^m (a + b x^n)^p)",
     .how = "Remove the second binomial",
     .example = "(c + d*x^2)*sqrt(a + b*x^2)"},

    {.id = "pair/apart",
     .book = "1.1.3.3.8 1.1.3.3.9.1 1.1.3.3.11",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q",
     .when = "integer(p, q) && n != 1 && (m != 0 || p >= -1 && q >= -1 || p + q >= 0)",
     .result = "int(apart(x^m (a + b x^n)^p (c + d x^n)^q))",
     .how = "Take partial fractions in x^n",
     .example = "1/((a + b*x^3)*(c + d*x^3))"},

    {.id = "pair/trade",
     .book = "1.1.3.3.5.2",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q",
     .when = "q > 0 && !(p >= -1) && n != 1 && m + n (p + q + 1) == -1",
     .result = "-x^(m+1) (a + b x^n)^(p+1) (c + d x^n)^q / (a n (p+1))"
               " - c q / (a (p+1)) int(x^m (a + b x^n)^(p+1) (c + d x^n)^(q-1))",
     .how = "Raise p and lower q",
     .example = "(c + d*x^3)^2/(a + b*x^3)^(10/3)"},

    {.id = "pair/raise-p-lower-q",
     .book = "1.1.3.3.10.1.2",
     .match = "(a + b x^n)^p (c + d x^n)^q",
     .when = "p < -1 && 0 < q < 1 && closed_pair(0, n, p, q, b c / (a d))",
     .let = "k = a n (p+1)",
     .result = "-x (a + b x^n)^(p+1) (c + d x^n)^q / k"
               " + int((a + b x^n)^(p+1) (c + d x^n)^(q-1) (c (n (p+1) + 1) + d (n (p + q + 1) + 1) x^n)) / k",
     .how = "Integrate by parts to raise p and lower q",
     .example = "sqrt(c + d*x^2)/(a + b*x^2)^3"},

    {.id = "pair/raise-p-lower-q-twice",
     .book = "1.1.3.3.10.1.3",
     .match = "(a + b x^n)^p (c + d x^n)^q",
     .when = "p < -1 && q > 1 && n != 1 && (integer(q) || closed_pair(0, n, p, q, b c / (a d)))",
     .let = "k = a b n (p+1)",
     .result = "simp(a d - b c) x (a + b x^n)^(p+1) (c + d x^n)^(q-1) / k - int((a + b x^n)^(p+1) (c + d x^n)^(q-2)"
               " binomial(c (a d - b c (n (p+1) + 1)), d (a d (n (q-1) + 1) - b c (n (p+q) + 1)), n)) / k",
     .how = "Integrate by parts to raise p and lower q",
     .example = "(c + d*x^2)^(3/2)/(a + b*x^2)^2"},

    {.id = "pair/raise-p",
     .book = "1.1.3.3.6.2 1.1.3.3.9.2.6 1.1.3.3.10.2",
     .match = "(a + b x^n)^p (c + d x^n)^q",
     .when = "n != 1 && (p < -1 && (integer(p) || !(integer(q) && q < -1)) && closed_pair(0, n, p, q, b c / (a d))"
             " || n (p + q + 2) == -1 && (p < -1 || !(q < -1)) && p != -1)",
     .let = "k = n (p+1) simp(b c - a d)",
     .result = "-b x (a + b x^n)^(p+1) (c + d x^n)^(q+1) / (a k)"
               " + int((a + b x^n)^(p+1) (c + d x^n)^q binomial(b c + k, b d (n (p + q + 2) + 1), n)) / (a k)",
     .how = "Integrate by parts to raise p",
     .example = "1/((a + b*x^2)^2*sqrt(c + d*x^2))"},

    {.id = "pair/pole-lower-p",
     .book = "1.1.3.3.9.2.2 1.1.3.3.9.2.5 1.1.3.3.9.3.1.1.2 1.1.3.3.9.3.1.3",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q",
     .when = "q == -1 && 0 < p < 3/2 && 0 <= m < n && closed_pair(m, n, p, q, b c / (a d))",
     .result = "b/d int(x^m (a + b x^n)^(p-1)) - (b c - a d) / d int(x^m (a + b x^n)^(p-1) / (c + d x^n))",
     .how = "Divide one binomial by the other",
     .example = "sqrt(a + b*x^2)/(c + d*x^2)"},

    {.id = "pair/lower-q-twice",
     .book = "1.1.3.3.12.1",
     .match = "(a + b x^n)^p (c + d x^n)^q",
     .when = "q > 1 && n != 1 && (integer(q) || closed_pair(0, n, p, q, b c / (a d)))"
             " && !(posint(p) && !integer(q)) && k != 0",
     .let = "k = n (p+q) + 1",
     .result = "d x (a + b x^n)^(p+1) (c + d x^n)^(q-1) / (b k) + int((a + b x^n)^p (c + d x^n)^(q-2)"
               " binomial(c (b c k - a d), d (b c (k + n (q-1)) - a d (n (q-1) + 1)), n)) / (b k)",
     .how = "Integrate by parts to lower q",
     .example = "(c + d*x^2)^2*sqrt(a + b*x^2)"},

    {.id = "pair/lower-both",
     .book = "1.1.3.3.12.2",
     .match = "(a + b x^n)^p (c + d x^n)^q",
     .when = "p > 0 && q > 0 && closed_pair(0, n, p, q, b c / (a d))",
     .let = "k = n (p+q) + 1",
     .result = "x (a + b x^n)^p (c + d x^n)^q / k"
               " + n/k int((a + b x^n)^(p-1) (c + d x^n)^(q-1) binomial(a c (p+q), p a d + q b c, n))",
     .how = "Integrate by parts to lower p and q",
     .example = "sqrt(a + b*x^2)*sqrt(c + d*x^2)"},

    {.id = "pair/reduce",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q",
     .when = "negint(q) && n != 1 && closed_pair(m, n, p, q, b c / (a d))",
     .result = "reduce_fully(x^m (a + b x^n)^p (c + d x^n)^q)",
     .how = "Lower the powers by Hermite's method",
     .example = "x^4/(sqrt(1 + 2*x^3)*(4 - x^3)^2)"},
};

RULE_FAMILY(binomial_pair);
