/* Legendre's incomplete integrals through Carlson's, so that arguments on a branch cut stay exactly on it. */
#include "functions/enclose.h"

#include ARB_HEADER(acb_elliptic.h)

enum { QUADRATURE_BITS = 320 };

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

static bool may_be_nonnegative(const acb_t z) {
    return acb_is_real(z) && !arb_is_negative(acb_realref(z));
}

/* Carlson's algorithm is known to hold in these cases. Otherwise Arb finds RJ by quadrature, which is slow. */
static void carlson_rj(acb_t result, const acb_t x, const acb_t y, const acb_t one, const acb_t p, slong bits) {
    const bool is_real = acb_is_real(x) && acb_is_real(y) && acb_is_real(p);
    const bool is_right =
        !arb_is_negative(acb_realref(x)) && !arb_is_negative(acb_realref(y)) && arb_is_positive(acb_realref(p));
    if (is_real || is_right || acb_is_one(p) || (may_be_nonnegative(x) && may_be_nonnegative(y)))
        acb_elliptic_rj_carlson(result, x, y, one, p, 0, bits);
    else if ((acb_contains_zero(x) && !acb_is_zero(x)) || (acb_contains_zero(y) && !acb_is_zero(y)))
        acb_indeterminate(result);
    else
        acb_elliptic_rj(result, x, y, one, p, 0, FLINT_MIN(bits, QUADRATURE_BITS));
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
        carlson_rj(term, x, y, one, p, bits);
        acb_mul(term, term, fn == FN_ELLIPTIC_PI ? args : m, bits);
        acb_div_si(term, term, fn == FN_ELLIPTIC_PI ? 3 : -3, bits);
        acb_sqr(p, sine, bits);
        acb_addmul(result, term, p, bits);
    }
    acb_mul(result, result, sine, bits);
    _acb_vec_clear(y, 4);
}

void elliptic_value_of_sine(acb_t result, FunctionId fn, acb_srcptr args, Precision precision) {
    const acb_srcptr sine = amplitude_of(fn, args);
    if (precision.bits > SPECIAL_FUNCTION_BITS) {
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

/* The k for which phi - k pi is in the strip; on an edge, either. False if the ball is too wide. */
static bool count_half_periods(fmpz_t k, const acb_t phi, slong bits) {
    arb_t turns;
    arb_init(turns);
    arb_const_pi(turns, bits);
    arb_div(turns, acb_realref(phi), turns, bits);
    const bool is_narrow = mag_cmp_2exp_si(arb_radref(turns), -16) < 0;
    if (is_narrow)
        arf_get_fmpz(k, arb_midref(turns), ARF_RND_NEAR);
    arb_clear(turns);
    return is_narrow;
}

/* RF takes the principal root of cos(phi)^2. On an edge, that is cos(phi) in only one of the two strips. */
static void square_cosine(acb_t cosine, acb_t sine, fmpz_t k, Precision precision) {
    const bool is_below = arb_is_negative(acb_imagref(cosine));
    acb_sqr(cosine, cosine, precision.bits);
    ball_snap(cosine, precision);
    if (is_below && acb_is_real(cosine) && arb_is_negative(acb_realref(cosine))) {
        fmpz_add_si(k, k, arb_sgn_nonzero(acb_realref(sine)));
        acb_neg(sine, sine);
    }
}

/* Each half period adds twice the complete integral. */
void elliptic_ball(acb_t result, FunctionId fn, acb_srcptr args, Precision precision) {
    const slong bits = precision.bits;
    const acb_ptr sine = _acb_vec_init(3), x = sine + 1, complete = sine + 2;
    fmpz_t k;
    fmpz_init(k);
    if (!ball_is_below(amplitude_of(fn, args), bits) || !count_half_periods(k, amplitude_of(fn, args), bits)) {
        acb_indeterminate(result);
    } else {
        acb_sin_cos(sine, x, amplitude_of(fn, args), bits);
        if (fmpz_is_odd(k))
            _acb_vec_neg(sine, sine, 2);
        square_cosine(x, sine, k, precision);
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
