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

    {.id = "inverse/hypergeometric",
     .match = "(f x)^m u (a? + b F{asin,acos,asinh,acosh}(c x))",
     .when = "!integer(m) && in_proportion(u, diff(F(c x)))",
     .let = "w = if(is(F, asinh), -c^2, c^2) x^2; s = sqrt(1 - w) u;"
            " k = together(u^2 (1 - w)) / ratio(u, diff(F(c x)))",
     .result = "s (f x)^(m+1) (a + b F(c x)) hyp2f1(1/2, (m+1) / 2, (m+3) / 2, w) / (f (m+1))"
               " - b k (f x)^(m+2) hyper(list(1, 1 + m/2, 1 + m/2), list(3/2 + m/2, 2 + m/2), w) / (f^2 (m+1) (m+2))",
     .how = "Integrate by parts, and integrate the power series of what remains",
     .example = "x^m*asin(x)/sqrt(1 - x^2)"},

    {.id = "inverse/toward-hypergeometric",
     .match = "(f x)^m u (a? + b F{asin,acos,asinh,acosh}(c x))",
     .when = "!integer(m) && half(p) && p != -1/2",
     .let = "q = 1 - if(is(F, asinh), -c^2, c^2) x^2; p = ratio(rate(u), rate(q)); t = a + b F(c x);"
            " k = if(p > 0, m + 2 p + 1, -2 (p + 1));"
            " w = if(p > 0, u, aligned_scale(u q, F(c x)) aligned(u q, F(c x), 0)); v = (f x)^(m+1) w / (f k)",
     .result = "v t - int(v short_diff(t))"
               " + if(p > 0, 2 p / k int((f x)^m aligned_scale(u / q, F(c x)) aligned(u / q, F(c x), 0) t), -(m + 2"
               " p + 3) / k int((f x)^m w t))",
     .how = "Integrate by parts to move the power of the root toward -1/2",
     .example = "x^m*sqrt(1 - x^2)*asin(x)"},

    {.id = "inverse/split-poles",
     .match = "u? (a? + b F{inverse}(v))^p Q^n",
     .when = "n == -1 && posint(p) && degree(Q) > 1 && degree(v) == 1 && rational_function(u)"
             " && !is_branch_factor(Q, F(v)) && is_sum(g)",
     .let = "w = u / Q; g = if(is(F, asec, acsc, asech, acsch)"
            " && coeff(v, 0) == 0, distribute(1/x^2, at(split_poles(at(w, 1/x) / x^2), 1/x)), split_poles(w))",
     .result = "int(distribute((a + b F(v))^p, g))",
     .how = "Expand in partial fractions with linear denominators",
     .example = "asin(x)/(2 - x^2)"},

    {.id = "inverse/split-poles-for-parts",
     .match = "u (a? + b F{atan,acot,atanh,acoth}(v))",
     .when = "rational_function(u, v) && !is_mobius(v) && is_sum(w) && !(common_power(u x v) > 1)",
     .let = "w = split_poles(u)",
     .result = "int(distribute(a + b F(v), w))",
     .how = "Expand in partial fractions with linear denominators",
     .example = "atanh(x^2)/(4 - x^2)"},

    {.id = "inverse/half-angle",
     .match = "(a? + b F{asin,acos,asinh,acosh}(c + d x^2))^p",
     .when = "c^2 == if(is(F, asinh), -1, 1)",
     .let = "t = F(c + d x^2); h = if(is(F, asin), cos(x/2) - c sin(x/2), if(is(F, asinh), cosh(x/2)"
            " + c sinh(x/2), if(is(F, acos), if(c == 1, sin(x/2), cos(x/2)), if(c == 1, sinh(x/2), cosh(x/2)))))",
     .result = "x / at(h, t) subst(int(distribute((a + b x)^p, diff(h))), t)",
     .how = "Substitute the inverse function; x is a function of half of it, times a piecewise constant",
     .example = "1/asin(1 + x^2)"},

    {.id = "inverse/substitution",
     .match = "u",
     .when = "has(u, inverse) && !has(g, inverse) && (polynomial(algebraic_factor(g)) || free(h)"
             " || wave_polynomial(h) || is_exponential(den(together(to_exponentials(h)))))",
     .let = "t = inverse_in(u); k = aligned_scale(u, t); g = before_inverse(if(free(k), u, aligned(u, t, 0)), t);"
            " h = trig_factors(g)",
     .result = "if(free(k), 1, k) subst(int(g), t)",
     .how = "Substitute the inverse function",
     .example = "x/asin(x)"},
};

RULE_FAMILY(inverse_substitution);
