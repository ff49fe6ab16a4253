#include "numeric/functions.h"

#include ARB_HEADER(acb_elliptic.h)
#include ARB_HEADER(acb_hypgeom.h)

typedef void Evaluate(acb_t result, acb_srcptr args, Precision precision);

/* Defines value_NAME by one call, in terms of r, z and bits. */
#define EVALUATOR(name, call)                                                                                          \
    static void value_##name(acb_t r, acb_srcptr z, Precision precision) {                                             \
        const slong bits = precision.bits;                                                                             \
        call;                                                                                                          \
    }

static void of_reciprocal(void (*function)(acb_t, const acb_t, slong), acb_t result, const acb_t z, slong bits) {
    acb_inv(result, z, bits);
    function(result, result, bits);
}

EVALUATOR(log, acb_log(r, z, bits))
EVALUATOR(sin, acb_sin(r, z, bits))
EVALUATOR(cos, acb_cos(r, z, bits))
EVALUATOR(tan, acb_tan(r, z, bits))
EVALUATOR(cot, acb_cot(r, z, bits))
EVALUATOR(sec, acb_sec(r, z, bits))
EVALUATOR(csc, acb_csc(r, z, bits))
EVALUATOR(sinh, acb_sinh(r, z, bits))
EVALUATOR(cosh, acb_cosh(r, z, bits))
EVALUATOR(tanh, acb_tanh(r, z, bits))
EVALUATOR(coth, acb_coth(r, z, bits))
EVALUATOR(sech, acb_sech(r, z, bits))
EVALUATOR(csch, acb_csch(r, z, bits))
EVALUATOR(asin, acb_asin(r, z, bits))
EVALUATOR(acos, acb_acos(r, z, bits))
EVALUATOR(atan, acb_atan(r, z, bits))
EVALUATOR(acot, acb_is_zero(z) ? acb_acos(r, z, bits) : of_reciprocal(acb_atan, r, z, bits))
EVALUATOR(asec, of_reciprocal(acb_acos, r, z, bits))
EVALUATOR(acsc, of_reciprocal(acb_asin, r, z, bits))
EVALUATOR(asinh, acb_asinh(r, z, bits))
EVALUATOR(acosh, acb_acosh(r, z, bits))
EVALUATOR(atanh, acb_atanh(r, z, bits))
EVALUATOR(acoth, acb_is_zero(z) ? acb_acosh(r, z, bits) : of_reciprocal(acb_atanh, r, z, bits))
EVALUATOR(asech, of_reciprocal(acb_acosh, r, z, bits))
EVALUATOR(acsch, of_reciprocal(acb_asinh, r, z, bits))
EVALUATOR(sign, acb_sgn(r, z, bits))
EVALUATOR(erf, acb_hypgeom_erf(r, z, bits))
EVALUATOR(erfc, acb_hypgeom_erfc(r, z, bits))
EVALUATOR(erfi, acb_hypgeom_erfi(r, z, bits))
EVALUATOR(ei, acb_hypgeom_ei(r, z, bits))
EVALUATOR(expint, acb_hypgeom_expint(r, z, z + 1, bits))
EVALUATOR(li, acb_hypgeom_li(r, z, 0, bits))
EVALUATOR(si, acb_hypgeom_si(r, z, bits))
EVALUATOR(ci, acb_hypgeom_ci(r, z, bits))
EVALUATOR(shi, acb_hypgeom_shi(r, z, bits))
EVALUATOR(chi, acb_hypgeom_chi(r, z, bits))
EVALUATOR(fresnel_s, acb_hypgeom_fresnel(r, NULL, z, 1, bits))
EVALUATOR(fresnel_c, acb_hypgeom_fresnel(NULL, r, z, 1, bits))
EVALUATOR(gamma, acb_gamma(r, z, bits))
EVALUATOR(gamma_upper, acb_hypgeom_gamma_upper(r, z, z + 1, 0, bits))
EVALUATOR(polylog, acb_polylog(r, z, z + 1, bits))
EVALUATOR(lambert_w, acb_lambertw(r, z, (fmpz_t){0}, 0, bits))
EVALUATOR(log_gamma, acb_lgamma(r, z, bits))
EVALUATOR(polygamma, acb_polygamma(r, z, z + 1, bits))
EVALUATOR(zeta, acb_zeta(r, z, bits))
EVALUATOR(hurwitz_zeta, acb_hurwitz_zeta(r, z, z + 1, bits))
EVALUATOR(complete_k, acb_elliptic_k(r, z, bits))
EVALUATOR(complete_e, acb_elliptic_e(r, z, bits))

static void value_abs(acb_t result, acb_srcptr z, Precision precision) {
    acb_abs(acb_realref(result), z, precision.bits);
    arb_zero(acb_imagref(result));
}

static void value_floor(acb_t result, acb_srcptr z, Precision precision) {
    arb_floor(acb_realref(result), acb_realref(z), precision.bits);
    arb_floor(acb_imagref(result), acb_imagref(z), precision.bits);
}

/* For the rows that have an argument other than a number. */
#define value_none NULL
#define value_hyper NULL

static Evaluate *const evaluators[FN_COUNT] = {
#define FUNCTION(id, arity, class, parity, evaluator, ...) value_##evaluator,
#include "core/functions.def"
#undef FUNCTION
};

/* The cost grows with the orders and parameters, which are all arguments but the last, and with that of zeta. */
static bool is_affordable(FunctionId fn, acb_srcptr args, slong bits) {
    const FunctionInfo *info = &function_table[fn];
    if (info->function_class < CLASS_SPECIAL)
        return true;
    const bool is_elliptic = fn >= FN_ELLIPTIC_F && fn <= FN_ELLIPTIC_PI;
    const bool is_zeta = fn == FN_ZETA || fn == FN_HURWITZ_ZETA || fn == FN_POLYGAMMA;
    const int parameters = is_elliptic ? 0 : fn == FN_APPELL_F1 ? 4 : is_zeta ? info->arity : info->arity - 1;
    for (int i = 0; i < parameters; i++)
        if (!ball_is_below(args + i, LOG2_LARGEST_PARAMETER))
            return false;
    return bits <= SPECIAL_FUNCTION_BITS;
}

void function_value(acb_t result, FunctionId fn, acb_srcptr args, Precision precision) {
    bool is_defined = evaluators[fn] != NULL;
    for (int i = 0; is_defined && i < function_table[fn].arity; i++)
        is_defined = acb_is_finite(args + i);
    if (is_defined && is_affordable(fn, args, precision.bits))
        evaluators[fn](result, args, precision);
    else
        acb_indeterminate(result);
}
