/* Legendre's elliptic integrals, with the parameter m = k^2. */
#include "functions/record.h"

#include ARB_HEADER(acb_elliptic.h)

static Expr incomplete_value(FunctionCall call) {
    const Expr zero = call.args[0]->cx->zero;
    return call.args[0] == zero || call.args[1] == zero ? call.args[0] : NULL;
}

ENCLOSURE(elliptic_f, elliptic_ball(r, FN_ELLIPTIC_F, z, call->precision))
ENCLOSURE(elliptic_e, elliptic_ball(r, FN_ELLIPTIC_E, z, call->precision))
ENCLOSURE(elliptic_pi, elliptic_ball(r, FN_ELLIPTIC_PI, z, call->precision))
ENCLOSURE(complete_k, acb_elliptic_k(r, z, bits))
ENCLOSURE(complete_e, acb_elliptic_e(r, z, bits))

static Expr complete_value(FunctionCall call) {
    Ctx *cx = call.args[0]->cx;
    return call.args[0] == cx->zero ? ex_mul(cx->half, cx->pi) : NULL;
}

// clang-format off
FUNCTION(ELLIPTIC_F) = {
    .arity = 2, .function_class = CLASS_SPECIAL, .heads = HEADS_ELLIPTIC,
    .plain = "elliptic_f", .mathematica = "EllipticF", .sympy = "elliptic_f", .maxima = "elliptic_f", .latex = "F",
    .forms = {.latex = "F\\left(#1 \\,\\middle|\\, #2\\right)", .mathml = "<mi>F</mi>" MATHML_OPEN "#1" MATHML_BAR
              "#2" MATHML_CLOSE},
    .derivatives = "1/sqrt(1-#2*sin(#1)^2);",
    .cuts = "1-sin(#1)^2;1-#2*sin(#1)^2",
    .value = incomplete_value,
    .enclose = enclose_elliptic_f,
    .routine = ROUTINE(COMPLEX(2, z_elliptic_f), .of_sine = ROUTINE(COMPLEX(2, z_elliptic_f_of_sine))),
};

FUNCTION(ELLIPTIC_E) = {
    .arity = 2, .function_class = CLASS_SPECIAL, .heads = HEADS_ELLIPTIC,
    .plain = "elliptic_e", .mathematica = "EllipticE", .sympy = "elliptic_e", .maxima = "elliptic_e", .latex = "E",
    .forms = {.latex = "E\\left(#1 \\,\\middle|\\, #2\\right)", .mathml = "<mi>E</mi>" MATHML_OPEN "#1" MATHML_BAR
              "#2" MATHML_CLOSE},
    .derivatives = "sqrt(1-#2*sin(#1)^2);",
    .cuts = "1-sin(#1)^2;1-#2*sin(#1)^2",
    .value = incomplete_value,
    .enclose = enclose_elliptic_e,
    .routine = ROUTINE(COMPLEX(2, z_elliptic_e), .of_sine = ROUTINE(COMPLEX(2, z_elliptic_e_of_sine))),
};

FUNCTION(ELLIPTIC_PI) = {
    .arity = 3, .function_class = CLASS_SPECIAL, .heads = HEADS_ELLIPTIC,
    .plain = "elliptic_pi", .mathematica = "EllipticPi", .sympy = "elliptic_pi", .maxima = "elliptic_pi",
    .latex = "\\Pi",
    .forms = {.latex = "\\Pi\\left(#1; #2 \\,\\middle|\\, #3\\right)", .mathml = "<mi>Π</mi>" MATHML_OPEN
              "#1" MATHML_SEMICOLON "#2" MATHML_BAR "#3" MATHML_CLOSE},
    .derivatives = ";1/((1-#1*sin(#2)^2)*sqrt(1-#3*sin(#2)^2));",
    .cuts = "1-sin(#2)^2;1-#3*sin(#2)^2;1-#1*sin(#2)^2",
    .enclose = enclose_elliptic_pi,
    .routine = ROUTINE(COMPLEX(3, z_elliptic_pi), .of_sine = ROUTINE(COMPLEX(3, z_elliptic_pi_of_sine))),
};

FUNCTION(COMPLETE_K) = {
    .arity = 1, .function_class = CLASS_SPECIAL,
    .plain = "elliptic_k", .mathematica = "EllipticK", .sympy = "elliptic_k", .maxima = "elliptic_kc",
    .latex = "K",
    .derivatives = "(elliptic_e(#1)-(1-#1)*elliptic_k(#1))/(2*#1*(1-#1))",
    .cuts = "1-#1",
    .value = complete_value,
    .enclose = enclose_complete_k,
    .routine = ROUTINE(COMPLEX(1, z_complete_k)),
};

FUNCTION(COMPLETE_E) = {
    .arity = 1, .function_class = CLASS_SPECIAL,
    .plain = "elliptic_e", .mathematica = "EllipticE", .sympy = "elliptic_e", .maxima = "elliptic_ec",
    .latex = "E",
    .derivatives = "(elliptic_e(#1)-elliptic_k(#1))/(2*#1)",
    .cuts = "1-#1",
    .value = complete_value,
    .enclose = enclose_complete_e,
    .routine = ROUTINE(COMPLEX(1, z_complete_e)),
};
// clang-format on
