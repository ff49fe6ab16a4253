/* The error functions and Fresnel's integrals. */
#include "functions/record.h"

#include ARB_HEADER(acb_hypgeom.h)

ENCLOSURE(erf, acb_hypgeom_erf(r, z, bits))
ENCLOSURE(erfc, acb_hypgeom_erfc(r, z, bits))
ENCLOSURE(erfi, acb_hypgeom_erfi(r, z, bits))
ENCLOSURE(fresnel_s, acb_hypgeom_fresnel(r, NULL, z, 1, bits))
ENCLOSURE(fresnel_c, acb_hypgeom_fresnel(NULL, r, z, 1, bits))

// clang-format off
FUNCTION(ERF) = {
    .arity = 1, .function_class = CLASS_SPECIAL, .parity = PARITY_ODD, .heads = HEADS_PRIMITIVE,
    .plain = "erf", .mathematica = "Erf", .sympy = "erf", .maxima = "erf", .latex = "\\operatorname{erf}",
    .derivatives = "2*exp(-#1^2)/sqrt(pi)",
    .near = {{GOES_TO_INFINITY, "sqrt(#1^2)/#1 - "
                   "exp(-#1^2)*hyper([1, 1, 1/2], [1], -1/#1^2)/(sqrt(pi)*#1)"}},
    .on_reals = KEEPS_SIGN,
    .enclose = enclose_erf,
    .routine = ROUTINE(COMPLEX(1, z_erf), REAL(1, erf)),
};

FUNCTION(ERFC) = {
    .arity = 1, .function_class = CLASS_SPECIAL, .heads = HEADS_PRIMITIVE,
    .plain = "erfc", .mathematica = "Erfc", .sympy = "erfc", .maxima = "erfc", .latex = "\\operatorname{erfc}",
    .definition = "1 - erf(#1)",
    .derivatives = "-2*exp(-#1^2)/sqrt(pi)",
    .near = {{GOES_TO_INFINITY, "1 - erf(#1)"}},
    .enclose = enclose_erfc,
    .routine = ROUTINE(COMPLEX(1, z_erfc), REAL(1, erfc)),
};

FUNCTION(ERFI) = {
    .arity = 1, .function_class = CLASS_SPECIAL, .parity = PARITY_ODD, .heads = HEADS_PRIMITIVE,
    .plain = "erfi", .mathematica = "Erfi", .sympy = "erfi", .maxima = "erfi", .latex = "\\operatorname{erfi}",
    .definition = "-#9*erf(#9*#1)",
    .derivatives = "2*exp(#1^2)/sqrt(pi)",
    .near = {{GOES_TO_INFINITY, "-#9*erf(#9*#1)"}},
    .on_reals = KEEPS_SIGN,
    .enclose = enclose_erfi,
    .routine = ROUTINE(COMPLEX(1, z_erfi)),
};

FUNCTION(FRESNEL_S) = {
    .arity = 1, .function_class = CLASS_SPECIAL, .parity = PARITY_ODD, .heads = HEADS_PRIMITIVE,
    .plain = "fresnel_s", .mathematica = "FresnelS", .sympy = "fresnels", .maxima = "fresnel_s", .latex = "S",
    .derivatives = "sin(pi*#1^2/2)",
    .near = {{GOES_TO_INFINITY, "((1 + #9)*erf((1 + #9)*sqrt(pi)*#1/2) + "
                   "(1 - #9)*erf((1 - #9)*sqrt(pi)*#1/2))/4"}},
    .oscillates = true,
    .enclose = enclose_fresnel_s,
    .routine = ROUTINE(COMPLEX(1, z_fresnel_s)),
};

FUNCTION(FRESNEL_C) = {
    .arity = 1, .function_class = CLASS_SPECIAL, .parity = PARITY_ODD, .heads = HEADS_PRIMITIVE,
    .plain = "fresnel_c", .mathematica = "FresnelC", .sympy = "fresnelc", .maxima = "fresnel_c", .latex = "C",
    .derivatives = "cos(pi*#1^2/2)",
    .near = {{GOES_TO_INFINITY, "((1 - #9)*erf((1 + #9)*sqrt(pi)*#1/2) + "
                   "(1 + #9)*erf((1 - #9)*sqrt(pi)*#1/2))/4"}},
    .oscillates = true,
    .enclose = enclose_fresnel_c,
    .routine = ROUTINE(COMPLEX(1, z_fresnel_c)),
};
// clang-format on
