/* Several angles, and products with other functions of x. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "trig/tangent-times-double",
     .match = "u? (a tan(v) tan(w))^p",
     .when = "!integer(p) && expand(w - 2 v) == 0",
     .result = "int(u (a sec(w) - a)^p)",
     .how = "Use tan(z) tan(2 z) = sec(2 z) - 1",
     .example = "sqrt(tan(x)*tan(2*x))"},

    {.id = "trig/double-angle",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && is_monomial(u) && !one_angle(u) && is_monomial(v) && !same(u, v)",
     .let = "v = to_one_angle(u)",
     .result = "int(v)",
     .how = "Use the formula for the sine of twice an angle",
     .example = "sin(x)^3*sin(2*x)^2"},

    {.id = "trig/scaled-power",
     .match = "(c x)^m u",
     .when = "has(u, trig, hyperbolic) && c != 1 && !linear_angles(u)",
     .result = "(c x)^m / x^m int(x^m u)",
     .how = "Take the constant out of the power, with a piecewise constant factor",
     .example = "(e*x)^m*sin(a + b*x^2)"},

    {.id = "trig/power-substitution",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && !linear_angles(u)",
     .let = "k = inner_power(u)",
     .result = "subst(int(deflate(x^(1-k) u, k)), x^k) / k",
     .how = "Substitute a power of x",
     .example = "x*sin(x^2)^3*cos(x^2)"},

    {.id = "trig/product-to-sum",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && !free(v) && !has(u/v, trig, hyperbolic) && (is_sum(w) || !same(v, w))",
     .let = "v = trig_factors(u); w = product_to_sum(v)",
     .result = "int(distribute(u/v, w))",
     .how = "Turn the product of sines and cosines into a sum",
     .example = "x*sin(x)*cos(3*x)"},

    {.id = "trig/exponential-times-wave",
     .match = "u? g^v F{sin,cos,sinh,cosh}(w)",
     .when = "polynomial(v, w) && degree(v) <= 2 && degree(w) <= 2 && algebraic(u)",
     .result = "int(to_exponentials(u g^v F))",
     .how = "Use Euler's formula",
     .example = "exp(x^2)*sin(a + b*x)"},

    {.id = "trig/square-below",
     .match = "u / (a x F{sin,cos,sinh,cosh}(f x) + b G{sin,cos,sinh,cosh}(f x))^2",
     .when = "!is_sum(diff(v)) && is_monomial(t) && polynomial(den(g) / t)",
     .let = "v = a x F + b G; w = replace(replace(u, compact(1/F, F), 1/F), compact(1/G, G), 1/G) / diff(v);"
            " g = together(diff(w) / v); t = trig_factors(den(g))",
     .result = "-w / v + int(g)",
     .how = "Integrate by parts, with the derivative of the base as a factor",
     .example = "x^2/(x*sin(x) + cos(x))^2"},

    {.id = "trig/mixed-denominator",
     .match = "u? v^n",
     .when = "has(v, trig, hyperbolic) && negint(n) && is_sum(v) && free(trig_factors(v))",
     .result = "by_risch(u v^n)",
     .how = "Use the Risch algorithm, which finds what cancels in such a denominator",
     .example = "(1 + cos(x))/(x + sin(x))^2"},

    {.id = "trig/one-angle",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && !one_angle(u) && !same(u, v)",
     .let = "v = to_one_angle(u)",
     .result = "int(v)",
     .how = "Use the addition formulas, so that one angle is left",
     .example = "sin(x)/cos(3*x)"},

    {.id = "trig/parts",
     .match = "P u",
     .when = "has(u, trig, hyperbolic) && has_chart(u) && !wave_polynomial(u) && (free(w) || rational_in_trig(u))",
     .let = "v = chart_integrated(u); w = chart_remainder(u)",
     .result = "P v - int(diff(P) v) + int(P to_exponentials(w))",
     .how = "Integrate by parts what Hermite's method integrates, and write the rest in exponentials",
     .example = "x*tan(x)^2"},

    {.id = "trig/respell-factor",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && !free(u/v) && !wave_polynomial(v) && has_chart(v) && (wave_polynomial(w)"
             " || rational_in_trig(w) && !rational_in_trig(v))",
     .let = "v = trig_factors(u); w = respelled(v)",
     .result = "respelled_constant(v) int(u/v w)",
     .how = "Cancel within the circular factor, and take out roots as a piecewise constant",
     .example = "sqrt(a*sin(x)^2)/x"},

    {.id = "trig/root-to-half-angle",
     .match = "u (a + b F{sin,cos,sinh,cosh}(e? + f x))^p",
     .when = "half(p) && a^2 == b^2 amplitude(F)^2 && !one_angle(u F)",
     .let = "t = expand(phase(F) / (2 iota(F))); s = if(a == b amplitude(F), 1, sigma(F));"
            " v = if(a == b amplitude(F), cosine(F, t), sine(F, t))",
     .result = "(2 s a)^(p - 1/2) sqrt(a + b F) / v int(u v^(2 p))",
     .how = "Halve the angle, with a piecewise constant factor",
     .example = "sqrt(a + a*cos(x))/x"},

    {.id = "trig/exponential-and-root",
     .match = "u F{sin,cos,sec,csc,sinh,cosh,sech,csch}(e? + f x)^n",
     .when = "!integer(n) && (is_exponential(u) || wave_polynomial(u) && same(u, trig_factors(u))"
             " && linear_angles(u) && !one_angle(u F))",
     .let = "t = I (e + f x) / iota(F); p = if(is(F, sec, csc, sech, csch), -n, n); v = exp(-p t) (1"
            " + if(is(F, cos, sec, cosh, sech), 1, -1) exp(2 t))^p",
     .result = "F^n / v int(distribute(v, to_exponentials(u)))",
     .how = "Use Euler's formula, with a piecewise constant factor",
     .example = "exp(a*x)*sin(x)^n"},

    {.id = "trig/exponential-times-fraction",
     .match = "g^(c? + d x) u",
     .when = "has(u, trig) && one_angle(u) && rational_in_trig(u) && !is_monomial(u)",
     .result = "by_risch(g^(c + d x) u)",
     .how = "Use the Risch algorithm, which finds what cancels in such a denominator",
     .example = "exp(x)*(1 + sin(x))/(1 + cos(x))"},

    {.id = "trig/exponential",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && has(u, exp) && has(u/v, exp) && !has(u/v, trig, hyperbolic)"
             " && rational_in_trig(v) && linear_angles(v)",
     .let = "v = trig_factors(u)",
     .result = "int(to_exponentials(u))",
     .how = "Use Euler's formula",
     .example = "exp(x)*sech(2*x)"},
};

RULE_FAMILY(trig_product);
