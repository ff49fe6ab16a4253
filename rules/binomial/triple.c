/* Reductions of x^m (a + b x^n)^p (c + d x^n)^q (e + f x^n), which keep that form. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "triple/raise-p-lower-q",
     .book = "1.1.3.6.5.1.3.1.1 1.1.3.6.8.1.1",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q (e + f x^n)",
     .when = "p < -1 && q > 0 && n != 1 && (integer(p) || integer(q) || closed_pair(m, n, p, q, b c / (a d)))",
     .let = "h = simp(b e - a f); k = b n (p+1)",
     .result = "-h x^(m+1) (a + b x^n)^(p+1) (c + d x^n)^q / (a k) + int(x^m (a + b x^n)^(p+1)"
               " (c + d x^n)^(q-1) binomial(c (e k + h (m+1)), d (e k + h (m + n q + 1)), n)) / (a k)",
     .how = "Integrate by parts to raise p and lower q",
     .example = "(c + d*x^2)*(e + f*x^2)/(a + b*x^2)^2"},

    {.id = "triple/raise-p-lower-m",
     .book = "1.1.3.6.5.1.3.1.2",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q (e + f x^n)",
     .when = "p < -1 && m >= n && n != 1 && closed_pair(m, n, p, q, b c / (a d))",
     .let = "h = simp(b e - a f); k = b n (p+1) simp(b c - a d)",
     .result = "h x^(m-n+1) (a + b x^n)^(p+1) (c + d x^n)^(q+1) / k - int(x^(m-n) (a + b x^n)^(p+1)"
               " (c + d x^n)^q binomial(c h (m - n + 1), d h (m + n q + 1) - b n (c f - d e) (p+1), n)) / k",
     .how = "Integrate by parts to raise p and lower m",
     .example = "x^2*(e + f*x^2)/((a + b*x^2)^2*sqrt(c + d*x^2))"},

    {.id = "triple/raise-p",
     .book = "1.1.3.6.5.1.3.1.3 1.1.3.6.8.1.2",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q (e + f x^n)",
     .when = "p < -1 && n != 1 && (integer(p) || closed_pair(m, n, p, q, b c / (a d)))",
     .let = "h = simp(b e - a f); k = n (p+1) simp(b c - a d)",
     .result = "-h x^(m+1) (a + b x^n)^(p+1) (c + d x^n)^(q+1) / (a k) + int(x^m (a + b x^n)^(p+1)"
               " (c + d x^n)^q binomial(c h (m+1) + e k, d h (m + n (p + q + 2) + 1), n)) / (a k)",
     .how = "Integrate by parts to raise p",
     .example = "(e + f*x^2)/((a + b*x^2)^2*sqrt(c + d*x^2))"},

    {.id = "triple/apart",
     .book = "1.1.3.6.5.1.3.5 1.1.3.6.8.3",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q (e + f x^n)",
     .when = "n != 1 && (q == -1 && (integer(p) || 0 <= m < n && p < 1 || !closed_pair(m, n, p, q, b c / (a d))))",
     .result = "int(apart(x^m (a + b x^n)^p (e + f x^n) / (c + d x^n)))",
     .how = "Take partial fractions in x^n",
     .example = "(e + f*x^2)/((c + d*x^2)*sqrt(a + b*x^2))"},

    {.id = "triple/lower-q-raise-m",
     .book = "1.1.3.6.5.1.3.2.1",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q (e + f x^n)",
     .when = "q > 0 && m < -1 && (integer(q) || !posint(p)) && n != 1 && closed_pair(m, n, p, q, b c / (a d))",
     .let = "h = (b e - a f) (m+1)",
     .result = "e x^(m+1) (a + b x^n)^(p+1) (c + d x^n)^q / (a (m+1)) - int(x^(m+n) (a + b x^n)^p (c + d x^n)^(q-1)"
               " binomial(c h + e n (b c (p+1) + a d q), d (h + b e n (p + q + 1)), n)) / (a (m+1))",
     .how = "Integrate by parts to lower q and raise m",
     .example = "(c + d*x^2)*(e + f*x^2)/(x^2*sqrt(a + b*x^2))"},

    {.id = "triple/lower-q",
     .book = "1.1.3.6.5.1.3.2.2 1.1.3.6.8.2",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q (e + f x^n)",
     .when = "q > 0 && n != 1 && (integer(q) || !posint(p) && closed_pair(m, n, p, q, b c / (a d))) && k != 0",
     .let = "k = m + n (p + q + 1) + 1; h = b e k - a f (m+1)",
     .result = "f x^(m+1) (a + b x^n)^(p+1) (c + d x^n)^q / (b k)"
               " + int(x^m (a + b x^n)^p (c + d x^n)^(q-1) binomial(c h, d h + f n q (b c - a d), n)) / (b k)",
     .how = "Integrate by parts to lower q",
     .example = "(c + d*x^2)*(e + f*x^2)/sqrt(a + b*x^2)"},

    {.id = "triple/lower-m",
     .book = "1.1.3.6.5.1.3.3",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q (e + f x^n)",
     .when = "m >= n && n != 1 && closed_pair(m, n, p, q, b c / (a d)) && k != 0",
     .let = "k = m + n (p + q + 1) + 1",
     .result = "f x^(m-n+1) (a + b x^n)^(p+1) (c + d x^n)^(q+1) / (b d k) - int(x^(m-n) (a + b x^n)^p (c + d x^n)^q"
               " binomial(a c f (m - n + 1), a d f (m + n q + 1) + b (c f (m + n p + 1) - d e k), n)) / (b d k)",
     .how = "Integrate by parts to lower m",
     .example = "x^2*(e + f*x^2)/(sqrt(a + b*x^2)*sqrt(c + d*x^2))"},

    {.id = "triple/raise-m",
     .book = "1.1.3.6.5.1.3.4",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q (e + f x^n)",
     .when = "m < -1 && n != 1 && closed_pair(m, n, p, q, b c / (a d))",
     .let = "k = a c (m+1)",
     .result = "e x^(m+1) (a + b x^n)^(p+1) (c + d x^n)^(q+1) / k"
               " + int(x^(m+n) (a + b x^n)^p (c + d x^n)^q binomial(f k - e (b c + a d) (m + n + 1)"
               " - e n (b c p + a d q), -b d e (m + n (p + q + 2) + 1), n)) / k",
     .how = "Integrate by parts to raise m",
     .example = "(e + f*x^2)/(x^2*sqrt(a + b*x^2)*sqrt(c + d*x^2))"},

    {.id = "triple/split",
     .book = "1.1.3.6.5.1.3.6 1.1.3.6.5.1.4 1.1.3.6.8.4",
     .match = "x^m? (a + b x^n)^p (c + d x^n)^q (e + f x^n)",
     .when = "n != 1",
     .result = "e int(x^m (a + b x^n)^p (c + d x^n)^q) + f int(x^(m+n) (a + b x^n)^p (c + d x^n)^q)",
     .how = "Integrate term by term",
     .example = "(e + f*x^3)*(a + b*x^3)^p*(c + d*x^3)^q"},
};

RULE_FAMILY(binomial_triple);
