/* The logarithm. */
#include "functions/record.h"

#include ARB_HEADER(acb.h)

static Expr log_value(FunctionCall call) {
    const Expr a = call.args[0];
    Ctx *cx = a->cx;
    if (a == cx->zero)
        ctx_fail(cx, FAULT_MATH, "the logarithm of zero is infinite");
    if (a == cx->one)
        return cx->zero;
    if (ex_base(a) == cx->e && ex_is_number(ex_exponent(a)))
        return ex_exponent(a);
    if (ex_base(a) == cx->minus_one && ex_is_number(ex_exponent(a)))
        return EX_PRODUCT(cx, ex_exponent(a), cx->i, cx->pi);
    return NULL;
}

ENCLOSURE(log, acb_log(r, z, bits))

// clang-format off
FUNCTION(LOG) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .heads = HEAD_LOG | HEADS_PRIMITIVE,
    .plain = "log", .mathematica = "Log", .sympy = "log", .maxima = "log", .latex = "\\log",
    .also = "ln", .is_reserved = true,
    .derivatives = "1/#1",
    .cuts = "#1",
    .value = log_value,
    .enclose = enclose_log,
    .routine = ROUTINE(COMPLEX(1, z_log), REAL(1, log)),
};
// clang-format on
