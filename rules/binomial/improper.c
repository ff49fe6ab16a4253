/* x^m (a x^j + b x^n)^p, where p is no integer. It is x^(m + j p) (a + b x^(n-j))^p up to a piecewise constant, and
 * z = (m + j p + 1)/(n - j) plays the part that (m + 1)/n has there. Either term may be taken as the first. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "improper/scale",
     .book = "1.1.4.2.3.3 1.1.4.2.4.2 1.1.4.2.6.2 1.1.4.2.7.2",
     .match = "(c x)^m? (a x^j + b x^n)^p",
     .when = "!same(c, 1)",
     .result = "(c x)^m / x^m int(x^m (a x^j + b x^n)^p)",
     .how = "Take out the piecewise constant (c x)^m / x^m",
     .example = "sqrt(c*x)/sqrt(a*x^3 + b*x^n)"},

    {.id = "improper/one-term",
     .book = "1.1.4.2.2",
     .match = "(c x)^m? (a x^j + b x^n)^p",
     .when = "same(c, 1) && m + n (p+1) - j == -1 && p != -1",
     .result = "-x^(m-j+1) (a x^j + b x^n)^(p+1) / (a (n-j) (p+1))",
     .how = "Recognise the derivative of a product of two powers",
     .example = "sqrt(a*x + b*x^3)/x^(9/2)"},

    {.id = "improper/chain",
     .book = "1.1.4.2.3.1 1.1.4.2.3.2",
     .match = "(c x)^m? (a x^j + b x^n)^p",
     .when = "same(c, 1) && !integer(p) && negint(k / (n-j) + p + 1) && k != 0",
     .let = "k = m + j p + 1",
     .result = "x^(m-j+1) (a x^j + b x^n)^(p+1) / (a k) - b (k + (n-j) (p+1)) / (a k) int(x^(m+n-j) (a x^j + b x^n)^p)",
     .how = "Shift m until one term is left",
     .example = "1/(x^3*sqrt(a*x + b*x^3)*sqrt(x))"},

    {.id = "improper/root",
     .book = "1.1.4.2.7.1.2.1",
     .match = "(c x)^m? (a x^j + b x^n)^p",
     .when = "p == -1/2 && same(c, 1) && 2 (m+1) == j",
     .result = "-2 / (n-j) arc(-a, x^(j/2) / sqrt(a x^j + b x^n))",
     .how = "Substitute x^(j/2) over the root",
     .example = "1/sqrt(a*x^2 + b*x^5)"},

    {.id = "improper/lower-p-raise-m",
     .book = "1.1.4.2.5.1.1",
     .match = "(c x)^m? (a x^j + b x^n)^p",
     .when = "p > 0 && same(c, 1) && pos(n-j) && closed_form(k / (n-j), p) && k / (n-j) < 0",
     .let = "k = m + j p + 1",
     .result = "x^(m+1) (a x^j + b x^n)^p / k - b p (n-j) / k int(x^(m+n) (a x^j + b x^n)^(p-1))",
     .how = "Integrate by parts to lower p and raise m",
     .example = "sqrt(a*x^2 + b*x^3)/x^3"},

    {.id = "improper/lower-p",
     .book = "1.1.4.2.5.1.2 1.1.4.2.7.1.1",
     .match = "(c x)^m? (a x^j + b x^n)^p",
     .when = "p > 0 && same(c, 1) && pos(n-j) && closed_form(k / (n-j) - p, p) && k != 0",
     .let = "k = m + n p + 1",
     .result = "x^(m+1) (a x^j + b x^n)^p / k + a p (n-j) / k int(x^(m+j) (a x^j + b x^n)^(p-1))",
     .how = "Integrate by parts to lower p",
     .example = "sqrt(a*x^2 + b*x^3)/x^2"},

    {.id = "improper/raise-p-lower-m",
     .book = "1.1.4.2.5.2.1",
     .match = "(c x)^m? (a x^j + b x^n)^p",
     .when = "p < -1 && same(c, 1) && pos(n-j) && closed_form(z, p) && z > 1",
     .let = "z = simp((m + j p + 1) / (n-j))",
     .result = "x^(m-n+1) (a x^j + b x^n)^(p+1) / (b (n-j) (p+1))"
               " - (z-1) / (b (p+1)) int(x^(m-n) (a x^j + b x^n)^(p+1))",
     .how = "Integrate by parts to raise p and lower m",
     .example = "x^4/(a*x + b*x^3)^(3/2)"},

    {.id = "improper/raise-p",
     .book = "1.1.4.2.5.2.2 1.1.4.2.7.1.2.2",
     .match = "(c x)^m? (a x^j + b x^n)^p",
     .when = "p < -1 && same(c, 1) && pos(n-j) && closed_form(z, p)",
     .let = "z = simp((m + j p + 1) / (n-j))",
     .result = "-x^(m-j+1) (a x^j + b x^n)^(p+1) / (a (n-j) (p+1))"
               " + (z + p + 1) / (a (p+1)) int(x^(m-j) (a x^j + b x^n)^(p+1))",
     .how = "Integrate by parts to raise p",
     .example = "x/(a*x + b*x^3)^(3/2)"},

    {.id = "improper/lower-m",
     .book = "1.1.4.2.5.3",
     .match = "(c x)^m? (a x^j + b x^n)^p",
     .when = "same(c, 1) && pos(n-j) && closed_form(z, p) && z > 1 && z + p != 0",
     .let = "z = simp((m + j p + 1) / (n-j))",
     .result = "x^(m-n+1) (a x^j + b x^n)^(p+1) / (b (m + n p + 1))"
               " - a (z-1) / (b (z+p)) int(x^(m-n+j) (a x^j + b x^n)^p)",
     .how = "Integrate by parts to lower m",
     .example = "x^3/sqrt(a*x + b*x^3)"},

    {.id = "improper/raise-m",
     .book = "1.1.4.2.5.4",
     .match = "(c x)^m? (a x^j + b x^n)^p",
     .when = "same(c, 1) && pos(n-j) && closed_form(z, p) && z < 0",
     .let = "z = simp((m + j p + 1) / (n-j))",
     .result = "x^(m-j+1) (a x^j + b x^n)^(p+1) / (a (m + j p + 1))"
               " - b (z + p + 1) / (a z) int(x^(m+n-j) (a x^j + b x^n)^p)",
     .how = "Integrate by parts to raise m",
     .example = "1/(x^2*sqrt(a*x + b*x^3))"},

    {.id = "improper/hypergeometric",
     .match = "(c x)^m? (a x^j + b x^n)^p",
     .when = "same(c, 1) && pos(n-j) && !integer(z) && !closed_form(z, p)"
             " && !(j == 1 && n == 2 && posint(m + 1) && rational(p))",
     .let = "z = simp((m + j p + 1) / (n-j))",
     .result = "x^(m-j+1) (a x^j + b x^n)^(p+1) / (a (m + j p + 1)) hyp2f1(1, z + p + 1, z + 1, -b x^(n-j) / a)",
     .how = "Integrate the binomial series, and apply Euler's transformation",
     .example = "(a*x^j + b*x^n)^p"},

    {.id = "improper/proper",
     .book = "1.1.4.2.8",
     .match = "(c x)^m? (a x^j + b x^n)^p",
     .when = "same(c, 1) && pos(n-j) && !(j == 1 && n == 2 && posint(m + 1))",
     .result = "(a x^j + b x^n)^p / (x^(j p) (a + b x^(n-j))^p) int(x^(m + j p) (a + b x^(n-j))^p)",
     .how = "Take x^j out of the root",
     .example = "1/sqrt(a*x + b*x^3)"},
};

RULE_FAMILY(binomial_improper);
