/* Substitutions and rewritings that serve any integrand. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "general/power-substitution",
     .match = "u",
     .when = "!algebraic(u)",
     .let = "k = inner_power(u)",
     .result = "subst(int(deflate(x^(1-k) u, k)), x^k) / k",
     .how = "Substitute a power of x",
     .example = "x^3*exp(x^2)/(1 + exp(x^2))"},

    {.id = "general/power-of-monomial",
     .match = "x^m? u",
     .when = "!algebraic(u)",
     .let = "w = monomial_power_in(u); k = simp(x rate(w)); s = simp((m + 1) / k)",
     .result = "x^(m+1) / (k w^s) subst(int(x^(s-1) function_of(u, w)), w)",
     .how = "Substitute the power of a monomial; x is a power of it, times a piecewise constant",
     .example = "exp(a*sqrt(x^2))"},

    {.id = "general/inner-linear",
     .match = "u",
     .when = "(!algebraic(u) || !has(u, radical) || nested(u)) && !has_inner_linear(g)",
     .let = "t = inner_linear(u); g = pull_back(u, t)",
     .result = "subst(int(g), t)",
     .how = "Substitute the linear function",
     .example = "(1 + x)*lambert_w(1 + x)"},

    {.id = "general/reciprocal",
     .match = "u",
     .when = "(!algebraic(u) || nested(u)) && only_reciprocals(u)",
     .result = "subst(int(pull_back(u, 1/x)), 1/x)",
     .how = "Substitute 1/x",
     .example = "exp(1/x)*sin(1/x)/x^2"},

    {.id = "general/multiply-out",
     .match = "u",
     .when = "!algebraic(u) && is_sum(v)",
     .let = "v = expand(u)",
     .result = "int(v)",
     .how = "Multiply out",
     .example = "(x + sin(x))^2"},

    {.id = "general/root-substitution",
     .match = "u",
     .when = "has(u, radical) && !algebraic(u)",
     .let = "t = inner_root(u)",
     .result = "subst(int(pull_back(u, t)), t)",
     .how = "Substitute the root of a linear function, or of a quotient of two",
     .example = "x*cos(x)/sqrt(2 + x)"},

    {.id = "general/euler",
     .match = "u",
     .when = "has(u, radical) && !algebraic(u) && !has(u, inverse)",
     .result = "by_euler(u)",
     .how = "Use Euler's substitution",
     .example = "log(x + sqrt(1 + x^2))^n"},

    {.id = "general/partial-fractions",
     .match = "u",
     .when = "!same(u, v)",
     .let = "v = apart(u)",
     .result = "int(v)",
     .how = "Expand the rational factor in partial fractions",
     .example = "exp(x^2)*(1 + 2*x + x^2)/(x*(1 + x))"},

    {.id = "general/split-radicands",
     .match = "u",
     .when = "!algebraic(u)",
     .let = "v = split_roots(u)",
     .result = "u/v int(v)",
     .how = "Take a root of a product apart, with a piecewise constant factor",
     .example = "sqrt(x^2*log(x)^2)"},

    {.id = "general/together",
     .match = "u",
     .when = "!same(u, v)",
     .let = "v = factor(u)",
     .result = "int(v)",
     .how = "Put the integrand over one denominator, and factor it",
     .example = "polylog(2, 3*x)/(3*x - 1)"},

};

RULE_FAMILY(general_expansion);
