/* Taking apart the factor beside a logarithm, or the logarithm itself. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "logarithm/radicand-to-asinh",
     .match = "(a? + b log(v))^p / sqrt(d + e x^2)",
     .when = "p == 1 && degree(log_core(v)) == 1",
     .let = "s = rt(if(pos(e/d), e/d, -e/d), 2); t = if(pos(e/d), asinh(s x), asin(s x))",
     .result = "sqrt(1 + e x^2 / d) / (s sqrt(d + e x^2)) (t (a + b log(v)) - b int(t short_diff(log(v))))",
     .how = "Integrate by parts",
     .example = "log(x)/sqrt(1 + x^2)"},

    {.id = "logarithm/over-quadratic",
     .match = "(a? + b log(v)) / (d + e x^2)",
     .when = "polynomial(together(short_diff(log(v)) x (d + e x^2)))",
     .let = "t = antiderivative(1/(d + e x^2))",
     .result = "t (a + b log(v)) - b int(spread(t, apart(short_diff(log(v)))))",
     .how = "Integrate by parts",
     .example = "log(x)/(1 + x^2)"},

    {.id = "logarithm/over-linear",
     .match = "(a? + b F{log,atan,acot,atanh,acoth}(v)) / (f? + g x)",
     .when = "!is_mobius(if(is(F, log), log_core(v), v)) && rational_function(short_diff(F(v)))",
     .result = "(a + b F(v)) log(f + g x) / g - b/g int(distribute(log(f + g x), split_poles(short_diff(F(v)))))",
     .how = "Integrate by parts",
     .example = "log(1 + x^2)/(2 + x)"},

    {.id = "logarithm/power-of-monomial",
     .match = "(f x)^m u",
     .when = "f != 1 && has(u, log) && !integer(m)",
     .result = "(f x)^m / x^m int(x^m u)",
     .how = "Take out a piecewise constant",
     .example = "(f*x)^(m - 1)*log(x)^2/(1 + x^m)"},

    {.id = "logarithm/split-poles",
     .match = "u",
     .when = "has(u, log, polylog) && rational_function(g) && is_sum(v)",
     .let = "g = algebraic_factor(u); v = if(is_sum(apart(g)), apart(g), split_poles(g))",
     .result = "int(distribute(u / g, v))",
     .how = "Expand in partial fractions with linear denominators",
     .example = "log(1 + x)/(2 - x^2)"},

    {.id = "logarithm/polarise",
     .match = "(a? + b log(v)) (c? + d log(w)) / (f? + g x)",
     .when = "degree(y) == 1 && degree(z) == 1 && !in_proportion(y, z) && !in_proportion(y, f + g x)"
             " && !in_proportion(z, f + g x)",
     .let = "y = log_core(v); z = log_core(w); m = b log_order(v); n = d log_order(w); s = (a + b log(v)) / m;"
            " t = (c + d log(w)) / n; k = new_constant(s t / (f + g x))",
     .result = "m n / 2 (int(s^2 / (f + g x)) + int(t^2 / (f + g x)) - restore(antiderivative((k"
               " + log(y/z))^2 / (f + g x)), k, s - t - log(y/z)))",
     .how = "Write the product by squares;"
            " the difference is the logarithm of a quotient, up to a piecewise constant",
     .example = "log(1 + x)*log(2 + x)/x"},

    {.id = "logarithm/of-product",
     .match = "u? (a? + b log(v))^p",
     .when = "posint(p) && rational_function(algebraic_factor(u), short_diff(log(v))) && is_sum(t)",
     .let = "t = log_terms(v); k = new_constant(u (a + b log(v)))",
     .result = "restore(antiderivative(distribute(u, expand((k + b t)^p))), k, a + b log(v) - distribute(b, t))",
     .how = "Write the logarithm of a product as a sum, and a piecewise constant",
     .example = "log(x*(1 + x))^2/(2 + x)"},
};

RULE_FAMILY(logarithm_splitting);
