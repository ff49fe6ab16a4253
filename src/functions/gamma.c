/* The gamma function and its kin. */
#include "functions/record.h"

#include ARB_HEADER(acb.h)
#include ARB_HEADER(acb_hypgeom.h)

enum { MOST_INTEGRATIONS = 32 };

/* The order -n is the (n - 1)-fold integral of log_gamma from 0. Arb gives the balanced functions B of Espinosa and
 * Moll, which have the same derivatives, B(-1, z) = log_gamma(z) - log(2 pi)/2, and B(-n, 0) = B(-n, 1). */
static void integrated_log_gamma(acb_t result, slong n, const acb_t z, slong bits) {
    const acb_ptr order = _acb_vec_init(4), power = order + 1, term = order + 2, one = order + 3;
    acb_set_si(order, -n);
    acb_polygamma(result, order, z, bits);
    acb_one(power);
    acb_one(one);
    for (slong k = 0; k < n - 1; k++) {
        acb_set_si(order, k - n);
        acb_polygamma(term, order, one, bits);
        acb_submul(result, term, power, bits);
        acb_mul(power, power, z, bits);
        acb_div_si(power, power, k + 1, bits);
    }
    acb_zero(term);
    arb_const_log_sqrt2pi(acb_realref(term), bits);
    acb_addmul(result, term, power, bits);
    _acb_vec_clear(order, 4);
}

static void polygamma_ball(acb_t result, const acb_t order, const acb_t z, slong bits) {
    if (!acb_is_int(order) || ball_real(order) >= 0)
        acb_polygamma(result, order, z, bits);
    else if (ball_real(order) >= -MOST_INTEGRATIONS)
        integrated_log_gamma(result, -(slong)ball_real(order), z, bits);
    else
        acb_indeterminate(result);
}

static Expr polygamma_value(FunctionCall call) {
    const Expr order = call.args[0], z = call.args[1];
    if (ex_is(order, -1))
        return ex_call1(FN_LOG_GAMMA, z);
    return z == z->cx->zero && ex_is_integer(order) && rat_sign(order->value) < 0 ? z : NULL;
}

/* Where its series magnify the radius of a real z, Arb turns to a slow quadrature. So it is given the midpoint, and the
 * derivative bounds what the radius adds. */
void gamma_upper_ball(acb_ptr result, acb_srcptr a, acb_srcptr z, slong bits) {
    if (!acb_is_real(a) || !acb_is_real(z) || ball_real(z) <= 0 || acb_rel_accuracy_bits(z) < bits / 2) {
        acb_hypgeom_gamma_upper(result, a, z, 0, bits);
        return;
    }
    const acb_ptr t = _acb_vec_init(4), slope = t + 1, offset = t + 2, one = t + 3;
    acb_one(one);
    acb_get_mid(offset, z);
    acb_hypgeom_gamma_upper(result, a, offset, 0, bits + (ball_real(z) < (double)bits ? (slong)(3 * ball_real(z)) : 0));
    acb_submul(offset, z, one, bits);
    acb_submul(t, z, one, bits);
    acb_exp(slope, t, bits);
    acb_sub_ui(t, a, 1, bits);
    acb_pow(t, z, t, bits);
    acb_mul(slope, slope, t, bits);
    acb_addmul(result, slope, offset, bits);
    _acb_vec_clear(t, 4);
}

ENCLOSURE(gamma, acb_gamma(r, z, bits))
ENCLOSURE(gamma_upper, gamma_upper_ball(r, z, z + 1, bits))
ENCLOSURE(log_gamma, acb_lgamma(r, z, bits))
ENCLOSURE(polygamma, polygamma_ball(r, z, z + 1, bits))

// clang-format off
FUNCTION(GAMMA) = {
    .arity = 1, .function_class = CLASS_SPECIAL,
    .plain = "gamma", .mathematica = "Gamma", .sympy = "gamma", .maxima = "gamma", .latex = "\\Gamma",
    .derivatives = "gamma(#1)*polygamma(0,#1)",
    .poles = "sin(pi*#1)", .gamma_poles = "#1",
    .enclose = enclose_gamma,
    .routine = ROUTINE(COMPLEX(1, z_gamma)),
};

FUNCTION(GAMMA_UPPER) = {
    .arity = 2, .function_class = CLASS_SPECIAL, .heads = HEADS_PRIMITIVE,
    .plain = "gamma", .mathematica = "Gamma", .sympy = "uppergamma", .maxima = "gamma_incomplete",
    .latex = "\\Gamma",
    .derivatives = ";-#2^(#1-1)*exp(-#2)",
    .cuts = "#2",
    .near = {{GOES_TO_INFINITY, "#2^(#1 - 1)*exp(-#2)*hyper([1, 1, 1 - #1], [1], -1/#2)"}},
    .orders = 1,
    .enclose = enclose_gamma_upper,
    .routine = ROUTINE(COMPLEX(2, z_gamma_upper)),
};

FUNCTION(LOG_GAMMA) = {
    .arity = 1, .function_class = CLASS_SPECIAL,
    .plain = "log_gamma", .mathematica = "LogGamma", .sympy = "loggamma", .maxima = "log_gamma",
    .latex = "\\operatorname{log\\Gamma}",
    .forms = {.latex = "\\log\\Gamma\\left(#1\\right)", .mathml = "<mi>logΓ</mi>" MATHML_OPEN "#1" MATHML_CLOSE},
    .derivatives = "polygamma(0,#1)",
    .poles = "sin(pi*#1)", .gamma_poles = "#1", .cuts = "#1",
    .enclose = enclose_log_gamma,
    .routine = ROUTINE(COMPLEX(1, z_log_gamma)),
};

FUNCTION(POLYGAMMA) = {
    .arity = 2, .function_class = CLASS_SPECIAL,
    .plain = "polygamma", .mathematica = "PolyGamma", .sympy = "polygamma", .maxima = "psi", .latex = "\\psi",
    .forms = {.maxima = "psi[1](2)", .latex = "\\psi^{(#1)}\\left(#2\\right)",
              .mathml = "<msup><mi>ψ</mi>" MATHML_OPEN "#1" MATHML_CLOSE "</msup>" MATHML_OPEN "#2" MATHML_CLOSE},
    .derivatives = ";polygamma(#1+1,#2)",
    .poles = "sin(pi*#2)", .gamma_poles = "#2", .cuts = "#2",
    .value = polygamma_value,
    .orders = 2,
    .needs_no_quadrature = true,
    .enclose = enclose_polygamma,
    .routine = ROUTINE(COMPLEX(2, z_polygamma)),
};
// clang-format on
