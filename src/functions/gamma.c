/* The gamma function and its kin. */
#include "functions/record.h"

#include ARB_HEADER(acb.h)
#include ARB_HEADER(acb_hypgeom.h)

ENCLOSURE(gamma, acb_gamma(r, z, bits))
ENCLOSURE(gamma_upper, acb_hypgeom_gamma_upper(r, z, z + 1, 0, bits))
ENCLOSURE(log_gamma, acb_lgamma(r, z, bits))
ENCLOSURE(polygamma, acb_polygamma(r, z, z + 1, bits))

// clang-format off
FUNCTION(GAMMA) = {
    .arity = 1, .function_class = CLASS_SPECIAL,
    .plain = "gamma", .mathematica = "Gamma", .sympy = "gamma", .maxima = "gamma", .latex = "\\Gamma",
    .c = "tgamma",
    .derivatives = "gamma(#1)*polygamma(0,#1)",
    .poles = "sin(pi*#1)",
    .enclose = enclose_gamma,
};

FUNCTION(GAMMA_UPPER) = {
    .arity = 2, .function_class = CLASS_SPECIAL, .heads = HEADS_PRIMITIVE,
    .plain = "gamma", .mathematica = "Gamma", .sympy = "uppergamma", .maxima = "gamma_incomplete",
    .latex = "\\Gamma",
    .derivatives = ";-#2^(#1-1)*exp(-#2)",
    .cuts = "#2",
    .near = {{GOES_TO_INFINITY, "#2^(#1 - 1)*exp(-#2)*hyper([1, 1, 1 - #1], [1], -1/#2)"}},
    .orders = 1,
    .enclose = enclose_gamma_upper,
};

FUNCTION(LOG_GAMMA) = {
    .arity = 1, .function_class = CLASS_SPECIAL,
    .plain = "log_gamma", .mathematica = "LogGamma", .sympy = "loggamma", .maxima = "log_gamma",
    .latex = "\\operatorname{log\\Gamma}", .c = "lgamma",
    .forms = {.latex = "\\log\\Gamma\\left(#1\\right)", .mathml = "<mi>logΓ</mi>" MATHML_OPEN "#1" MATHML_CLOSE},
    .derivatives = "polygamma(0,#1)",
    .poles = "sin(pi*#1)", .cuts = "#1",
    .enclose = enclose_log_gamma,
};

FUNCTION(POLYGAMMA) = {
    .arity = 2, .function_class = CLASS_SPECIAL,
    .plain = "polygamma", .mathematica = "PolyGamma", .sympy = "polygamma", .maxima = "psi", .latex = "\\psi",
    .forms = {.maxima = "psi[1](2)", .latex = "\\psi^{(#1)}\\left(#2\\right)",
              .mathml = "<msup><mi>ψ</mi>" MATHML_OPEN "#1" MATHML_CLOSE "</msup>" MATHML_OPEN "#2" MATHML_CLOSE},
    .derivatives = ";polygamma(#1+1,#2)",
    .poles = "sin(pi*#2)", .cuts = "#2",
    .orders = 2,
    .enclose = enclose_polygamma,
};
// clang-format on
