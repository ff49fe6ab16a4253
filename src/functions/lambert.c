/* Lambert's function, on its principal branch. */
#include "functions/record.h"

#include ARB_HEADER(acb.h)

ENCLOSURE(lambert_w, acb_lambertw(r, z, (fmpz_t){0}, 0, bits))

// clang-format off
FUNCTION(LAMBERT_W) = {
    .arity = 1, .function_class = CLASS_SPECIAL, .heads = HEAD_LAMBERT_W,
    .plain = "lambert_w", .mathematica = "ProductLog", .sympy = "LambertW", .maxima = "lambert_w", .latex = "W",
    .derivatives = "lambert_w(#1)/(#1*(1+lambert_w(#1)))",
    .cuts = "#1+exp(-1)",
    .enclose = enclose_lambert_w,
    .routine = ROUTINE(COMPLEX(1, z_lambert_w)),
};
// clang-format on
