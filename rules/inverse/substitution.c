/* Substituting an inverse function, or writing it by logarithms. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "inverse/over-its-argument",
     .match = "u (a? + b F{atan,acot,atanh,acoth}(v))",
     .when = "in_proportion(u, rate(v))",
     .let = "s = if(is(F, atan, acot), I, 1); z = if(is(F, atan, atanh), s v, s / v);"
            " k = if(is(F, atan, atanh), b, -b) ratio(u, rate(v)) / (2 s)",
     .result = "a int(u) + k polylog(2, z) - k polylog(2, -z)",
     .how = "Write the inverse tangent as a difference of logarithms, which give dilogarithms",
     .example = "atan(c*x)/x"},

    {.id = "inverse/split-poles",
     .match = "u? (a? + b F{inverse}(v))^p / (d + e x^2)",
     .when = "posint(p) && degree(v) == 1 && rational_function(u) && !is_branch_factor(d + e x^2, F(v))",
     .result = "int(distribute((a + b F(v))^p, split_poles(u / (d + e x^2))))",
     .how = "Expand in partial fractions with linear denominators",
     .example = "asin(x)/(2 - x^2)"},

    {.id = "inverse/substitution",
     .match = "u",
     .when = "has(u, inverse) && !has(g, inverse)",
     .let = "t = inverse_in(u); k = aligned_scale(u, t); g = before_inverse(if(free(k), u, aligned(u, t, 0)), t)",
     .result = "if(free(k), 1, k) subst(int(g), t)",
     .how = "Substitute the inverse function",
     .example = "x/asin(x)"},
};

RULE_FAMILY(inverse_substitution);
