/* Integration by parts that differentiates the logarithms, inverse functions and special functions. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "primitive/parts",
     .match = "u",
     .when = "has(u, primitive) && !free(t) && !has(g, primitive) && !free(w)",
     .let = "t = primitive_factors(u); g = u / t; v = antiderivative(g); w = plain_terms(v); y = cancelling(w, t)",
     .result = "y t - int(spread(y, short_diff(t))) + if(same(v, w), 0, int(t together(if(algebraic(g), g"
               " - short_diff(w), short_diff(v - w)))))",
     .how = "Integrate by parts, as far as the other factor has an integral without logarithms and their kin",
     .example = "x^2*atan(x)"},

    {.id = "primitive/parts-raising-power",
     .match = "u (a? + b F{primitive}(v))^p",
     .when =
         "posint(p) && !free(t) && has(u, primitive) && !has(short_diff(t), polylog)"
         " && in_proportion(u / t, short_diff(F(v))) && (p > 1 || !has(short_diff(t), primitive) || has(t, polylog))",
     .let = "t = primitive_factors(u); w = ratio(u / t, short_diff(F(v))) / (b (p+1)) (a + b F(v))^(p+1)",
     .result = "t w - int(spread(short_diff(t), w))",
     .how = "Integrate by parts to raise the power whose derivative is a factor",
     .example = "log(x)^2*log(2 + x)/x"},

    {.id = "primitive/power-substitution",
     .match = "x^m? u",
     .when = "has(u, primitive) && integer((m + 1) / common_power(u))",
     .let = "y = x^m u; k = inner_power(y)",
     .result = "subst(int(deflate(x^(1-k) y, k)), x^k) / k",
     .how = "Substitute a power of the variable",
     .example = "log(1 + x^2)^2/x"},

    {.id = "primitive/reciprocal",
     .match = "u? (a? + b F{inverse}(c x^n))^p",
     .when = "n < 0 && only_reciprocals(u (a + b F(c x^n))^p)",
     .result = "subst(int(pull_back(u (a + b F(c x^n))^p, 1/x)), 1/x)",
     .how = "Substitute the reciprocal of the variable",
     .example = "asinh(2/x)/x"},
};

RULE_FAMILY(primitive_parts);
