/* Proper fractions with the denominator a + b x^n + c x^(2 n). Most take the numerator as x^j (f + g x^n). */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "trinomial/reciprocal",
     .match = "(d + e x^2) / (a + b? x^2 + c x^4)",
     .when = "neg(d/e) && c d^2 == a e^2",
     .result = "e^2 / c arc(b e^2 / c + 2 d e, x / (d - e x^2))",
     .how = "Substitute x / (d - e x^2)",
     .example = "(1 - x^2)/(1 + 3*x^2 + x^4)"},

    /* The values of x^n at the roots have the modulus r^n and the arguments t and -t. */
    {.id = "trinomial/polar-roots",
     .match = "x^m? (d + e x^n)^k? / (a + b x^n + c x^(2 n))",
     .when = "(k == 0 || k == 1) && n > 2 && integer(m, n) && 0 <= j < n"
             " && b^2 < 4 a c && a/c > 0 && (odd(n) || !rational(q))",
     .let = "j = if(k == 0 && m >= n, m - n, m); q = sqrt(a/c); f = if(j == m, d, 0) / q; g = if(j == m, k e, 1);"
            " r = q^(1/n); t = acos(-b / (2 c q)); i = 0; h = simp((t + 2 pi i) / n); y = (j+1) h",
     .result = "r^(j+1) / (n c sqrt(simp((4 a c - b^2) / c^2))) sum(i, 0, n - 1, (f sin(simp(y - t)) + g sin(y))"
               " log(r^2 - 2 r cos(h) x + x^2) + 2 (f cos(simp(y - t)) + g cos(y)) atan((x - r cos(h)) / (r sin(h))))",
     .how = "Take partial fractions over the roots, in conjugate pairs",
     .example = "x/(4 + 2*x^3 + x^6)"},

    {.id = "trinomial/complex-roots",
     .book = "1.2.3.2.6.1.7.3.1 1.2.3.2.6.1.7.3.2",
     .match = "x^m? (d + e x^n)^k? / (a + b x^n + c x^(2 n))",
     .when = "(k == 0 || k == 1) && posint(n/2) && integer(m) && 0 <= j < n"
             " && (all_neg(b^2 - 4 a c) || k == 1 && pos(d/e) && c d^2 == a e^2 && !(b^2 > 4 a c))",
     .let = "j = if(k == 0 && m >= n, m - n, m); f = if(j == m, d, 0); g = if(j == m, k e, 1);"
            " q = if(c f^2 == a g^2 && pos(f/g), simp(f/g), rt(a/c, 2)); r = rt(2 q - b/c, 2); y = x^(n/2)",
     .result = "(int(x^j binomial(f r, g q - f, n/2) / (q - r y + x^n))"
               " + int(x^j binomial(f r, f - g q, n/2) / (q + r y + x^n))) / (2 c q r)",
     .how = "Factor the trinomial as a difference of two squares",
     .example = "1/(2 + x^2 + x^4)"},

    {.id = "trinomial/roots",
     .book = "1.2.3.2.6.1.7.4 1.2.3.2.6.1.7.5 1.2.3.2.9.1",
     .match = "x^m? (d + e x^n)^k? / (a + b x^n + c x^(2 n))",
     .when = "(k == 0 || k == 1) && n != 1 && !(j < 0 && n > 0) && !(j >= n)",
     .let = "j = if(k == 0 && m >= n, m - n, m); f = if(j == m, d, 0);"
            " g = if(j == m, k e, 1); q = rt(b^2 - 4 a c, 2); h = simp((2 c f - b g) / q)",
     .result = "(g + h) int(x^j / (b - q + 2 c x^n)) + (g - h) int(x^j / (b + q + 2 c x^n))",
     .how = "Take partial fractions over the two roots in x^n",
     .example = "1/(a + b*x^2 + c*x^4)"},

    {.id = "trinomial/apart",
     .match = "x^m? (d + e x^n)^k? / (a + b x^n + c x^(2 n))",
     .when = "integer(k) && n != 1 && !same(t, x^m (d + e x^n)^k / (a + b x^n + c x^(2 n)))",
     .let = "t = apart(x^m (d + e x^n)^k / (a + b x^n + c x^(2 n)))",
     .result = "int(t)",
     .how = "Take partial fractions in x^n",
     .example = "x^2*(d + e*x^2)/(a + b*x^2 + c*x^4)"},

    {.id = "trinomial/over-root",
     .match = "P? (d + e x^2)^q / (a + b? x^2 + c x^4)",
     .when = "half(q) && q > -1 && degree(P) + 2 q <= 1 && coeff(P, 1) == 0",
     .let = "R = P (d + e x^2)^(q + 1/2); f = coeff(R, 0); g = coeff(R, 2)",
     .result = "subst(int(binomial(f, d g - e f, 2) / (a + simp(b d - 2 a e) x^2 + simp(c d^2 - b d e + a e^2) x^4)),"
               " x / sqrt(d + e x^2))",
     .how = "Substitute x over the root",
     .example = "1/((2 + x^2 + x^4)*sqrt(1 + x^2))"},
};

RULE_FAMILY(trinomial_fraction);
