/* Powers of a logarithm, an inverse function or a special function, beside its derivative. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "primitive/power",
     .match = "u? (a? + b F{primitive}(v))^p",
     .when = "in_proportion(u, short_diff(F(v)))",
     .let = "w = a + b F(v)",
     .result = "ratio(u, short_diff(F(v))) / b if(p == -1, log(w), w^(p+1) / (p+1))",
     .how = "Substitute the function, and use the power rule",
     .example = "atan(x)^n/(1 + x^2)"},

    {.id = "primitive/power-with-step",
     .match = "u? (a? + b F{inverse,log}(v))^p",
     .when = "has(v, radical) && algebraic(u, v) && rate(k) == 0",
     .let = "w = a + b F(v); k = u / short_diff(F(v))",
     .result = "k / b if(p == -1, log(w), w^(p+1) / (p+1))",
     .how = "Substitute the function, whose derivative is a factor up to a piecewise constant",
     .example = "asin(sqrt(1 - x^2))/sqrt(1 - x^2)"},

    {.id = "primitive/polynomial-times-linear-growth",
     .match = "P (a? + b F{primitive}(v))^p",
     .when = "free(k) && (!integer(p) || p > degree(P) || degree(P) + p < 0)",
     .let = "k = b short_diff(F(v))",
     .result = "sum(j, 0, degree(P), (-1)^j nth_diff(P, j) (a"
               " + b F(v))^(p+j+1) / (k^(j+1) choose(p + j + 1, j + 1) factorial(j + 1)))",
     .how = "Integrate by parts until the polynomial is gone, since the derivative of the function is constant",
     .example = "x*sqrt(atanh(tanh(x)))"},

    {.id = "primitive/linear-growth",
     .match = "u (a? + b F{primitive}(v))^p",
     .when = "free(k) && !(posint(p) && (polynomial(u) || !rational_function(u)))",
     .let = "k = b short_diff(F(v)); c = new_constant(u (a + b F(v))^p)",
     .result = "restore(antiderivative(u (c + k x)^p), c, a + b F(v) - k x)",
     .how = "Write the function as a multiple of x plus a piecewise constant",
     .example = "1/(x*atanh(tanh(a + b*x)))"},

    {.id = "primitive/inner-linear",
     .match = "u? (a? + b F{inverse}(c + d x))^p",
     .when =
         "(p != 1 || is(F, asec, acsc, asech, acsch) || has(u, radical) && rational_function(u^2)"
         " && is_branch_factor(u^2, F(c + d x)) || !free(u) && in_proportion(rate(u), 1/(c + d x))) && !has_inner_linear(g)",
     .let = "y = u (a + b F(c + d x))^p; t = inner_linear(y); g = pull_back(y, t)",
     .result = "subst(int(g), t)",
     .how = "Substitute the argument of the inverse function",
     .example = "x*asin(1 + x)^2"},

    {.id = "primitive/reciprocal-of-linear",
     .match = "u? (a? + b F{inverse}(e / (c + d x)))^p",
     .when = "rational_function(u) && !has_inner_linear(g)",
     .let = "y = u (a + b F(e / (c + d x)))^p; t = inner_linear(y); g = pull_back(y, t)",
     .result = "subst(int(g), t)",
     .how = "Substitute the denominator of the argument",
     .example = "asin(2/(1 + x))"},

    {.id = "primitive/inner-power",
     .match = "x^m? (a? + b F{inverse}(c + d x^n))^p",
     .when = "n != 1 && m + 1 == n",
     .result = "subst(int((a + b F(c + d x))^p), x^n) / n",
     .how = "Substitute the power of the variable",
     .example = "x*asec(2 + x^2)"},

    {.id = "primitive/align-roots",
     .match = "u (a? + b F{asin,acos,asec,acsc,asinh,acosh,asech,acsch}(v))^p",
     .when = "degree(v) == 1 && (has(u, radical) || is(F, asin, acos, asinh) && !polynomial(u)) && !same(u, w)",
     .let = "w = aligned(u, F(v), 0)",
     .result = "aligned_scale(u, F(v)) int(w (a + b F(v))^p)",
     .how = "Write the roots as the derivative of the inverse function has them, and take out a piecewise"
            " constant",
     .example = "sqrt(d - d*x^2)*asin(x)"},

    {.id = "primitive/raise-p",
     .match = "u? (a? + b F{primitive}(v))^p",
     .when = "p < -1 && algebraic(u, short_diff(F(v))) && (is(F, log) && (free(h) || polynomial(u)"
             " || in_proportion(rate(h), short_diff(F(v)))) || is(F, inverse) && degree(v) == 1 && !(has(u, radical)"
             " && rational_function(short_diff(F(v)))) && (free(y) || wave_polynomial(y)))",
     .let = "y = before_inverse(u, F(v)); w = u / short_diff(F(v)); h = if(rational_function(w), factor(w), w);"
            " g = if(in_proportion(rate(h), short_diff(F(v))), ratio(rate(h), short_diff(F(v))) u, if(is(F, log)"
            " || !rational_function(h), short_diff(h), together(short_diff(h))))",
     .result = "h (a + b F(v))^(p+1) / (b (p+1)) - int(spread(g, (a + b F(v))^(p+1))) / (b (p+1))",
     .how = "Integrate by parts to raise p",
     .example = "x/asin(x)^2"},
};

RULE_FAMILY(primitive_power);
