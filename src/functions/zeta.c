/* The polylogarithm and the zeta functions. */
#include "functions/record.h"

#include ARB_HEADER(acb.h)

static Expr polylog_value(FunctionCall call) {
    const Expr order = call.args[0], z = call.args[1];
    Ctx *cx = z->cx;
    if (z == cx->zero)
        return z;
    if (order == cx->one)
        return ex_neg(ex_call1(FN_LOG, ex_sub(cx->one, z)));
    return order == cx->zero ? ex_div(z, ex_sub(cx->one, z)) : NULL;
}

ENCLOSURE(polylog, acb_polylog(r, z, z + 1, bits))
ENCLOSURE(zeta, acb_zeta(r, z, bits))
ENCLOSURE(hurwitz_zeta, acb_hurwitz_zeta(r, z, z + 1, bits))

/* Mathematica's Zeta[s, a] differs from Hurwitz's for a < 0. It is read as Hurwitz's, but never written. */
// clang-format off
FUNCTION(POLYLOG) = {
    .arity = 2, .function_class = CLASS_SPECIAL, .heads = HEAD_POLYLOG | HEADS_PRIMITIVE,
    .plain = "polylog", .mathematica = "PolyLog", .sympy = "polylog", .latex = "\\operatorname{Li}",
    .forms = {.maxima = "li[1](2)", .latex = "\\operatorname{Li}_{#1}\\left(#2\\right)",
              .mathml = "<msub><mi>Li</mi>#1</msub>" MATHML_OPEN "#2" MATHML_CLOSE},
    .derivatives = ";polylog(#1-1,#2)/#2",
    .cuts = "1-#2",
    .value = polylog_value,
    .orders = 1,
    .needs_no_quadrature = true,
    .enclose = enclose_polylog,
    .routine = ROUTINE(COMPLEX(2, z_polylog)),
};

FUNCTION(ZETA) = {
    .arity = 1, .function_class = CLASS_SPECIAL,
    .plain = "zeta", .mathematica = "Zeta", .sympy = "zeta", .maxima = "zeta", .latex = "\\zeta",
    .poles = "#1-1",
    .orders = 1,
    .needs_no_quadrature = true,
    .enclose = enclose_zeta,
    .routine = ROUTINE(COMPLEX(1, z_zeta)),
};

FUNCTION(HURWITZ_ZETA) = {
    .arity = 2, .function_class = CLASS_SPECIAL,
    .plain = "zeta", .mathematica = "HurwitzZeta", .sympy = "zeta", .latex = "\\zeta",
    .also = "hurwitz_zeta",
    .derivatives = ";-#1*zeta(#1+1,#2)",
    .poles = "#1-1;sin(pi*#2)", .gamma_poles = "#2", .cuts = "#2",
    .orders = 2,
    .needs_no_quadrature = true,
    .enclose = enclose_hurwitz_zeta,
    .routine = ROUTINE(COMPLEX(2, z_hurwitz_zeta)),
};
// clang-format on
