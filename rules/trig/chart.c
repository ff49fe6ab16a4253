/* Functions of one linear angle: reductions and substitutions in t = sin, cos, tan, cot, sec or csc. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "trig/power-of-sum",
     .match = "v^p w",
     .when = "has(v, trig, hyperbolic) && integer(p) && p != 1 && p != -1 && is_sum(v) && is_sum(w)"
             " && one_angle(v) && in_proportion(w, diff(v))",
     .result = "ratio(w, diff(v)) v^(p+1) / (p+1)",
     .how = "Substitute the sum, whose derivative is the other factor",
     .example = "(cos(x) - sin(x))*(sin(x) + cos(x))^5"},

    {.id = "trig/root-of-tangent",
     .match = "u? (a + b F{tan,cot}(e? + f x))^p",
     .when = "!integer(p) && has_chart(v) && is(t, tan, cot) && chart_is_exact(v) && a^2 + b^2 != 0"
             " && !(numeric(a, b) && rational_in_trig(u)) && !polynomial(chart_image(v) / (a + b x)^p)",
     .let = "v = u (a + b F)^p; t = chart_variable(v)",
     .result = "chart_constant(v) subst(int(apart(chart_image(v) (1 + x^2) / ((1 + I x) (1 - I x)))), t)",
     .how = "Substitute the tangent, and split 1 + t^2 into linear factors",
     .example = "sqrt(a + b*tan(x))"},

    {.id = "trig/even-binomial-pole",
     .match = "1/(a + b F{sin,cos,sinh,cosh}(e? + f x)^n)",
     .when = "even(n) && 4 < n < 24",
     .let = "r = rt(a, n/2); s = rt(-b, n/2)",
     .result = "2 r / (a n) sum(k, 1, n/2, int(1/(r - (-1)^(4 k / n) s F^2)))",
     .how = "Split the binomial into quadratic factors",
     .example = "1/(a + b*sin(x)^6)"},

    {.id = "trig/substitute-and-expand",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && rational_in_trig(u) && !is_monomial(u) && has_chart(u)"
             " && chart_is_exact(u) && !linear_poles(v) && is_sum(w)",
     .let = "v = chart_image(u); w = apart(v)",
     .result = "subst(int(w), chart_variable(u))",
     .how = "Substitute the function whose derivative is a factor, and expand in partial fractions",
     .example = "(sin(x)^2 + tan(x))^3"},

    {.id = "trig/substitute",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && has_chart(u) && chart_is_exact(u)",
     .result = "chart_constant(u) subst(int(chart_image(u)), chart_variable(u))",
     .how = "Substitute the function whose derivative is a factor",
     .example = "sin(x)^3*cos(x)^4"},

    {.id = "trig/series",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && has_chart(u)",
     .result = "by_series(u)",
     .how = "Integrate the binomial series",
     .example = "sin(x)^n"},

    {.id = "trig/reduce",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && has_chart(u) && chart_is_reducible(u)",
     .result = "chart_integrated(u) + int(chart_remainder(u))",
     .how = "Reduce the powers by Hermite's method",
     .example = "(A + B*cos(x))/(a + b*cos(x))^2"},

    {.id = "trig/conic",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && has(u, radical) && has_chart(u)",
     .result = "by_conic(u)",
     .how = "Substitute a root that makes the integrand rational",
     .example = "1/sqrt(a + a*sin(x))"},

    {.id = "trig/respell",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && has_chart(u) && !same(u, v)",
     .let = "v = respelled(u)",
     .result = "respelled_constant(u) int(v)",
     .how = "Write the roots in one function, with a piecewise constant factor",
     .example = "sqrt(b*sec(x))"},

    {.id = "trig/quadratic-pole",
     .match = "u? / (a + b? F{sin,cos,sinh,cosh}(e? + f x) + c F{sin,cos,sinh,cosh}(e? + f x)^2)",
     .when = "has_chart(v) && same(chart_variable(v), F) && chart_has_square_roots(v) && (b != 0 && !(b^2 < 4 a c)"
             " || !rational_in_trig(u))",
     .let = "v = u / (a + b F + c F^2); q = rt(b^2 - 4 a c, 2)",
     .result = "2 c / q (int(u / (b - q + 2 c F)) - int(u / (b + q + 2 c F)))",
     .how = "Split the quadratic into linear factors",
     .example = "1/(a + b*sin(x) + c*sin(x)^2)"},

    {.id = "trig/binomial-pole",
     .match = "u? / (a + b F{sin,cos,sinh,cosh}(e? + f x)^n)",
     .when = "odd(n) && 2 < n < 12 && has_chart(u / (a + b F^n))",
     .let = "r = rt(a, n); s = rt(b, n)",
     .result = "r / (a n) sum(k, 0, n - 1, int(u / (r + (-1)^(2 k / n) s F)))",
     .how = "Split the binomial into linear factors",
     .example = "1/(a + b*sin(x)^3)"},

    {.id = "trig/conjugate",
     .match = "u (a + b F{sin,cos,tan,cot,sec,csc,sinh,cosh,tanh,coth,sech,csch}(e? + f x))^n",
     .when = "negint(n) && has_chart(u) && one_angle(v) && !rational_in_trig(u) && (!has_chart(v)"
             " || is_monomial(u) && !chart_has_square_roots(v))",
     .let = "v = u (a + b F)^n",
     .result = "int(distribute(u (a^2 - b^2 F^2)^n, expand((a - b F)^(-n))))",
     .how = "Multiply above and below by the conjugate",
     .example = "sqrt(cos(x))/(a + b*sin(x))"},

    {.id = "trig/substitute-with-step",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && has_chart(u) && !rational_in_trig(u) && !chart_is_hopeless(u)",
     .result = "chart_constant(u) subst(int(chart_image(u)), chart_variable(u))",
     .how = "Substitute a function of the angle, with a piecewise constant factor",
     .example = "sqrt(a + b*sec(x))"},

    {.id = "trig/substitute-inside",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && one_angle(u) && !has_chart(u)",
     .result = "by_any_chart(u)",
     .how = "Substitute the function whose derivative is a factor",
     .example = "cos(x)/(1 + sqrt(sin(x)))"},

    {.id = "trig/inner-function",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && one_angle(u) && !has_chart(u)",
     .result = "by_inner_function(u)",
     .how = "Substitute a part whose derivative is a factor",
     .example = "(cos(x) + sec(x)^2)*sqrt(1 + sin(x) + tan(x))"},

    {.id = "trig/multiply-out",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && one_angle(u) && !has_chart(u) && is_sum(v) && (has_chart(den(u))"
             " || free(den(u)))",
     .let = "v = expand(u)",
     .result = "int(v)",
     .how = "Multiply out the numerator",
     .example = "(1 + cos(x) + sin(x))^2/(a + b*cos(x))"},

    {.id = "trig/symmetric",
     .match = "u",
     .when = "has(u, trig) && rational_in_trig(u) && (has_chart(w * (2 + sin(x))) || has_chart(w * (2 + cos(x))))",
     .let = "v = turn_by_eighth(u); w = den(v); t = angle(u)",
     .result = "subst(int(v), t - pi/4) / diff(t)",
     .how = "Turn the angle by an eighth, which makes a symmetric denominator even",
     .example = "1/(sin(x)^3 + cos(x)^3)",
     .rival = true},

    {.id = "trig/half-angle",
     .match = "u",
     .when = "has(u, trig, hyperbolic) && rational_in_trig(u)",
     .result = "by_half_angle(u)",
     .how = "Substitute the tangent of half the angle",
     .example = "1/((2 + sin(x))*(3 + cos(x)))",
     .rival = true},
};

RULE_FAMILY(trig_chart);
