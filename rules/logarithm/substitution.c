/* Substituting a logarithm, or what it is the logarithm of. Here log(v) - n log(w) is piecewise constant. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "logarithm/li",
     .match = "1/log(v)",
     .when = "degree(v) == 1",
     .result = "li(v) / coeff(v, 1)",
     .how = "Scale to the derivative of the logarithmic integral",
     .example = "1/log(1 + x)"},

    {.id = "logarithm/two-of-one-argument",
     .match = "u? (a? + b log(v))^n (c? + d log(w))^p",
     .when = "posint(n) && !posint(p) && in_proportion(rate(v), rate(w))",
     .let = "t = c + d log(w); r = b ratio(rate(v), rate(w)) / d",
     .result = "sum(j, 0, n, choose(n, j) r^j (a + b log(v) - r t)^(n-j) int(u t^(p+j)))",
     .how = "Write one logarithm as a multiple of the other, plus a piecewise constant",
     .example = "log(2*x^n)/log(x)"},

    {.id = "logarithm/substitution",
     .match = "u",
     .when = "has(u, log) && !is_sum(u) && free(k) && !has(g, log)",
     .let = "t = logarithm_in(u); h = algebraic_factor(u) / short_diff(t); k = together(rate(h) / short_diff(t));"
            " g = function_of(u / algebraic_factor(u), t)",
     .result = "if(k == 0 && free(together(h)), together(h), h / exp(k t)) subst(int(exp(k x) g), t)",
     .how = "Substitute the logarithm; a power of its argument becomes an exponential",
     .example = "x^m/log(c*x^n)"},
};

RULE_FAMILY(logarithm_substitution);
