/* The functions of Bessel, Struve and Airy. The order comes first. */
#include "functions/record.h"

#include ARB_HEADER(acb.h)
#include ARB_HEADER(acb_hypgeom.h)

#include <math.h>

static Expr bessel_value(FunctionCall call) {
    const Expr order = call.args[0], z = call.args[1];
    Ctx *cx = z->cx;
    const bool is_first_kind = call.fn == FN_BESSEL_J || call.fn == FN_BESSEL_I;
    if (ex_looks_negative(order) && (ex_is_integer(order) || call.fn == FN_BESSEL_K)) {
        const Expr mirrored = ex_call2(call.fn, ex_distribute_number(ex_neg(order)), z);
        return call.fn == FN_BESSEL_J || call.fn == FN_BESSEL_Y ? ex_mul(ex_pow(cx->minus_one, order), mirrored)
                                                                : mirrored;
    }
    if (is_first_kind && ex_is_integer(order) && ex_looks_negative(z))
        return ex_mul(ex_pow(cx->minus_one, order), ex_call2(call.fn, order, ex_distribute_number(ex_neg(z))));
    if (z != cx->zero || !ex_is_number(order))
        return NULL;
    if (rat_sign(order->value) >= 0 && !is_first_kind)
        ctx_fail(cx, FAULT_MATH, "%s is infinite at zero", record_of(call.fn)->plain);
    return order == cx->zero ? cx->one : rat_sign(order->value) > 0 ? cx->zero : NULL;
}

static Expr struve_value(FunctionCall call) {
    const Expr order = call.args[0], z = call.args[1];
    return z == z->cx->zero && ex_is_number(order) && rat_compare(order->value, rat_int(-1)) > 0 ? z : NULL;
}

typedef void Cylinder(acb_t result, const acb_t order, const acb_t z, slong bits);

/* Arb's own choice of a method for I and K may end in a quadrature that takes seconds, and cannot be stopped. The
 * asymptotic expansion gives about 2.8 |z| bits once |z| is beyond the square of the order. */
static bool is_asymptotic(const acb_t order, const acb_t z, slong bits) {
    const double size = hypot(ball_real(z), ball_imaginary(z)), n = hypot(ball_real(order), ball_imaginary(order));
    return size > SPECIAL_FUNCTION_BITS || (2.5 * size > (double)bits && size > n * n / 4);
}

static void modified_first_kind(acb_t result, const acb_t order, const acb_t z, slong bits) {
    (is_asymptotic(order, z, bits) ? acb_hypgeom_bessel_i_asymp : acb_hypgeom_bessel_i_0f1)(result, order, z, 0, bits);
}

static void modified_second_kind(acb_t result, const acb_t order, const acb_t z, slong bits) {
    if (is_asymptotic(order, z, bits))
        acb_hypgeom_bessel_k_asymp(result, order, z, 0, bits);
    else
        acb_hypgeom_bessel_k_0f1(result, order, z, 0, bits + (slong)(3 * hypot(ball_real(z), ball_imaginary(z))));
}

/* Between the reach of the series and that of the asymptotic expansion, Arb loses bits to cancellation. */
static void cylinder_ball(Cylinder *function, const BallCall *call) {
    const slong bits = call->precision.bits;
    const double size = hypot(ball_real(call->args + 1), ball_imaginary(call->args + 1));
    acb_t order;
    acb_init(order);
    acb_set(order, call->args);
    ball_snap_to_integer(order, bits);
    const bool cancels = function != modified_first_kind && function != modified_second_kind && size < (double)bits;
    function(call->result, order, call->args + 1, bits + (cancels ? (slong)(3 * size) : 0));
    acb_clear(order);
}

/* (z/2)^(n+1) 1F2(1; 3/2, n + 3/2; sign z^2/4)/(Gamma(3/2) Gamma(n + 3/2)) */
static void struve_series(acb_t result, acb_srcptr args, int sign, slong bits) {
    const acb_ptr upper = _acb_vec_init(4), lower = upper + 1, t = upper + 3;
    acb_one(upper);
    acb_set_d(lower, 1.5);
    acb_add(lower + 1, args, lower, bits);
    acb_mul_2exp_si(t, args + 1, -1);
    acb_sqr(t, t, bits);
    acb_mul_si(t, t, sign, bits);
    acb_hypgeom_pfq(result, upper, 1, lower, 2, t, 1, bits);
    acb_mul_2exp_si(t, args + 1, -1);
    acb_add_ui(upper, args, 1, bits);
    ball_pow(lower, t, upper, bits);
    acb_mul(result, result, lower, bits);
    _acb_vec_clear(upper, 4);
}

/* For real n and z > 0, H - Y is the sum of Gamma(k + 1/2) (z/2)^(n-2k-1)/(pi Gamma(n + 1/2 - k)), and from k > n on
 * the error is below the first term left out (DLMF 11.6.1). */
static void struve_h_far(acb_t result, const arb_t n, const arb_t z, slong bits) {
    arb_t term, t;
    arb_init(term);
    arb_init(t);
    arb_mul_2exp_si(term, z, -1);
    arb_sub_ui(t, n, 1, bits);
    arb_pow(term, term, t, bits);
    arb_set_d(t, 0.5);
    arb_add(t, t, n, bits);
    arb_rgamma(t, t, bits);
    arb_mul(term, term, t, bits);
    arb_const_sqrt_pi(t, bits);
    arb_div(term, term, t, bits);
    const slong terms = bits / 4 + (slong)fabs(arf_get_d(arb_midref(n), ARF_RND_UP)) + 2;
    for (slong k = 0; k < terms; k++) {
        arb_add(acb_realref(result), acb_realref(result), term, bits);
        arb_mul_2exp_si(t, n, 1);
        arb_sub_si(t, t, 2 * k + 1, bits);
        arb_mul(term, term, t, bits);
        arb_mul_si(term, term, 2 * k + 1, bits);
        arb_div(term, term, z, bits);
        arb_div(term, term, z, bits);
    }
    arb_add_error(acb_realref(result), term);
    arb_clear(term);
    arb_clear(t);
}

/* For n > -1/2 and z > 0, Poisson's integrals give |L - I| <= (z/2)^n/Gamma(n + 1). */
static void struve_l_far(acb_t result, const arb_t n, const arb_t z, slong bits) {
    arb_t bound, t;
    arb_init(bound);
    arb_init(t);
    arb_mul_2exp_si(bound, z, -1);
    arb_pow(bound, bound, n, bits);
    arb_add_ui(t, n, 1, bits);
    arb_rgamma(t, t, bits);
    arb_mul(bound, bound, t, bits);
    arb_add_error(acb_realref(result), bound);
    arb_mul_2exp_si(t, n, 1);
    arb_add_ui(t, t, 1, bits);
    if (!arb_is_positive(t))
        acb_indeterminate(result);
    arb_clear(bound);
    arb_clear(t);
}

static void struve_ball(int sign, const BallCall *call) {
    const acb_srcptr n = call->args, z = n + 1;
    const slong bits = call->precision.bits;
    const double size = hypot(ball_real(z), ball_imaginary(z));
    if (acb_is_real(n) && acb_is_real(z) && arb_is_positive(acb_realref(z)) &&
        size > 2 * (double)bits + 8 * fabs(ball_real(n))) {
        cylinder_ball(sign < 0 ? acb_hypgeom_bessel_y : modified_first_kind, call);
        (sign < 0 ? struve_h_far : struve_l_far)(call->result, acb_realref(n), acb_realref(z), bits);
    } else if (size < SPECIAL_FUNCTION_BITS) {
        struve_series(call->result, call->args, sign, bits + (slong)(1.5 * size));
    } else {
        acb_indeterminate(call->result);
    }
}

/* A series magnifies the radius of z by exp(|z|). For a whole order, Bessel's integral bounds |J'| by exp(|Im z|). */
static void enclose_bessel_j(const BallCall *call) {
    if (!acb_is_int(call->args) || acb_rel_accuracy_bits(call->args + 1) > call->precision.bits / 2) {
        cylinder_ball(acb_hypgeom_bessel_j, call);
        return;
    }
    const acb_ptr middle = _acb_vec_init(2);
    acb_set(middle, call->args);
    acb_get_mid(middle + 1, call->args + 1);
    cylinder_ball(acb_hypgeom_bessel_j, &(BallCall){call->result, middle, 2, call->precision, call->budget});
    _acb_vec_clear(middle, 2);
    mag_t error, radius;
    mag_init(error);
    mag_init(radius);
    arb_get_mag(error, acb_imagref(call->args + 1));
    mag_exp(error, error);
    mag_hypot(radius, arb_radref(acb_realref(call->args + 1)), arb_radref(acb_imagref(call->args + 1)));
    mag_mul(error, error, radius);
    arb_add_error_mag(acb_realref(call->result), error);
    if (!acb_is_real(call->args + 1))
        arb_add_error_mag(acb_imagref(call->result), error);
    mag_clear(error);
    mag_clear(radius);
}

static void enclose_bessel_y(const BallCall *call) {
    cylinder_ball(acb_hypgeom_bessel_y, call);
}

static void enclose_bessel_i(const BallCall *call) {
    cylinder_ball(modified_first_kind, call);
}

static void enclose_bessel_k(const BallCall *call) {
    cylinder_ball(modified_second_kind, call);
}

static void enclose_struve_h(const BallCall *call) {
    struve_ball(-1, call);
}

static void enclose_struve_l(const BallCall *call) {
    struve_ball(1, call);
}

ENCLOSURE(airy_ai, acb_hypgeom_airy(r, NULL, NULL, NULL, z, bits))
ENCLOSURE(airy_ai_prime, acb_hypgeom_airy(NULL, r, NULL, NULL, z, bits))
ENCLOSURE(airy_bi, acb_hypgeom_airy(NULL, NULL, r, NULL, z, bits))
ENCLOSURE(airy_bi_prime, acb_hypgeom_airy(NULL, NULL, NULL, r, z, bits))

#define HANKEL_SERIES(z) "hyper([1, 1/2 + #1, 1/2 - #1], [1], 1/(2*" z "))"

// clang-format off
FUNCTION(BESSEL_J) = {
    .arity = 2, .function_class = CLASS_SPECIAL,
    .plain = "bessel_j", .mathematica = "BesselJ", .sympy = "besselj", .maxima = "bessel_j", .latex = "J",
    .forms = {SUBSCRIPTED("J", "<mi>J</mi>")},
    .derivatives = ";(bessel_j(#1-1,#2)-bessel_j(#1+1,#2))/2",
    .cuts = "#2",
    .near = {{GOES_TO_SINGULARITY, "(#2/2)^#1*hyper([1], [1, #1 + 1], -#2^2/4)/gamma(#1 + 1)"},
             {GOES_TO_INFINITY, "#2^#1*((#9*#2)^(-1/2 - #1)*exp(#9*#2)*" HANKEL_SERIES("#9*#2") " + "
                 "(-#9*#2)^(-1/2 - #1)*exp(-#9*#2)*" HANKEL_SERIES("(-#9*#2)") ")/sqrt(2*pi)"}},
    .value = bessel_value,
    .orders = 1,
    .oscillates = true,
    .enclose = enclose_bessel_j,
    .routine = ROUTINE(COMPLEX(2, z_bessel_j)),
};

FUNCTION(BESSEL_Y) = {
    .arity = 2, .function_class = CLASS_SPECIAL,
    .plain = "bessel_y", .mathematica = "BesselY", .sympy = "bessely", .maxima = "bessel_y", .latex = "Y",
    .forms = {SUBSCRIPTED("Y", "<mi>Y</mi>")},
    .derivatives = ";(bessel_y(#1-1,#2)-bessel_y(#1+1,#2))/2",
    .cuts = "#2",
    .near = {{GOES_TO_SINGULARITY, "(bessel_j(#1, #2)*cos(pi*#1) - bessel_j(-#1, #2))/sin(pi*#1)"}},
    .value = bessel_value,
    .orders = 1,
    .oscillates = true,
    .enclose = enclose_bessel_y,
    .routine = ROUTINE(COMPLEX(2, z_bessel_y)),
};

FUNCTION(BESSEL_I) = {
    .arity = 2, .function_class = CLASS_SPECIAL,
    .plain = "bessel_i", .mathematica = "BesselI", .sympy = "besseli", .maxima = "bessel_i", .latex = "I",
    .forms = {SUBSCRIPTED("I", "<mi>I</mi>")},
    .derivatives = ";(bessel_i(#1-1,#2)+bessel_i(#1+1,#2))/2",
    .cuts = "#2",
    .near = {{GOES_TO_SINGULARITY, "(#2/2)^#1*hyper([1], [1, #1 + 1], #2^2/4)/gamma(#1 + 1)"},
             {GOES_TO_INFINITY, "#2^#1*(#2^(-1/2 - #1)*exp(#2)*" HANKEL_SERIES("#2") " + "
                 "(-#2)^(-1/2 - #1)*exp(-#2)*" HANKEL_SERIES("(-#2)") ")/sqrt(2*pi)"}},
    .value = bessel_value,
    .orders = 1,
    .needs_no_quadrature = true,
    .enclose = enclose_bessel_i,
    .routine = ROUTINE(COMPLEX(2, z_bessel_i)),
};

FUNCTION(BESSEL_K) = {
    .arity = 2, .function_class = CLASS_SPECIAL,
    .plain = "bessel_k", .mathematica = "BesselK", .sympy = "besselk", .maxima = "bessel_k", .latex = "K",
    .forms = {SUBSCRIPTED("K", "<mi>K</mi>")},
    .derivatives = ";-(bessel_k(#1-1,#2)+bessel_k(#1+1,#2))/2",
    .cuts = "#2",
    .near = {{GOES_TO_SINGULARITY, "pi*(bessel_i(-#1, #2) - bessel_i(#1, #2))/(2*sin(pi*#1))"},
             {GOES_TO_INFINITY, "sqrt(pi/2)*exp(-#2)*" HANKEL_SERIES("(-#2)") "/sqrt(#2)"}},
    .value = bessel_value,
    .orders = 1,
    .needs_no_quadrature = true,
    .enclose = enclose_bessel_k,
    .routine = ROUTINE(COMPLEX(2, z_bessel_k)),
};

/* SymPy lacks these two, but evaluates them under mpmath's names. */
FUNCTION(STRUVE_H) = {
    .arity = 2, .function_class = CLASS_SPECIAL,
    .plain = "struve_h", .mathematica = "StruveH", .sympy = "struveh", .maxima = "struve_h", .latex = "\\mathbf{H}",
    .forms = {SUBSCRIPTED("\\mathbf{H}", "<mi>𝐇</mi>")},
    .derivatives = ";struve_h(#1-1,#2)-#1*struve_h(#1,#2)/#2",
    .cuts = "#2",
    .near = {{GOES_TO_SINGULARITY,
              "2*(#2/2)^(#1 + 1)*hyper([1], [3/2, #1 + 3/2], -#2^2/4)/(sqrt(pi)*gamma(#1 + 3/2))"}},
    .value = struve_value,
    .orders = 1,
    .oscillates = true,
    .needs_no_quadrature = true,
    .enclose = enclose_struve_h,
    .computed_as = "2*(#2/2)^(#1 + 1)*hyper([1], [3/2, #1 + 3/2], -#2^2/4)/(sqrt(pi)*gamma(#1 + 3/2))",
};

FUNCTION(STRUVE_L) = {
    .arity = 2, .function_class = CLASS_SPECIAL,
    .plain = "struve_l", .mathematica = "StruveL", .sympy = "struvel", .maxima = "struve_l", .latex = "\\mathbf{L}",
    .forms = {SUBSCRIPTED("\\mathbf{L}", "<mi>𝐋</mi>")},
    .derivatives = ";struve_l(#1-1,#2)-#1*struve_l(#1,#2)/#2",
    .cuts = "#2",
    .near = {{GOES_TO_SINGULARITY,
              "2*(#2/2)^(#1 + 1)*hyper([1], [3/2, #1 + 3/2], #2^2/4)/(sqrt(pi)*gamma(#1 + 3/2))"}},
    .value = struve_value,
    .orders = 1,
    .needs_no_quadrature = true,
    .enclose = enclose_struve_l,
    .computed_as = "2*(#2/2)^(#1 + 1)*hyper([1], [3/2, #1 + 3/2], #2^2/4)/(sqrt(pi)*gamma(#1 + 3/2))",
};

FUNCTION(AIRY_AI) = {
    .arity = 1, .function_class = CLASS_SPECIAL,
    .plain = "airy_ai", .mathematica = "AiryAi", .sympy = "airyai", .maxima = "airy_ai",
    .latex = "\\operatorname{Ai}",
    .derivatives = "airy_ai_prime(#1)",
    .on_reals = IS_REAL,
    .oscillates = true,
    .enclose = enclose_airy_ai,
    .routine = ROUTINE(COMPLEX(1, z_airy_ai)),
};

FUNCTION(AIRY_BI) = {
    .arity = 1, .function_class = CLASS_SPECIAL,
    .plain = "airy_bi", .mathematica = "AiryBi", .sympy = "airybi", .maxima = "airy_bi",
    .latex = "\\operatorname{Bi}",
    .derivatives = "airy_bi_prime(#1)",
    .on_reals = IS_REAL,
    .oscillates = true,
    .enclose = enclose_airy_bi,
    .routine = ROUTINE(COMPLEX(1, z_airy_bi)),
};

FUNCTION(AIRY_AI_PRIME) = {
    .arity = 1, .function_class = CLASS_SPECIAL,
    .plain = "airy_ai_prime", .mathematica = "AiryAiPrime", .sympy = "airyaiprime", .maxima = "airy_dai",
    .latex = "\\operatorname{Ai}'",
    .forms = {.latex = "\\operatorname{Ai}'\\left(#1\\right)",
              .mathml = "<msup><mi>Ai</mi><mo>′</mo></msup>" MATHML_OPEN "#1" MATHML_CLOSE},
    .derivatives = "#1*airy_ai(#1)",
    .on_reals = IS_REAL,
    .oscillates = true,
    .enclose = enclose_airy_ai_prime,
    .routine = ROUTINE(COMPLEX(1, z_airy_ai_prime)),
};

FUNCTION(AIRY_BI_PRIME) = {
    .arity = 1, .function_class = CLASS_SPECIAL,
    .plain = "airy_bi_prime", .mathematica = "AiryBiPrime", .sympy = "airybiprime", .maxima = "airy_dbi",
    .latex = "\\operatorname{Bi}'",
    .forms = {.latex = "\\operatorname{Bi}'\\left(#1\\right)",
              .mathml = "<msup><mi>Bi</mi><mo>′</mo></msup>" MATHML_OPEN "#1" MATHML_CLOSE},
    .derivatives = "#1*airy_bi(#1)",
    .on_reals = IS_REAL,
    .oscillates = true,
    .enclose = enclose_airy_bi_prime,
    .routine = ROUTINE(COMPLEX(1, z_airy_bi_prime)),
};
// clang-format on
