/* The six circular and the six hyperbolic functions of a linear angle. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "trig/sine-or-cosine",
     .match = "F{sin,cos,sinh,cosh}(a? + b x)",
     .result = "-sigma(F) prime(F, a + b x) / b",
     .how = "The sine and the cosine are each other's derivatives, up to a sign",
     .example = "sin(a + b*x)"},

    {.id = "trig/tangent",
     .match = "F{tan,tanh}(a? + b x)",
     .result = "-sigma(F) log(cosine(F, a + b x)) / b",
     .how = "Substitute the cosine",
     .example = "tan(a + b*x)"},

    {.id = "trig/cotangent",
     .match = "F{cot,coth}(a? + b x)",
     .result = "log(sine(F, a + b x)) / b",
     .how = "Substitute the sine",
     .example = "cot(a + b*x)"},

    {.id = "trig/secant",
     .match = "F{sec,sech}(a? + b x)",
     .result = "if(sigma(F) > 0, atanh(sin(a + b x)), atan(sinh(a + b x))) / b",
     .how = "Substitute the sine",
     .example = "sec(a + b*x)"},

    {.id = "trig/cosecant",
     .match = "F{csc,csch}(a? + b x)",
     .result = "-atanh(cosine(F, a + b x)) / b",
     .how = "Substitute the cosine",
     .example = "csc(a + b*x)"},

    {.id = "trig/sinc",
     .match = "u? sinc(v)^n",
     .result = "int(u (sin(v)/v)^n)",
     .how = "Write the cardinal sine as a quotient",
     .example = "x*sinc(a*x)^2"},

    {.id = "trig/power-of-sine-or-cosine",
     .match = "F{sin,cos,sinh,cosh}(a? + b x)^n",
     .when = "even(n) && n > 0",
     .result = "-sigma(F) F^(n-1) prime(F, a + b x) / (b n) + amplitude(F)^2 (n-1) / n int(F^(n-2))",
     .how = "Integrate by parts to lower the power by two",
     .example = "sin(a + b*x)^4"},
};

RULE_FAMILY(trig_table);
