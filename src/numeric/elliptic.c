/* Legendre's incomplete integrals through Carlson's, so that arguments on a branch cut stay exactly on it. */
#include "numeric/functions.h"

#include ARB_HEADER(acb_elliptic.h)

/* Off the right half-plane Arb finds RJ by quadrature, which is slow at high precision. */
enum { THIRD_KIND_BITS = 1 << 11 };

/* The amplitude stands before the parameter m, which is last. */
static acb_srcptr amplitude_of(FunctionId fn, acb_srcptr args) {
    return fn == FN_ELLIPTIC_PI ? args + 1 : args;
}

/* 1 - k s^2 */
static void delta_squared(acb_t result, const acb_t k, const acb_t sine, Precision precision) {
    acb_sqr(result, sine, precision.bits);
    acb_mul(result, result, k, precision.bits);
    ball_one_minus(result, result, precision);
}

/* Within the strip |Re phi| <= pi/2, with s = sin(phi), x = cos(phi)^2 and y = 1 - m s^2:
 *     F = s RF(x, y, 1),   E = F - m s^3 RJ(x, y, 1, 1)/3,   Pi = F + n s^3 RJ(x, y, 1, 1 - n s^2)/3. */
static void in_strip(acb_t result, FunctionId fn, acb_srcptr args, const acb_t sine, const acb_t x,
                     Precision precision) {
    const slong bits = precision.bits;
    const acb_srcptr m = amplitude_of(fn, args) + 1;
    const acb_ptr y = _acb_vec_init(4), one = y + 1, p = y + 2, term = y + 3;
    acb_one(one);
    acb_one(p);
    delta_squared(y, m, sine, precision);
    acb_elliptic_rf(result, x, y, one, 0, bits);
    if (fn == FN_ELLIPTIC_PI)
        delta_squared(p, args, sine, precision);
    if (fn != FN_ELLIPTIC_F) {
        acb_elliptic_rj(term, x, y, one, p, 0, bits);
        acb_mul(term, term, fn == FN_ELLIPTIC_PI ? args : m, bits);
        acb_div_si(term, term, fn == FN_ELLIPTIC_PI ? 3 : -3, bits);
        acb_sqr(p, sine, bits);
        acb_addmul(result, term, p, bits);
    }
    acb_mul(result, result, sine, bits);
    _acb_vec_clear(y, 4);
}

static bool is_too_precise(FunctionId fn, Precision precision) {
    return precision.bits > (fn == FN_ELLIPTIC_PI ? THIRD_KIND_BITS : SPECIAL_FUNCTION_BITS);
}

void elliptic_value_of_sine(acb_t result, FunctionId fn, acb_srcptr args, Precision precision) {
    const acb_srcptr sine = amplitude_of(fn, args);
    if (is_too_precise(fn, precision)) {
        acb_indeterminate(result);
        return;
    }
    acb_t x;
    acb_init(x);
    acb_sqr(x, sine, precision.bits);
    ball_one_minus(x, x, precision);
    in_strip(result, fn, args, sine, x, precision);
    acb_clear(x);
}

/* The k for which phi - k pi is in the strip; on an edge, the one nearer to zero. False if the ball is too wide. */
static bool count_half_periods(fmpz_t k, const acb_t phi, slong bits) {
    arb_t turns;
    arb_init(turns);
    arb_const_pi(turns, bits);
    arb_div(turns, acb_realref(phi), turns, bits);
    const bool is_narrow = mag_cmp_2exp_si(arb_radref(turns), -16) < 0;
    if (is_narrow) {
        const int sign = arf_sgn(arb_midref(turns));
        arb_get_abs_lbound_arf(arb_midref(turns), turns, bits);
        arf_get_fmpz(k, arb_midref(turns), ARF_RND_NEAR);
        fmpz_mul_si(k, k, sign);
    }
    arb_clear(turns);
    return is_narrow;
}

/* Each half period adds twice the complete integral. */
static void of_amplitude(acb_t result, FunctionId fn, acb_srcptr args, Precision precision) {
    const slong bits = precision.bits;
    const acb_ptr sine = _acb_vec_init(3), x = sine + 1, complete = sine + 2;
    fmpz_t k;
    fmpz_init(k);
    if (is_too_precise(fn, precision) || !ball_is_below(amplitude_of(fn, args), bits) ||
        !count_half_periods(k, amplitude_of(fn, args), bits)) {
        acb_indeterminate(result);
    } else {
        acb_sin_cos(sine, x, amplitude_of(fn, args), bits);
        if (fmpz_is_odd(k))
            acb_neg(sine, sine);
        acb_sqr(x, x, bits);
        ball_snap(x, precision);
        in_strip(result, fn, args, sine, x, precision);
    }
    if (!fmpz_is_zero(k)) {
        acb_one(sine);
        acb_zero(x);
        in_strip(complete, fn, args, sine, x, precision);
        fmpz_mul_2exp(k, k, 1);
        acb_addmul_fmpz(result, complete, k, bits);
    }
    fmpz_clear(k);
    _acb_vec_clear(sine, 3);
}

void value_elliptic_f(acb_t result, acb_srcptr args, Precision precision) {
    of_amplitude(result, FN_ELLIPTIC_F, args, precision);
}

void value_elliptic_e(acb_t result, acb_srcptr args, Precision precision) {
    of_amplitude(result, FN_ELLIPTIC_E, args, precision);
}

void value_elliptic_pi(acb_t result, acb_srcptr args, Precision precision) {
    of_amplitude(result, FN_ELLIPTIC_PI, args, precision);
}
