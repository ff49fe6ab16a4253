/* Euler's beta function, and the incomplete one: beta(z, a, b) is the integral of t^(a-1) (1 - t)^(b-1) from 0 to z. */
#include "functions/record.h"

#include ARB_HEADER(acb.h)
#include ARB_HEADER(acb_hypgeom.h)

static Expr beta_value(FunctionCall call) {
    const Expr a = call.args[0], b = call.args[1], one = a->cx->one;
    return a == one ? ex_div(one, b) : b == one ? ex_div(one, a) : NULL;
}

static Expr incomplete_value(FunctionCall call) {
    const Expr z = call.args[0], a = call.args[1];
    return z == z->cx->zero && (!ex_is_number(a) || rat_sign(a->value) > 0) ? z : NULL;
}

static void beta_ball(acb_t result, acb_srcptr args, slong bits) {
    acb_t gamma;
    acb_init(gamma);
    acb_add(result, args, args + 1, bits);
    acb_rgamma(result, result, bits);
    for (int i = 0; i < 2; i++) {
        acb_gamma(gamma, args + i, bits);
        acb_mul(result, result, gamma, bits);
    }
    acb_clear(gamma);
}

ENCLOSURE(beta, beta_ball(r, z, bits))
ENCLOSURE(incomplete_beta, acb_hypgeom_beta_lower(r, z + 1, z + 2, z, 0, bits))

// clang-format off
FUNCTION(BETA) = {
    .arity = 2, .function_class = CLASS_SPECIAL,
    .plain = "beta", .mathematica = "Beta", .sympy = "beta", .maxima = "beta", .latex = "\\mathrm{B}",
    .derivatives = "beta(#1,#2)*(polygamma(0,#1)-polygamma(0,#1+#2));"
                   "beta(#1,#2)*(polygamma(0,#2)-polygamma(0,#1+#2))",
    .poles = "sin(pi*#1);sin(pi*#2)", .gamma_poles = "#1;#2",
    .near = {{GOES_ANYWHERE, "gamma(#1)*gamma(#2)/gamma(#1 + #2)"}},
    .value = beta_value,
    .enclose = enclose_beta,
    .computed_as = "gamma(#1)*gamma(#2)/gamma(#1 + #2)",
};

FUNCTION(INCOMPLETE_BETA) = {
    .arity = 3, .function_class = CLASS_SPECIAL,
    .plain = "beta", .mathematica = "Beta", .latex = "\\mathrm{B}",
    .forms = {.sympy = "betainc(2, 3, 0, 1)", .maxima = "beta_incomplete(2, 3, 1)",
              .latex = "\\mathrm{B}_{#1}\\left(#2, #3\\right)",
              .mathml = "<msub><mi mathvariant=\"normal\">B</mi>#1</msub>" MATHML_OPEN "#2" MATHML_COMMA "#3"
                  MATHML_CLOSE},
    .derivatives = "#1^(#2-1)*(1-#1)^(#3-1);;",
    .gamma_poles = "#2", .cuts = "#1;1-#1",
    .near = {{GOES_ANYWHERE, "#1^#2*hyp2f1(#2, 1 - #3, #2 + 1, #1)/#2"}},
    .value = incomplete_value,
    .orders = 3,
    .enclose = enclose_incomplete_beta,
    .computed_as = "#1^#2*hyp2f1(#2, 1 - #3, #2 + 1, #1)/#2",
};
// clang-format on
