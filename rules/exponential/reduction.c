/* Bringing other integrands with exponentials to rational functions, or to the basic forms. */
#include "match/rule.h"

static const Rule rules[] = {

    {.id = "exponential/substitution",
     .match = "u",
     .when = "has(u, exp)",
     .let = "w = exponential_in(u); g = in_powers(u, w) / x",
     .result = "subst(int(g), w) / rate(w)",
     .how = "Substitute the exponential",
     .example = "exp(2*x)/sqrt(1 + exp(x))"},

    {.id = "exponential/logarithm-in-exponent",
     .match = "u? f^(b log(v) + w?)",
     .result = "int(u f^w v^simp(b log(f)))",
     .how = "Write the exponential of a logarithm as a power",
     .example = "x*f^(a + b*log(x))"},

    {.id = "exponential/power-of-exponential",
     .match = "u? (c f^v)^n",
     .when = "n != 1 && !polynomial(u) || !integer(n) && (!polynomial(v) || degree(v) > 1)",
     .result = "(c f^v)^n / f^(n v) int(u f^(n v))",
     .how = "Take out a piecewise constant",
     .example = "(f^x)^n/x"},

    {.id = "exponential/common-base",
     .match = "u? f^v g^w",
     .let = "t = v log(f) + w log(g)",
     .result = "if(polynomial(t) && diff(t) == 0, at(f^v g^w, 0) int(u), int(u exp(t)))",
     .how = "Write both as powers of E",
     .example = "a^x*b^x/x"},

    {.id = "exponential/unrelated-rate",
     .match = "f^v u",
     .when = "has(u, exp) && degree(v) == 1",
     .let = "w = exponential_in(u); k = rate(w); m = simp(rate(f^v) / k)",
     .result = "f^v / (k w^m) subst(int(x^(m-1) in_powers(u, w)), w)",
     .how = "Substitute one exponential; the other is a power of it, times a piecewise constant",
     .example = "exp(m*x)/(a + b*exp(x))"},

    {.id = "exponential/sum-of-exponentials",
     .match = "u? v^n",
     .when = "has(v, exp) && is_sum(v) && posint(n) && n + size(u) > 2 && is_exponential(u / algebraic_factor(u))",
     .result = "int(distribute(u, expand(v^n)))",
     .how = "Multiply out the sum of exponentials",
     .example = "(a + b*exp(x))^2/x"},

    {.id = "exponential/binomial",
     .match = "u? (a f^v + b g^w)^n",
     .when = "!posint(n) && degree(v) == 1 && degree(w) == 1 && (free(u) || is_exponential(u))",
     .let = "t = exp(w log(g) - v log(f))",
     .result = "(a f^v + b g^w)^n / (f^(n v) (a + b t)^n) int(u f^(n v) (a + b t)^n)",
     .how = "Take one exponential out of the sum",
     .example = "(exp(a*x) + exp(b*x))^n"},

    {.id = "exponential/partial-fractions",
     .match = "u f^v",
     .when = "rational_function(u) && !polynomial(u) && degree(v) == 1 && is_sum(w)",
     .let = "w = split_poles(u)",
     .result = "int(distribute(f^v, w))",
     .how = "Expand in partial fractions with linear denominators",
     .example = "exp(x)/(x^2 - 2)"},

    {.id = "exponential/hyperexponential",
     .match = "u",
     .when = "has(u, exp) && !is_sum(u)",
     .result = "hyperexponential(u)",
     .how = "Find an antiderivative that is a rational multiple of the integrand",
     .example = "(1 + 2*x^3)*exp(2*x^3/3)"},

    {.id = "exponential/mobius",
     .match = "u? f^v",
     .when = "rational_function(u) && !polynomial(v) && is_mobius(v)",
     .let = "y = mobius_inverse(v)",
     .result = "subst(int(factor(at(u, y) diff(y)) f^x), v)",
     .how = "Substitute the exponent",
     .example = "exp((1 + x)/(2 + x))/(3 + x)"},

    {.id = "exponential/centre",
     .match = "u? f^v",
     .when = "polynomial(u) && n > 2 && c != 0 && coeff(w, 1) == 0",
     .let = "n = degree(v); c = simp(coeff(v, n - 1) / (n coeff(v, n))); w = expand(at(v, x - c))",
     .result = "subst(int(at(u, x - c) f^w), x + c)",
     .how = "Shift the variable to remove the lower powers from the exponent",
     .example = "exp(x^3 + 3*x^2 + 3*x)"},
};

RULE_FAMILY(exponential_reduction);
