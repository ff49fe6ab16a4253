/* Recurrences for x^m (a + b x^n + c x^(2 n))^p, with b^2 other than 4 a c. They serve where p is an integer, or the
 * integral is elliptic. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "trinomial/lower-p-lower-m",
     .book = "1.2.3.2.6.1.3.1",
     .match = "x^m? (a + b x^n + c x^(2 n))^p",
     .when = "p > 0 && m >= n && n == 2 && half(p) && even(m)",
     .let = "t = a + b x^n + c x^(2 n); k = m + n (2 p - 1) + 1; h = c k (k+n)",
     .result = "x^(m-n+1) (b n p + c k x^n) t^p / h"
               " - n p / h int(x^(m-n) t^(p-1) binomial(a b (m - n + 1), b^2 (k - n p) - 2 a c k, n))",
     .how = "Integrate by parts to lower p and m",
     .example = "x^2*sqrt(a + b*x^2 + c*x^4)"},

    {.id = "trinomial/lower-p-raise-m",
     .book = "1.2.3.2.6.1.3.2",
     .match = "x^m? (a + b x^n + c x^(2 n))^p",
     .when = "p > 0 && m < -1 && n == 2 && half(p) && even(m)",
     .let = "t = a + b x^n + c x^(2 n)",
     .result = "x^(m+1) t^p / (m+1) - n p / (m+1) int(x^(m+n) (b + 2 c x^n) t^(p-1))",
     .how = "Integrate by parts to lower p and raise m",
     .example = "sqrt(a + b*x^2 + c*x^4)/x^2"},

    {.id = "trinomial/lower-p",
     .book = "1.2.3.2.6.1.3.3",
     .match = "x^m? (a + b x^n + c x^(2 n))^p",
     .when = "p > 0 && n == 2 && half(p) && even(m)",
     .let = "t = a + b x^n + c x^(2 n); k = m + 2 n p + 1",
     .result = "x^(m+1) t^p / k + n p / k int(x^m (2 a + b x^n) t^(p-1))",
     .how = "Integrate by parts to lower p",
     .example = "sqrt(a + b*x^2 + c*x^4)"},

    {.id = "trinomial/raise-p-lower-m-twice",
     .book = "1.2.3.2.6.1.4.1.2",
     .match = "x^m? (a + b x^n + c x^(2 n))^p",
     .when = "p < -1 && m >= 2 n && n > 1 && (integer(p) || n == 2 && half(p) && even(m))",
     .let = "t = a + b x^n + c x^(2 n); k = n (p+1) simp(b^2 - 4 a c)",
     .result = "-x^(m - 2 n + 1) (2 a + b x^n) t^(p+1) / k"
               " + int(x^(m - 2 n) t^(p+1) binomial(2 a (m - 2 n + 1), b (m + n (2 p + 1) + 1), n)) / k",
     .how = "Integrate by parts to raise p and lower m",
     .example = "x^4/(a + b*x^2 + c*x^4)^2"},

    {.id = "trinomial/raise-p-lower-m",
     .book = "1.2.3.2.6.1.4.1.1",
     .match = "x^m? (a + b x^n + c x^(2 n))^p",
     .when = "p < -1 && m >= n && n > 1 && (integer(p) || n == 2 && half(p) && even(m))",
     .let = "t = a + b x^n + c x^(2 n); k = n (p+1) simp(b^2 - 4 a c)",
     .result = "x^(m-n+1) (b + 2 c x^n) t^(p+1) / k"
               " - int(x^(m-n) t^(p+1) binomial(b (m - n + 1), 2 c (m + 2 n (p+1) + 1), n)) / k",
     .how = "Integrate by parts to raise p and lower m",
     .example = "x^2/(a + b*x^2 + c*x^4)^2"},

    {.id = "trinomial/raise-p",
     .book = "1.2.3.2.6.1.4.2 1.2.3.2.9.2",
     .match = "x^m? (a + b x^n + c x^(2 n))^p",
     .when = "p < -1 && n != 1 && (integer(p) || n == 2 && half(p) && even(m))",
     .let = "t = a + b x^n + c x^(2 n); h = n (p+1); k = a h simp(b^2 - 4 a c)",
     .result = "-x^(m+1) (b^2 - 2 a c + b c x^n) t^(p+1) / k"
               " + int(x^m t^(p+1) binomial(b^2 (m + h + 1) - 2 a c (m + 2 h + 1), b c (m + 2 h + n + 1), n)) / k",
     .how = "Integrate by parts to raise p",
     .example = "1/(a + b*x^2 + c*x^4)^2"},

    {.id = "trinomial/lower-m",
     .book = "1.2.3.2.6.1.5 1.2.3.2.6.1.7.2.1 1.2.3.2.6.1.7.2.2",
     .match = "x^m? (a + b x^n + c x^(2 n))^p",
     .when = "m >= 2 n && n > 1 && (integer(p) || n == 2 && half(p) && even(m)) && k != 0",
     .let = "t = a + b x^n + c x^(2 n); k = c (m + 2 n p + 1)",
     .result = "x^(m - 2 n + 1) t^(p+1) / k"
               " - int(x^(m - 2 n) t^p binomial(a (m - 2 n + 1), b (m + n (p-1) + 1), n)) / k",
     .how = "Integrate by parts to lower m",
     .example = "x^4/(a + b*x^2 + c*x^4)"},

    {.id = "trinomial/raise-m",
     .book = "1.2.3.2.6.1.6 1.2.3.2.6.1.7.1",
     .match = "x^m? (a + b x^n + c x^(2 n))^p",
     .when = "m < -1 && n > 1 && (integer(p) || n == 2 && half(p) && even(m))",
     .let = "t = a + b x^n + c x^(2 n); k = a (m+1)",
     .result = "x^(m+1) t^(p+1) / k - int(x^(m+n) t^p binomial(b (m + n (p+1) + 1), c (m + 2 n (p+1) + 1), n)) / k",
     .how = "Integrate by parts to raise m",
     .example = "1/(x^2*(a + b*x^2 + c*x^4))"},

    {.id = "trinomial/appell",
     .book = "1.2.3.2.10 1.2.3.2.6.2.2",
     .match = "x^m? (a + b x^n + c x^(2 n))^p",
     .when = "!integer(p) && n != 1 && !integer(z) && !(n == 2 && half(p) && even(m))",
     .let = "z = simp((m+1)/n); q = rt(b^2 - 4 a c, 2); r = 2 c x^n / (b - q);"
            " s = 2 c x^n / (b + q); k = if(rational(p), fracpart(p), p)",
     .result = "a^(p-k) x^(m+1) (a + b x^n + c x^(2 n))^k / ((m+1) (1 + r)^k (1 + s)^k)"
               " appell_f1(z, -p, -p, simp(z + 1), -r, -s)",
     .how = "Factor the trinomial, and integrate the product of two binomial series",
     .example = "x*sqrt(a + b*x^3 + c*x^6)"},

    {.id = "trinomial/linear-raise-p",
     .match = "x^m? (d + e x^n) (a + b x^n + c x^(2 n))^p",
     .when = "p < -1 && integer(p) && !rational(m/n, n)",
     .let = "t = a + b x^n + c x^(2 n); h = n (p+1); k = a h simp(b^2 - 4 a c); g = c simp(b d - 2 a e)",
     .result = "-x^(m+1) binomial(d (b^2 - 2 a c) - a b e, g, n) t^(p+1) / k + int(x^m t^(p+1)"
               " binomial(d (b^2 (m + h + 1) - 2 a c (m + 2 h + 1)) - a b e (m+1), g (m + 2 h + n + 1), n)) / k",
     .how = "Integrate by parts to raise p",
     .example = "(d + e*x^n)/(a + b*x^n + c*x^(2*n))^2"},
};

RULE_FAMILY(trinomial_recurrence);
