/* A polynomial times a power of a binomial or trinomial, where a general method would do worse. */
#include "match/rule.h"

static const Rule rules[] = {
    /* q is a cube root of a/b, in the form that the numerator has. With it, the quadratic factor leaves no logarithm.
     */
    {.id = "polynomial/cubic-without-log",
     .match = "P / (a + b x^3)",
     .when = "degree(P) == 2 && d == q (e + 2 f q)",
     .let = "d = coeff(P, 0); e = coeff(P, 1); f = coeff(P, 2); r = (a/b)^(1/3); s = -(-a/b)^(1/3);"
            " q = if(d == r (e + 2 f r), r, if(d == s (e + 2 f s), s, rt(a, 3) / rt(b, 3)))",
     .result = "f/b log(q + x) - 2 (e + f q) / (sqrt(3) b q) atan((1 - 2 x / q) / sqrt(3))",
     .how = "Take partial fractions over the real root and the other two",
     .example = "(2*k^2 + x^2)/(k^3 + x^3)"},

    {.id = "polynomial/exact",
     .match = "x^m? (a + b x^n)^p u",
     .when = "!rational(n) && natural_powers(u) && !posint(p)",
     .result = "exact(x^m (a + b x^n)^p u)",
     .how = "Recognise the derivative of a polynomial in x^n times the next power",
     .example = "(a + b*x^n)^p*(a + (1 + n)*(a + b)*x^n + n*p*b*x^n + b*(1 + 2*n + n*p)*x^(2*n))"},

    {.id = "polynomial/termwise",
     .match = "x^m? (a + b x^n)^p u",
     .when = "!rational(n) && natural_powers(u) && !posint(p) && is_sum(v)",
     .let = "v = expand(u)",
     .result = "int(distribute(x^m (a + b x^n)^p, v))",
     .how = "Integrate term by term",
     .example = "(c + d*x^n)/(a + b*x^(2*n))"},

    {.id = "polynomial/trinomial-termwise",
     .match = "P (a + b x^n + c x^(2 n))^p",
     .when = "n > 2 && fraction(p) && p > -1 && degree(P) < n - 1",
     .result = "int(distribute((a + b x^n + c x^(2 n))^p, expand(P)))",
     .how = "Integrate term by term",
     .example = "(d + e*x)*sqrt(a + b*x^3 + c*x^6)"},
};

RULE_FAMILY(binomial_polynomial);
