/* The logarithm of a quotient of linear functions w, where log(v) - n log(w) is piecewise constant. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "logarithm/mobius",
     .match = "u? (a? + b log(v))^p",
     .when = "rational_function(u) && !same(w, x) && (p != 1 && (!polynomial(w) || !posint(p) || polynomial(u))"
             " || !polynomial(w) && free(plain_terms(antiderivative(u)))) && is_mobius(w)",
     .let = "w = log_core(v); n = log_order(v); y = mobius_inverse(w);"
            " c = if(free(v / w^n), v / w^n, new_constant(u (a + b log(v))^p))",
     .result = "restore(at(antiderivative(factor(at(u, y) diff(y)) (a + b log(c x^n))^p), w), c, v / w^n)",
     .how = "Substitute the quotient of linear functions whose logarithm it is",
     .example = "log((1 + x)/(2 + x))^2/(1 + x)^2"},
};

RULE_FAMILY(primitive_mobius);
