/* What all products of binomials and trinomials in x^n share: their normal form, and the substitution of a power of x.
 * Afterwards, either m and n > 0 are integers with m + 1 prime to n, or (m + 1)/n is no number. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "monomial/lower",
     .book = "1.1.3.2.2 1.1.3.3.2 1.1.3.3.7.3 1.1.3.3.15.1 1.1.3.6.3 1.1.3.6.9.1.1 1.2.3.2.3 1.2.3.2.11.1.1",
     .match = "(c x)^m? u",
     .when = "improper(u)",
     .result = "int((c x)^m lowered(u))",
     .how = "Take the lowest power of x out of each sum",
     .example = "1/(a + b/x^2)^2"},

    {.id = "monomial/many-roots",
     .match = "(c x)^m? (a + b x^n)^p",
     .when = "negint(p) && fraction(z) && den(z) > 12 && !integer(m, n)",
     .let = "z = (m+1)/n",
     .result = "a^p (c x)^(m+1) / (c (m+1)) hyp2f1(-p, z, z + 1, -b x^n / a)",
     .how = "Integrate the binomial series, since the elementary form has a term for each of many roots",
     .example = "x^(37/100)/(2 + x^2)"},

    {.id = "monomial/root",
     .book = "1.1.3.2.7.1.10 1.1.3.2.7.2.1.2 1.1.3.6.5.1.2 1.1.3.6.5.2.1.2 1.2.3.2.6.1.2 1.2.3.2.6.2.1.2",
     .match = "(c x)^m? u",
     .when = "fraction(m) && !same(c, 1) && periodic(u) && integer(period(u)) && !natural_powers(u)",
     .let = "k = den(m)",
     .result = "k/c subst(int(x^(k (m+1) - 1) at(u, x^k / c)), (c x)^(1/k))",
     .how = "Substitute the root of c x",
     .example = "sqrt(c*x)/(a + b*x^4)"},

    {.id = "monomial/scale",
     .book = "1.1.3.2.4.2 1.1.3.2.8.2 1.1.3.2.9.2 1.1.3.2.10.1.1.2 1.1.3.2.10.2.1.2 1.1.3.2.11.2 1.1.3.6.0.2"
             " 1.1.3.6.4.2 1.1.3.6.6.2 1.1.3.6.7.2 1.1.3.6.9.2 1.2.3.2.5.2 1.2.3.2.7.2 1.2.3.2.8.2 1.2.3.2.11.2",
     .match = "(c x)^m? u",
     .when = "!same(c, 1) && periodic(u)",
     .result = "(c x)^m / x^m int(x^m u)",
     .how = "Take out the piecewise constant (c x)^m / x^m",
     .example = "(c*x)^m*(a + b*x^n)^p"},

    {.id = "monomial/expand",
     .book = "1.1.3.3.1 1.1.3.6.1 1.2.3.2.2",
     .match = "(c x)^m? u",
     .when = "natural_powers(u) && same(c, 1) && periodic(u) && !integer((m+1) / period(u)) && !is_sum(x^m u)",
     .result = "int(expand(x^m u))",
     .how = "Multiply out",
     .example = "(a + b*x^3)^2*(c + d*x^3)"},

    {.id = "monomial/substitute",
     .book = "1.1.3.2.4.1 1.1.3.2.7.1.1 1.1.3.2.7.2.1.1 1.1.3.2.8.1 1.1.3.2.9.1 1.1.3.3.3 1.1.3.3.4 1.1.3.6.0.1.1"
             " 1.1.3.6.2 1.1.3.6.4.1 1.1.3.6.5.1.1 1.1.3.6.5.2.1.1 1.1.3.6.6.1 1.1.3.6.7.1 1.1.4.2.1 1.1.4.2.4.1"
             " 1.1.4.2.6.1 1.2.3.2.1 1.2.3.2.5.1 1.2.3.2.6.1.1 1.2.3.2.6.2.1.1 1.2.3.2.7.1 1.2.3.2.8.1",
     .match = "(c x)^m? u",
     .when = "same(c, 1) && periodic(u) && rational(z) && k != 1",
     .let = "n = period(u); z = (m+1)/n; k = n / den(z)",
     .result = "subst(int(x^(num(z) - 1) deflate(u, k)), x^k) / k",
     .how = "Substitute the highest power of x of which the rest is a function",
     .example = "x/(a + b*x^4)"},
};

RULE_FAMILY(binomial_monomial);
