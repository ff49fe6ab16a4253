/* The cardinal sine, sin(z)/z, which is 1 at 0. */
#include "functions/record.h"

#include ARB_HEADER(acb.h)

static Expr sinc_value(FunctionCall call) {
    const Ctx *cx = call.args[0]->cx;
    return call.args[0] == cx->zero ? cx->one : NULL;
}

ENCLOSURE(sinc, acb_sinc(r, z, bits))

// clang-format off
FUNCTION(SINC) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_EVEN,
    .plain = "sinc", .mathematica = "Sinc", .sympy = "sinc", .latex = "\\operatorname{sinc}",
    .forms = {.maxima = "(sin(1)/(1))"},
    .definition = "sin(#1)/#1",
    .derivatives = "(cos(#1)-sinc(#1))/#1",
    .near = {{GOES_ANYWHERE, "sin(#1)/#1"}},
    .on_reals = IS_REAL,
    .value = sinc_value,
    .oscillates = true,
    .enclose = enclose_sinc,
    .routine = ROUTINE(COMPLEX(1, z_sinc), REAL(1, r_sinc)),
};
// clang-format on
