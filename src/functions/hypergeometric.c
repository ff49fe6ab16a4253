/* The functions of Gauss, Tricomi and Appell, and pFq, whose parameters stand in two lists. */
#include "functions/record.h"

#include ARB_HEADER(acb_hypgeom.h)

static Expr hyp2f1_value(FunctionCall call) {
    const Ctx *cx = call.args[0]->cx;
    return call.args[0] == cx->zero || call.args[1] == cx->zero || call.args[3] == cx->zero ? cx->one : NULL;
}

ENCLOSURE(hyp2f1, hyp2f1_ball(r, z, call->precision))
ENCLOSURE(hyper_u, acb_hypgeom_u(r, z, z + 1, z + 2, bits))

// clang-format off
FUNCTION(HYP2F1) = {
    .arity = 4, .function_class = CLASS_HYPERGEOMETRIC, .heads = HEADS_HYPERGEOMETRIC,
    .plain = "hyp2f1", .mathematica = "Hypergeometric2F1", .sympy = "hyper", .maxima = "hypergeometric",
    .latex = "{}_2F_1",
    .forms = {.sympy = "hyper([1, 2], [3], 4)", .maxima = "hypergeometric([1, 2], [3], 4)",
              .latex = "{}_2F_1\\left(#1, #2; #3; #4\\right)",
              .mathml = "<mmultiscripts><mi>F</mi><mn>1</mn><mrow></mrow><mprescripts></mprescripts>"
                   "<mn>2</mn><mrow></mrow></mmultiscripts>"
                   MATHML_OPEN "#1" MATHML_COMMA "#2" MATHML_SEMICOLON "#3" MATHML_SEMICOLON
              "#4" MATHML_CLOSE},
    .derivatives = ";;;#1*#2/#3*hyp2f1(#1+1,#2+1,#3+1,#4)",
    .gamma_poles = "#3", .cuts = "1-#4",
    .value = hyp2f1_value,
    .orders = 3,
    .enclose = enclose_hyp2f1,
    .routine = ROUTINE(COMPLEX(4, z_hyp2f1)),
};

FUNCTION(HYPER) = {
    .arity = 3, .function_class = CLASS_HYPERGEOMETRIC, .heads = HEADS_HYPERGEOMETRIC,
    .plain = "hyper", .mathematica = "HypergeometricPFQ", .sympy = "hyper", .maxima = "hypergeometric",
    .latex = "F",
    .forms = {.latex = "{}_{#4}F_{#5}\\left(#1; #2; #3\\right)",
              .mathml = "<mmultiscripts><mi>F</mi>#5<mrow></mrow><mprescripts></mprescripts>#4<mrow></mrow>"
                  "</mmultiscripts>" MATHML_OPEN "#1" MATHML_SEMICOLON "#2" MATHML_SEMICOLON "#3" MATHML_CLOSE},
    .cuts = "1-#3",
    .routine = ROUTINE(OF_ARRAY(z_hyper)),
};

FUNCTION(HYPER_U) = {
    .arity = 3, .function_class = CLASS_HYPERGEOMETRIC, .heads = HEADS_HYPERGEOMETRIC,
    .plain = "hyper_u", .mathematica = "HypergeometricU", .sympy = "hyperu", .maxima = "kummer_u", .latex = "U",
    .derivatives = ";;-#1*hyper_u(#1+1,#2+1,#3)",
    .cuts = "#3",
    .near = {{GOES_TO_INFINITY, "hyper([1, #1, 1 + #1 - #2], [1], -1/#3)/#3^#1"}},
    .orders = 2,
    .enclose = enclose_hyper_u,
    .routine = ROUTINE(COMPLEX(3, z_hyper_u)),
};

FUNCTION(APPELL_F1) = {
    .arity = 6, .function_class = CLASS_APPELL, .heads = HEADS_HYPERGEOMETRIC,
    .plain = "appell_f1", .mathematica = "AppellF1", .sympy = "appellf1", .latex = "F_1",
    .forms = {.latex = "F_1\\left(#1; #2, #3; #4; #5, #6\\right)",
              .mathml = "<msub><mi>F</mi><mn>1</mn></msub>" MATHML_OPEN "#1" MATHML_SEMICOLON
              "#2" MATHML_COMMA "#3" MATHML_SEMICOLON "#4" MATHML_SEMICOLON
                      "#5" MATHML_COMMA "#6" MATHML_CLOSE},
    .derivatives = ";;;;#1*#2/#4*appell_f1(#1+1,#2+1,#3,#4+1,#5,#6);"
                   "#1*#3/#4*appell_f1(#1+1,#2,#3+1,#4+1,#5,#6)",
    .gamma_poles = "#4", .cuts = "1-#5;1-#6",
    .orders = 4,
    .enclose = appell_f1_ball,
    .routine = ROUTINE(COMPLEX(6, z_appell_f1)),
};
// clang-format on
