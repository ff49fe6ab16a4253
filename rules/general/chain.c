/* The chain rule, read backwards. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "general/inner-function",
     .match = "u",
     .when = "!rational_function(u)",
     .result = "by_inner_function(u)",
     .how = "Substitute a part of the integrand whose derivative is a factor",
     .example = "(1 + exp(x))*sqrt(x + exp(x))"},

    {.id = "general/piecewise-linear",
     .match = "u",
     .when = "has(u, inverse) && has(t, trig, hyperbolic) && short_diff(k) == 0",
     .let = "t = inverse_in(u); k = short_diff(t)",
     .result = "subst(int(function_of(u, t)), t) / k",
     .how = "Substitute the inverse function, whose derivative is piecewise constant",
     .example = "sqrt(1 - asin(sin(x))^2)"},

    {.id = "parts/differentiate-primitive",
     .match = "u (a? + b F{log,inverse,erf,erfc,erfi,fresnel_s,fresnel_c}(v))^p",
     .when = "posint(p) && !(is(F, log) && has(v, radical) && rational_function(u))"
             " && !rational_function(u, short_diff(F(v))) && (p == 1 || has(u, primitive)) && algebraic_arguments(u t)"
             " && algebraic_arguments(w) && !has(w, elliptic_f, elliptic_e, elliptic_pi, appell_f1, rootsum)"
             " && (!has(w, hyp2f1, hyper) || rational_function(short_diff(t))) && k != -1",
     .let = "t = (a + b F(v))^p; w = antiderivative(u); r = spread(w, short_diff(t)); k = share(r, u t)",
     .result = "w t / (1 + k) - int(r - k u t) / (1 + k)",
     .how = "Integrate by parts; where the integral comes back, solve for it",
     .example = "log(x)/(x*sqrt(1 + x^2))"},

};

RULE_FAMILY(general_chain);
