/* Exponentials of inverse functions. exp(n atanh(z)) is (1 + z)^(n/2) / (1 - z)^(n/2), and atan(y) is -I atanh(I y). */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "inverse-exponential/rational",
     .match = "u? exp(n F{atanh,acoth,atan,acot}(v))",
     .when = "even(k)",
     .let = "k = if(is(F, atan, acot), -I n, n); z = if(is(F, atan), I v, if(is(F, acot), -I v, v));"
            " s = if(is(F, atanh, atan), 1, -1)",
     .result = "int(u (1 + z)^(k/2) / (s - s z)^(k/2))",
     .how = "Write the exponential as a rational function",
     .example = "x*exp(2*atanh(a*x))"},

    {.id = "inverse-exponential/hyperexponential",
     .match = "u? exp(n F{atanh,acoth,atan,acot}(v))",
     .when = "!rational(if(is(F, atan, acot), I n, n))",
     .result = "hyperexponential(u exp(n F(v)))",
     .how = "Find an antiderivative that is a rational multiple of the integrand",
     .example = "exp(atan(x))/(1 + x^2)^(3/2)"},

    {.id = "inverse-exponential/algebraic",
     .match = "u? exp(n F{atanh,acoth,atan,acot}(v))",
     .when = "degree(v) == 1",
     .result = "aligned_scale(u, F(v)) int(aligned(u, F(v), if(is(F, atan, acot), -I n, n) / 2))",
     .how = "Write the exponential as a quotient of powers, and merge it with the like factors",
     .example = "x*exp(atanh(a*x))"},

    {.id = "inverse-exponential/of-anything",
     .match = "u? exp(n F{atanh,acoth,atan,acot}(v))",
     .when = "!polynomial(v) || degree(v) > 1",
     .let = "k = if(is(F, atan, acot), -I n, n); z = if(is(F, atan, acot), I, 1) if(is(F, atanh, atan), v, 1/v)",
     .result = "int(u (1 + z)^(k/2) / (1 - z)^(k/2))",
     .how = "Write the exponential as a quotient of powers",
     .example = "exp(atanh(1/x))"},

    {.id = "inverse-exponential/hyperbolic",
     .match = "u? exp(n F{asinh,acosh,asech,acsch}(v))",
     .when = "integer(n) && (is(F, asech, acsch) || !polynomial(u) || !polynomial(v) || degree(v) > 1)",
     .let = "s = if(n > 0, 1, -1)",
     .result = "int(distribute(u, expand((cosh(F(v)) + s sinh(F(v)))^(s n))))",
     .how = "Write the exponential as the sum of cosh and sinh, which are algebraic",
     .example = "x*exp(acsch(x))"},
};

RULE_FAMILY(inverse_exponential);
