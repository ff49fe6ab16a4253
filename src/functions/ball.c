#include "functions/ball.h"

void ball_set_rational(acb_t z, Rat value, slong bits) {
    if (rat_is_small(value)) {
        acb_set_si(z, value.num);
        if (value.den != 1)
            acb_div_si(z, z, value.den, bits);
        return;
    }
    fmpq_t exact;
    fmpq_init(exact);
    fmpq_set_mpq(exact, value.big);
    acb_set_fmpq(z, exact, bits);
    fmpq_clear(exact);
}

static bool is_noise(const arb_t part, const arb_t other, slong bits) {
    if (!arb_contains_zero(part) || arb_contains_zero(other))
        return false;
    mag_t noise;
    mag_init(noise);
    arb_get_mag_lower(noise, other);
    mag_mul_2exp_si(noise, noise, -bits / 2);
    const bool is_smaller = mag_cmp(arb_radref(part), noise) < 0;
    mag_clear(noise);
    return is_smaller;
}

void ball_snap(acb_t z, Precision precision) {
    if (!precision.snaps || acb_is_real(z))
        return;
    if (is_noise(acb_imagref(z), acb_realref(z), precision.bits))
        arb_zero(acb_imagref(z));
    else if (is_noise(acb_realref(z), acb_imagref(z), precision.bits))
        arb_zero(acb_realref(z));
}

void ball_one_minus(acb_t result, const acb_t z, Precision precision) {
    acb_sub_ui(result, z, 1, precision.bits);
    acb_neg(result, result);
    ball_snap(result, precision);
}

/* |z^p| = |z|^p for real p. */
static void bound_power_near_zero(acb_t result, const acb_t base, const arb_t exponent, slong bits) {
    arb_t bound;
    arb_init(bound);
    acb_get_abs_ubound_arf(arb_midref(bound), base, MAG_BITS);
    if (!arb_is_zero(bound))
        arb_pow(bound, bound, exponent, bits);
    acb_zero(result);
    acb_add_error_arb(result, bound);
    arb_clear(bound);
}

void ball_pow(acb_t result, const acb_t base, const acb_t exponent, slong bits) {
    if (acb_contains_zero(base) && !acb_is_int(exponent) && acb_is_real(exponent) &&
        arb_is_positive(acb_realref(exponent)))
        bound_power_near_zero(result, base, acb_realref(exponent), bits);
    else
        acb_pow(result, base, exponent, bits);
}

void ball_pow_rational(acb_t result, const acb_t base, Rat exponent, slong bits) {
    if (exponent.den == 1) {
        acb_pow_si(result, base, exponent.num, bits);
    } else if (exponent.den == 2 || (rat_is_small(exponent) && !acb_contains_zero(base))) {
        acb_root_ui(result, base, (ulong)exponent.den, bits);
        acb_pow_si(result, result, exponent.num, bits);
    } else {
        acb_t power;
        acb_init(power);
        ball_set_rational(power, exponent, bits);
        ball_pow(result, base, power, bits);
        acb_clear(power);
    }
}

bool ball_is_below(const acb_t z, slong exponent) {
    mag_t size;
    mag_init(size);
    acb_get_mag(size, z);
    const bool is_below = mag_cmp_2exp_si(size, exponent) < 0;
    mag_clear(size);
    return is_below;
}

bool ball_is_nearly_integer(const acb_t z, slong bits) {
    return acb_contains_int(z) && mag_cmp_2exp_si(arb_radref(acb_realref(z)), -bits / 2) < 0 &&
           mag_cmp_2exp_si(arb_radref(acb_imagref(z)), -bits / 2) < 0;
}

void ball_snap_to_integer(acb_t z, slong bits) {
    fmpz_t integer;
    fmpz_init(integer);
    if (ball_is_nearly_integer(z, bits) && ball_is_below(z, bits) && acb_get_unique_fmpz(integer, z))
        acb_set_fmpz(z, integer);
    fmpz_clear(integer);
}

double ball_real(const acb_t z) {
    return arf_get_d(arb_midref(acb_realref(z)), ARF_RND_NEAR);
}

double ball_imaginary(const acb_t z) {
    return arf_get_d(arb_midref(acb_imagref(z)), ARF_RND_NEAR);
}
