/* Poles and roots of binomials and trinomials that are left when the reductions have done what they can. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "poles/conjugate",
     .match = "(d + e x^n)^k u",
     .when = "negint(k) && periodic(u) && !rational_function(u) && even(period(u) / n)",
     .let = "z = simp(-d^2 / e^2)",
     .result = "(-e^2 / den(z))^k int(distribute(u (num(z) + den(z) x^(2 n))^k, expand((d - e x^n)^(-k))))",
     .how = "Multiply above and below by the conjugate binomial",
     .example = "1/((d + e*x)*sqrt(a + c*x^4))"},

    {.id = "poles/cube",
     .match = "x^m? (c + d x)^k (a + b x^3)^p",
     .when = "negint(k) && !integer(2 p)",
     .result = "int(distribute(x^m (a + b x^3)^p (c^3 + d^3 x^3)^k, expand((c^2 - c d x + d^2 x^2)^(-k))))",
     .how = "Complete the linear function to a sum of two cubes",
     .example = "(a + b*x^3)^p/(c + d*x)"},

    {.id = "poles/trinomial",
     .match = "(a + b? x^n + c x^(2 n))^k u",
     .when = "negint(k) && periodic(u) && !rational_function(u) && !natural_powers(u) && (b != 0"
             " || odd(period(u) / n)) && !fraction(n)",
     .let = "q = rt(b^2 - 4 a c, 2)",
     .result = "(4 c)^(-k) int(apart(u (b - q + 2 c x^n)^k (b + q + 2 c x^n)^k))",
     .how = "Take partial fractions over the two roots in x^n",
     .example = "(d + e*x^2)^q/(a + b*x^2 + c*x^4)"},

    {.id = "poles/factor-quartic",
     .match = "(a + b? x^2 + c x^4)^p (d + e x^2)^q u?",
     .when = "half(p, q) && rational_function(u)",
     .let = "r = rt(b^2 - 4 a c, 2); y = sqrt(1 + simp(2 c / (b - r)) x^2) sqrt(1 + simp(2 c / (b + r)) x^2)",
     .result = "a^(p - 1/2) sqrt(a + b x^2 + c x^4) / y int(y^(2 p) (d + e x^2)^q u)",
     .how = "Factor the trinomial under the root",
     .example = "sqrt(3 + x^2)/sqrt(2 - x^4)"},

    {.id = "poles/pseudo-binomials",
     .book = "1.1.3.3.N",
     .match = "x^m P^p Q^q",
     .when = "integer(p) && posint(m/p) && degree(P) + m/p == degree(Q)",
     .let = "y = expand(x^(m/p) P)^p Q^q; t = centre(y)",
     .result = "subst(int(pull_back(y, t)), t)",
     .how = "Take the power of x into a polynomial, and shift x so that both become binomials",
     .example = "1/(x*(3 + 3*x + x^2)*(4 + 3*x + 3*x^2 + x^3)^(1/3))"},

    {.id = "poles/improper-trinomial",
     .match = "(a x^j + b x^k + c x^n)^p u?",
     .when = "!integer(p) && algebraic(u) && !rational(j, k, n)",
     .let = "v = proper((a x^j + b x^k + c x^n)^p)",
     .result = "(a x^j + b x^k + c x^n)^p / v int(u v)",
     .how = "Take the lowest power of x out of the root",
     .example = "x^(j/2 - 1)/sqrt(a*x^j + b*x^k + c*x^(2*k - j))"},
};

RULE_FAMILY(binomial_poles);
