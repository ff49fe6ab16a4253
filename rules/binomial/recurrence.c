/* Recurrences for x^m (a + b x^n)^p. They stop at 0 <= m < n and -1 <= p < 0, or at p = -5/4 where that has the shorter
 * elliptic integral. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "binomial/lower-p-raise-m",
     .book = "1.1.3.2.7.1.2.1 1.1.3.2.10.1.1.1",
     .match = "x^m? (a + b x^n)^p",
     .when = "p > 0 && m < -1 && closed(m, n, p)",
     .result = "x^(m+1) (a + b x^n)^p / (m+1) - b n p / (m+1) int(x^(m+n) (a + b x^n)^(p-1))",
     .how = "Integrate by parts to lower p and raise m",
     .example = "(a + b*x^2)^(3/2)/x^2"},

    {.id = "binomial/lower-p",
     .book = "1.1.3.2.7.1.2.2 1.1.3.2.10.1.2",
     .match = "x^m? (a + b x^n)^p",
     .when = "p > 0 && closed(m, n, p) && k != 0",
     .let = "k = m + n p + 1",
     .result = "x^(m+1) (a + b x^n)^p / k + a n p / k int(x^m (a + b x^n)^(p-1))",
     .how = "Integrate by parts to lower p",
     .example = "x^2*sqrt(a + b*x^2)"},

    {.id = "binomial/raise-p-lower-m",
     .book = "1.1.3.2.7.1.3.4",
     .match = "x^m? (a + b x^n)^p",
     .when = "p < -1 && m >= n && closed(m, n, p) && !(p == -5/4 && half((m+1)/n + if(n == 2, 0, p)) && pos(b/a))",
     .let = "k = b n (p+1)",
     .result = "x^(m-n+1) (a + b x^n)^(p+1) / k - (m - n + 1) / k int(x^(m-n) (a + b x^n)^(p+1))",
     .how = "Integrate by parts to raise p and lower m",
     .example = "x^4/(a + b*x^2)^2"},

    {.id = "binomial/raise-p",
     .book = "1.1.3.2.7.1.3.5 1.1.3.2.7.1.3.3 1.1.3.2.10.2.2",
     .match = "x^m? (a + b x^n)^p",
     .when = "p < -1 && closed(m, n, p) && !(p == -5/4 && half((m+1)/n + if(n == 2, 0, p)) && pos(b/a))",
     .let = "k = n (p+1)",
     .result = "-x^(m+1) (a + b x^n)^(p+1) / (a k) + (m + k + 1) / (a k) int(x^m (a + b x^n)^(p+1))",
     .how = "Integrate by parts to raise p",
     .example = "x/(a + b*x^3)^2"},

    {.id = "binomial/lower-m",
     .book = "1.1.3.2.7.1.8 1.1.3.2.7.1.3.1.2 1.1.3.2.7.1.3.2.2 1.1.3.2.7.1.4.2 1.1.3.2.11.1.1",
     .match = "x^m? (a + b x^n)^p",
     .when = "m >= n && closed(m, n, p) && k != 0",
     .let = "k = m + n p + 1",
     .result = "x^(m-n+1) (a + b x^n)^(p+1) / (b k) - a (m - n + 1) / (b k) int(x^(m-n) (a + b x^n)^p)",
     .how = "Integrate by parts to lower m",
     .example = "x^4/sqrt(a + b*x^2)"},

    {.id = "binomial/raise-m",
     .book = "1.1.3.2.7.1.9 1.1.3.2.7.1.3.1.3 1.1.3.2.7.1.3.2.3 1.1.3.2.7.1.6.2.1 1.1.3.2.7.1.6.4.1 1.1.3.2.11.1.2",
     .match = "x^m? (a + b x^n)^p",
     .when = "m < -1 && closed(m, n, p)",
     .result = "x^(m+1) (a + b x^n)^(p+1) / (a (m+1)) - b (m + n (p+1) + 1) / (a (m+1)) int(x^(m+n) (a + b x^n)^p)",
     .how = "Integrate by parts to raise m",
     .example = "1/(x^2*(a + b*x^3))"},
};

RULE_FAMILY(binomial_recurrence);
