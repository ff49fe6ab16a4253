/* The elementary integrals in which the recurrences for x^m (a + b x^n)^p end. */
#include "match/rule.h"

static const Rule rules[] = {
    /* A root t of a + b x^n contributes -t^(m+1) log(x - t) / (a n). With |t| = r/s, conjugate roots at the angle h
       join. */
    {.id = "binomial/odd-roots",
     .book = "1.1.3.2.7.1.4.1.1.1 1.1.3.2.7.1.4.1.1.3.1 1.1.3.2.7.1.4.1.1.3.2",
     .match = "x^m? / (a + b x^n)",
     .when = "odd(n) && integer(m) && 0 <= m < n - 1",
     .let = "z = simp(a/b); r = rt(num(z), n); s = rt(den(z), n); g = (r/s)^(m+1) / (a n); k = 1; h = (2 k - 1) pi / n",
     .result = "(-1)^m g log(r + s x) + sum(k, 1, (n-1)/2, 2 g sin((m+1) h) atan((2 s x - 2 cos(h) r) / (2 sin(h) r))"
               " - g cos((m+1) h) log(r^2 - 2 cos(h) r s x + s^2 x^2))",
     .how = "Take partial fractions over the roots, in conjugate pairs",
     .example = "x/(a + b*x^3)"},

    {.id = "binomial/halves",
     .book = "1.1.3.2.7.1.4.1.2.2.1.2 1.1.3.2.7.1.4.1.2.2.2.2.1 1.1.3.2.7.1.4.1.2.2.2.2.2",
     .match = "x^m? / (a + b x^n)",
     .when = "posint(n/4) && integer(m) && 0 <= m < n && neg(a/b)",
     .let = "z = simp(-a/b); r = rt(num(z), 2); s = rt(den(z), 2); k = n/2",
     .result = "if(m < k, r / (2 a) (int(x^m / (r + s x^k)) + int(x^m / (r - s x^k))),"
               " s / (2 b) (int(x^(m-k) / (r + s x^k)) - int(x^(m-k) / (r - s x^k))))",
     .how = "Factor the difference of two squares",
     .example = "x^2/(a - b*x^4)"},

    /* For an even n, the roots at the angles h and pi - h join as well. */
    {.id = "binomial/even-roots",
     .book = "1.1.3.2.7.1.4.1.2.1.1 1.1.3.2.7.1.4.1.2.1.2 1.1.3.2.7.1.4.1.2.2.1.1 1.1.3.2.7.1.4.1.2.2.2.1",
     .match = "x^m? / (a + b x^n)",
     .when = "even(m, n) && n > 2 && 0 <= m < n && (pos(a/b) || odd(n/2))",
     .let = "j = if(pos(a/b), 1, 0); z = simp((2 j - 1) a/b); r = rt(num(z), n);"
            " s = rt(den(z), n); g = 2 (r/s)^(m+1) / (a n); k = 1; h = (2 k - j) pi / n",
     .result = "if(even(n/2), 0, g if(j == 1, (-1)^(m/2) atan(s x / r), atanh(s x / r)))"
               " + sum(k, 1, intpart(n/4), g cos((m+1) h) atanh(2 cos(h) r s x / (r^2 + s^2 x^2)) + g sin((m+1) h)"
               " (atan(s x / (r sin(h)) - cos(h) / sin(h)) + atan(s x / (r sin(h)) + cos(h) / sin(h))))",
     .how = "Take partial fractions over the roots, in fours",
     .example = "x^2/(a + b*x^4)"},

    {.id = "binomial/cube-root",
     .book = "1.1.3.2.7.1.11.1.1",
     .match = "x^m? (a + b x^3)^p",
     .when = "(m == 0 || m == 1) && 3 p == -1 - m",
     .let = "q = rt(b, 3); y = (a + b x^3)^(1/3)",
     .result = "((-1)^m atan((1 + 2 q x / y) / sqrt(3)) / sqrt(3) - log(y - q x) / 2) / q^(m+1)",
     .how = "Substitute x over the cube root, and take partial fractions",
     .example = "x/(a + b*x^3)^(2/3)"},

    {.id = "binomial/rationalise",
     .book = "1.1.3.2.7.1.11.1.2 1.1.3.2.10.2.1.1",
     .match = "x^m? (a + b x^n)^p",
     .when = "-1 < p < 0 && posint(n, m + 1) && n > 1 && integer(k)",
     .let = "k = p + (m+1)/n",
     .result = "a^k subst(int(x^m / (1 - b x^n)^(k+1)), x / (a + b x^n)^(1/n))",
     .how = "Substitute x over the nth root of the binomial",
     .example = "1/(a + b*x^4)^(1/4)"},
};

RULE_FAMILY(binomial_elementary);
