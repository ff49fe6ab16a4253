/* The exponential, logarithmic, sine and cosine integrals. */
#include "functions/record.h"

#include ARB_HEADER(acb_hypgeom.h)

/* z^(n-1) gamma(1 - n, z) */
static void expint_ball(acb_t result, const acb_t n, const acb_t z, slong bits) {
    if (acb_contains_zero(z)) {
        acb_hypgeom_expint(result, n, z, bits);
        return;
    }
    acb_t t;
    acb_init(t);
    ball_one_minus(t, n, (Precision){bits, false});
    gamma_upper_ball(result, t, z, bits);
    acb_neg(t, t);
    acb_pow(t, z, t, bits);
    acb_mul(result, result, t, bits);
    acb_clear(t);
}

ENCLOSURE(ei, acb_hypgeom_ei(r, z, bits))
ENCLOSURE(expint, expint_ball(r, z, z + 1, bits))
ENCLOSURE(li, acb_hypgeom_li(r, z, 0, bits))
ENCLOSURE(si, acb_hypgeom_si(r, z, bits))
ENCLOSURE(ci, acb_hypgeom_ci(r, z, bits))
ENCLOSURE(shi, acb_hypgeom_shi(r, z, bits))
ENCLOSURE(chi, acb_hypgeom_chi(r, z, bits))

// clang-format off
FUNCTION(EI) = {
    .arity = 1, .function_class = CLASS_SPECIAL, .heads = HEADS_PRIMITIVE,
    .plain = "Ei", .mathematica = "ExpIntegralEi", .sympy = "Ei", .maxima = "expintegral_ei",
    .latex = "\\operatorname{Ei}",
    .derivatives = "exp(#1)/#1",
    .cuts = "#1",
    .near = {{GOES_TO_TROUBLE, "(log(#1) - log(1/#1))/2 - log(-#1) - gamma(0, -#1)"}},
    .enclose = enclose_ei,
    .routine = ROUTINE(COMPLEX(1, z_ei)),
};

FUNCTION(EXPINT) = {
    .arity = 2, .function_class = CLASS_SPECIAL, .heads = HEADS_PRIMITIVE,
    .plain = "expint", .mathematica = "ExpIntegralE", .sympy = "expint", .maxima = "expintegral_e", .latex = "E",
    .forms = {.latex = "E_{#1}\\left(#2\\right)", .mathml = "<msub><mi>E</mi>#1</msub>" MATHML_OPEN "#2" MATHML_CLOSE},
    .definition = "#2^(#1 - 1)*gamma(1 - #1, #2)",
    .derivatives = ";-expint(#1-1,#2)",
    .cuts = "#2",
    .near = {{GOES_TO_TROUBLE, "#2^(#1 - 1)*gamma(1 - #1, #2)"}},
    .orders = 1,
    .enclose = enclose_expint,
    .routine = ROUTINE(COMPLEX(2, z_expint)),
};

FUNCTION(LI) = {
    .arity = 1, .function_class = CLASS_SPECIAL, .heads = HEADS_PRIMITIVE,
    .plain = "li", .mathematica = "LogIntegral", .sympy = "li", .maxima = "expintegral_li",
    .latex = "\\operatorname{li}",
    .definition = "Ei(log(#1))",
    .derivatives = "1/log(#1)",
    .cuts = "#1;log(#1)",
    .near = {{GOES_ANYWHERE, "Ei(log(#1))"}},
    .enclose = enclose_li,
    .routine = ROUTINE(COMPLEX(1, z_li)),
};

FUNCTION(SI) = {
    .arity = 1, .function_class = CLASS_SPECIAL, .parity = PARITY_ODD, .heads = HEADS_PRIMITIVE,
    .plain = "Si", .mathematica = "SinIntegral", .sympy = "Si", .maxima = "expintegral_si",
    .latex = "\\operatorname{Si}", .also = "sinint",
    .derivatives = "sin(#1)/#1",
    .near = {{GOES_TO_ZERO, "#1*hyper([1/2], [3/2, 3/2], -#1^2/4)"},
              {GOES_TO_INFINITY, "#9*(gamma(0, -#9*#1) - gamma(0, #9*#1) + log(-#9*#1) - log(#9*#1))/2"}},
    .oscillates = true,
    .enclose = enclose_si,
    .routine = ROUTINE(COMPLEX(1, z_si)),
};

FUNCTION(CI) = {
    .arity = 1, .function_class = CLASS_SPECIAL, .heads = HEADS_PRIMITIVE,
    .plain = "Ci", .mathematica = "CosIntegral", .sympy = "Ci", .maxima = "expintegral_ci",
    .latex = "\\operatorname{Ci}", .also = "cosint",
    .derivatives = "cos(#1)/#1",
    .cuts = "#1",
    .near = {{GOES_TO_TROUBLE, "log(#1) - (gamma(0, -#9*#1) + gamma(0, #9*#1) + log(-#9*#1) + log(#9*#1))/2"}},
    .oscillates = true,
    .enclose = enclose_ci,
    .routine = ROUTINE(COMPLEX(1, z_ci)),
};

FUNCTION(SHI) = {
    .arity = 1, .function_class = CLASS_SPECIAL, .parity = PARITY_ODD, .heads = HEADS_PRIMITIVE,
    .plain = "Shi", .mathematica = "SinhIntegral", .sympy = "Shi", .maxima = "expintegral_shi",
    .latex = "\\operatorname{Shi}",
    .definition = "-#9*Si(#9*#1)",
    .derivatives = "sinh(#1)/#1",
    .near = {{GOES_TO_ZERO | GOES_TO_INFINITY, "-#9*Si(#9*#1)"}},
    .enclose = enclose_shi,
    .routine = ROUTINE(COMPLEX(1, z_shi)),
};

FUNCTION(CHI) = {
    .arity = 1, .function_class = CLASS_SPECIAL, .heads = HEADS_PRIMITIVE,
    .plain = "Chi", .mathematica = "CoshIntegral", .sympy = "Chi", .maxima = "expintegral_chi",
    .latex = "\\operatorname{Chi}",
    .derivatives = "cosh(#1)/#1",
    .cuts = "#1",
    .near = {{GOES_TO_TROUBLE, "Ci(#9*#1) - log(#9*#1) + log(#1)"}},
    .enclose = enclose_chi,
    .routine = ROUTINE(COMPLEX(1, z_chi)),
};
// clang-format on
