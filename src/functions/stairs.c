/* The functions that have a kink or a jump on the real line, and are nowhere analytic. */
#include "functions/record.h"

#include ARB_HEADER(acb.h)
#include ARB_HEADER(arb.h)

static Expr abs_value(FunctionCall call) {
    const Expr a = call.args[0];
    return ex_is_number(a) || a->kind == EX_CONSTANT || ex_is_call(a, FN_ABS) ? a : NULL;
}

static Expr sign_value(FunctionCall call) {
    const Expr a = call.args[0];
    return ex_is_number(a) ? ex_int(a->cx, rat_sign(a->value)) : NULL;
}

static Expr floor_value(FunctionCall call) {
    const Expr a = call.args[0];
    return ex_is_number(a) ? ex_number(a->cx, rat_floor(a->cx, a->value)) : NULL;
}

static Expr ceiling_value(FunctionCall call) {
    return ex_is_number(call.args[0]) ? ex_neg(ex_call1(FN_FLOOR, ex_neg(call.args[0]))) : NULL;
}

static void by_parts(void (*function)(arb_t, const arb_t, slong), acb_t result, const acb_t z, slong bits) {
    function(acb_realref(result), acb_realref(z), bits);
    function(acb_imagref(result), acb_imagref(z), bits);
}

ENCLOSURE(abs, acb_abs(acb_realref(r), z, bits); arb_zero(acb_imagref(r)))
ENCLOSURE(floor, by_parts(arb_floor, r, z, bits))
ENCLOSURE(ceiling, by_parts(arb_ceil, r, z, bits))
ENCLOSURE(sign, acb_sgn(r, z, bits))

// clang-format off
FUNCTION(ABS) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_EVEN, .heads = HEADS_SIGN,
    .plain = "abs", .mathematica = "Abs", .sympy = "Abs", .maxima = "abs", .is_reserved = true,
    .forms = {.latex = "\\left|#1\\right|", .mathml = "<mo>|</mo>#1<mo>|</mo>"},
    .derivatives = "sign(#1)",
    .kinks = "#1",
    .on_reals = IS_REAL,
    .value = abs_value,
    .enclose = enclose_abs,
    .routine = ROUTINE(COMPLEX(1, z_abs), REAL(1, fabs)),
};

FUNCTION(SIGN) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD, .heads = HEADS_SIGN,
    .plain = "sign", .mathematica = "Sign", .sympy = "sign", .maxima = "signum", .latex = "\\operatorname{sgn}",
    .also = "sgn", .is_reserved = true,
    .derivatives = "0",
    .kinks = "#1",
    .on_reals = KEEPS_SIGN,
    .value = sign_value,
    .enclose = enclose_sign,
    .routine = ROUTINE(COMPLEX(1, z_sign), REAL(1, r_sign)),
};

FUNCTION(FLOOR) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .heads = HEADS_STAIRS,
    .plain = "floor", .mathematica = "Floor", .sympy = "floor", .maxima = "floor",
    .is_reserved = true,
    .forms = {.latex = "\\left\\lfloor #1 \\right\\rfloor", .mathml = "<mo>⌊</mo>#1<mo>⌋</mo>"},
    .derivatives = "0",
    .kinks = "sin(pi*#1)",
    .on_reals = IS_INTEGER,
    .value = floor_value,
    .enclose = enclose_floor,
    .routine = ROUTINE(COMPLEX(1, z_floor), REAL(1, floor), .is_exact = true),
};

FUNCTION(CEILING) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .heads = HEADS_STAIRS,
    .plain = "ceiling", .mathematica = "Ceiling", .sympy = "ceiling", .maxima = "ceiling",
    .also = "ceil",
    .forms = {.latex = "\\left\\lceil #1 \\right\\rceil", .mathml = "<mo>⌈</mo>#1<mo>⌉</mo>"},
    .derivatives = "0",
    .kinks = "sin(pi*#1)",
    .on_reals = IS_INTEGER,
    .value = ceiling_value,
    .enclose = enclose_ceiling,
    .computed_as = "-floor(-#1)",
};
// clang-format on
