/* Lambert's function, on its principal branch. */
#include "functions/record.h"

#include ARB_HEADER(acb.h)

/* W(c exp(c)) = c for c >= -1, and so W(c log(c)) = log(c) for c >= 1/2. */
static Expr lambert_value(FunctionCall call) {
    const Expr z = call.args[0];
    Ctx *cx = z->cx;
    if (z->symbols || z == cx->zero)
        return z->symbols ? NULL : z;
    const Expr c = ex_number(cx, ex_coefficient(z)), rest = ex_without_coefficient(z);
    if (rest == ex_exp(c) && rat_compare(c->value, rat_int(-1)) >= 0)
        return c;
    return rest->fn == FN_LOG && rest->args[0] == c && rat_compare(c->value, cx->half->value) >= 0 ? rest : NULL;
}

ENCLOSURE(lambert_w, acb_lambertw(r, z, (fmpz_t){0}, 0, bits))

// clang-format off
FUNCTION(LAMBERT_W) = {
    .arity = 1, .function_class = CLASS_SPECIAL, .heads = HEAD_LAMBERT_W,
    .plain = "lambert_w", .mathematica = "ProductLog", .sympy = "LambertW", .maxima = "lambert_w", .latex = "W",
    .derivatives = "lambert_w(#1)/(#1*(1+lambert_w(#1)))",
    .cuts = "#1+exp(-1)",
    .value = lambert_value,
    .enclose = enclose_lambert_w,
    .routine = ROUTINE(COMPLEX(1, z_lambert_w)),
};
// clang-format on
