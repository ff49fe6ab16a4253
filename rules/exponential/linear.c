/* Polynomials, powers and rational functions times the exponential of a linear function. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "exponential/polynomial",
     .match = "P? u",
     .when = "has(u, exp) && is_exponential(u) && k != 0",
     .let = "k = rate(u)",
     .result = "u sum(j, 0, degree(P), (-1)^j nth_diff(P, j) / k^(j+1))",
     .how = "Integrate by parts until the polynomial is gone",
     .example = "x^2*exp(a + b*x)"},

    {.id = "exponential/ei",
     .match = "f^v / (c? + d x)",
     .when = "degree(v) == 1 && rate(f^v) != 0",
     .result = "f^simp(at(v, -c/d)) Ei(rate(f^v) (c + d x) / d) / d",
     .how = "Scale to the derivative of the exponential integral",
     .example = "exp(a*x)/(c + d*x)"},

    {.id = "exponential/erfi-of-root",
     .match = "(c? + d x)^m f^v",
     .when = "m == -1/2 && degree(v) == 1",
     .let = "k = rate(f^v) / d; q = rt(if(pos(k), k, -k), 2); w = q sqrt(c + d x)",
     .result = "f^simp(at(v, -c/d)) sqrt(pi) if(pos(k), erfi(w), erf(w)) / (d q)",
     .how = "Substitute the root, which leaves the derivative of an error function",
     .example = "exp(a*x)/sqrt(c + d*x)"},

    {.id = "exponential/lower-m",
     .match = "(c? + d x)^m f^v",
     .when = "half(m) && m > 0 && degree(v) == 1",
     .let = "k = rate(f^v)",
     .result = "(c + d x)^m f^v / k - d m / k int((c + d x)^(m-1) f^v)",
     .how = "Integrate by parts to lower m",
     .example = "exp(a*x)*sqrt(c + d*x)"},

    {.id = "exponential/raise-m",
     .match = "(c? + d x)^m f^v",
     .when = "integer(2 m) && m < -1 && degree(v) == 1",
     .result = "(c + d x)^(m+1) f^v / (d (m+1)) - rate(f^v) / (d (m+1)) int((c + d x)^(m+1) f^v)",
     .how = "Integrate by parts to raise m",
     .example = "exp(a*x)/(c + d*x)^2"},

    {.id = "exponential/gamma",
     .match = "(c? + d x)^m f^v",
     .when = "degree(v) == 1",
     .let = "k = rate(f^v); w = -k (c + d x) / d",
     .result = "f^simp(at(v, -c/d)) (c + d x)^m gamma(m + 1, w) / (k w^m)",
     .how = "Scale to the derivative of the incomplete gamma function",
     .example = "exp(a*x)*(c + d*x)^m"},
};

RULE_FAMILY(exponential_linear);
