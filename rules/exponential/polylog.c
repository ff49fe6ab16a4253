/* A polynomial times a rational function of an exponential w. In each rule u dx = g(w) dw / k. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "exponential-rational/deflate",
     .match = "P u",
     .when = "has(u, exp) && rational_function(g) && n > 1",
     .let = "w = exponential_in(u); g = together(in_powers(u, w)); v = expand(num(g)) / expand(den(g));"
            " n = common_power(v)",
     .result = "int(P at(v, w))",
     .how = "Multiply out, which leaves a function of a power of the exponential",
     .example = "x*exp(2*x)/((1 + exp(x))*(exp(x) - 1)*(1 + exp(2*x)))"},

    {.id = "exponential-rational/polylog",
     .match = "P u",
     .when = "has(u, exp) && degree(1/g) == 1 && a != 0",
     .let = "w = exponential_in(u); k = rate(w); g = together(in_powers(u, w) / x); a = coeff(1/g, 0);"
            " b = coeff(1/g, 1)",
     .result = "-sum(j, 0, degree(P), (-1)^j nth_diff(P, j) polylog(j + 1, simp(-b/a) w) / (b k^(j+1)))",
     .how = "Integrate by parts until the polynomial is gone; each step raises the order of a polylogarithm",
     .example = "x^2*exp(x)/(a + b*exp(x))"},

    {.id = "exponential-rational/atanh",
     .match = "P u",
     .when = "has(u, exp) && degree(1/g) == 2 && coeff(1/g, 1) == 0 && a != 0",
     .let = "w = exponential_in(u); k = rate(w); g = together(in_powers(u, w) / x); a = coeff(1/g, 0);"
            " c = simp(coeff(1/g, 2) / a); s = rt(if(pos(c), c, -c), 2); q = if(pos(c), I s, s)",
     .result = "P if(pos(c), atan(s w), atanh(s w)) / (a k s)"
               " + sum(j, 1, degree(P), (-1)^j nth_diff(P, j) (polylog(j + 1, q w) / (2 a q k^(j+1)))"
               " - (-1)^j nth_diff(P, j) polylog(j + 1, -q w) / (2 a q k^(j+1)))",
     .how = "Integrate by parts until the polynomial is gone;"
            " an inverse tangent is a difference of two logarithms",
     .example = "x*exp(x)/(1 - exp(2*x))"},

    {.id = "exponential-rational/hermite",
     .match = "P u",
     .when = "has(u, exp) && rational_function(g) && !free(v)",
     .let = "w = exponential_in(u); k = rate(w); g = together(in_powers(u, w) / x);"
            " v = plain_terms(antiderivative(g))",
     .result = "spread(at(v, w), P / k) - int(spread(at(v, w), factor(diff(P)) / k)) + int(P at(together(x (g"
               " - diff(v))), w))",
     .how = "Integrate the part whose integral is rational in the exponential, by parts",
     .example = "x/(a + b*exp(x))^2"},

    {.id = "exponential-rational/split-poles",
     .match = "P u",
     .when = "has(u, exp) && rational_function(g) && is_sum(v)",
     .let = "w = exponential_in(u); k = rate(w); g = together(in_powers(u, w) / x);"
            " v = if(is_sum(apart(g)), apart(g), split_poles(g))",
     .result = "int(distribute(P, at(spread(v, x), w)))",
     .how = "Expand in partial fractions with linear denominators",
     .example = "x/(1 + exp(x) - exp(2*x))"},
};

RULE_FAMILY(exponential_polylog);
