/* The exponential integral E(n, z), and all that is a case of it: the incomplete gamma and error functions, Ei, li, and
 * the sine, cosine and Fresnel integrals. */
#include "functions/doubles/doubles.h"

/* Whether the terms of the series for exp(-z) cancel little. Elsewhere the continued fraction converges fast. */
static int z_suits_series(Cplx z, double order) {
    const double modulus = z_modulus(z);
    return modulus + z.re < 3 && modulus < 45 + 3 * order;
}

/* z^-a gamma(a) - sum of (-z)^k/(k! (a + k)). At a = -m, the poles of the first part and of one term cancel. */
static Cplx z_expint_series(Cplx a, Cplx z) {
    const int has_pole = a.re <= 0 && z_is_integer(a);
    Cplx sum = has_pole ? z_real(0) : z_mul(z_pow(z, z_neg(a)), z_gamma(a)), power = z_real(1);
    double size = z_size(sum);
    for (int k = 0; k < 3000; k++) {
        const Cplx under = z_shift(a, k);
        const Cplx term =
            z_is(under, 0) ? z_mul(power, z_sub(z_log(z), z_digamma(z_real(k + 1)))) : z_div(power, under);
        sum = z_sub(sum, term);
        size += z_size(term);
        if (z_size(term) <= r_unit * size && under.re > 0)
            return z.re < 0 && z_is(a, 0) ? sum : z_unless_lost(sum, size);
        power = z_mul(power, z_scale(z, -1.0 / (k + 1)));
    }
    return z_nan();
}

/* z^-a gamma(a) - exp(-z) times the sum of z^k/(a (a + 1) ... (a + k)), for a > |z|. */
static Cplx z_expint_rising(Cplx a, Cplx z) {
    Cplx term = z_inv(a), sum = term;
    for (int k = 1; k < 3000 && z_size(term) > r_unit * z_size(sum); k++) {
        term = z_div(z_mul(term, z), z_shift(a, k));
        sum = z_add(sum, term);
    }
    const Cplx whole = z_mul(z_pow(z, z_neg(a)), z_gamma(a));
    return z_unless_lost(z_sub(whole, z_mul(z_exp(z_neg(z)), sum)), z_size(whole));
}

/* Legendre's continued fraction, summed as a series by Steed's method. */
static Cplx z_expint_fraction(Cplx a, Cplx z) {
    Cplx under = z_shift(z_sub(z, a), 1), ratio = z_inv(under), term = ratio, sum = term;
    double size = z_size(sum);
    for (int k = 1; k < 3000; k++) {
        const Cplx over = z_mul(z_scale(z_shift(a, -k), k), ratio);
        under = z_shift(under, 2);
        ratio = z_inv(z_add(under, over));
        term = z_neg(z_mul(term, z_mul(over, ratio)));
        sum = z_add(sum, term);
        size += z_size(term);
        if (!(z_size(term) > r_unit * z_size(sum)))
            return z_mul(z_exp(z_neg(z)), z_unless_lost(sum, size));
    }
    return z_nan();
}

/* z^-a gamma(a, z) */
static Cplx z_scaled_gamma(Cplx a, Cplx z) {
    if (z_is(z, 0))
        return a.re < 0 ? z_neg(z_inv(a)) : z_nan();
    if (a.re > 1 && a.re > z_modulus(z))
        return z_expint_rising(a, z);
    return z_suits_series(z, z_size(a)) ? z_expint_series(a, z) : z_expint_fraction(a, z);
}

Cplx z_expint(Cplx order, Cplx z) {
    return z_scaled_gamma(z_one_minus(order), z);
}

Cplx z_gamma_upper(Cplx a, Cplx z) {
    if (z_is(z, 0))
        return a.re > 0 ? z_gamma(a) : z_nan();
    const Cplx power = z_pow(z, a), value = z_mul(power, z_scaled_gamma(a, z));
    return z_is_finite(value) && z_size(power) > 1e-300 ? value : z_nan();
}

static Cplx z_e1(Cplx z) {
    return z_scaled_gamma(z_real(0), z);
}

/* log(z) - log(-z), over I. */
static double z_half_turn(Cplx z) {
    return z.im > 0 || (z.im == 0 && z.re < 0) ? r_pi : -r_pi;
}

Cplx z_ei(Cplx z) {
    const Cplx e1 = z_e1(z_neg(z));
    return z_make(-e1.re, z.im == 0 ? 0 : z_half_turn(z) - e1.im);
}

Cplx z_li(Cplx z) {
    return z_is(z, 0) ? z : z_ei(z_log(z));
}

/* The sum of w^k/((first + 2 k)! (offset + step k)) over k >= 0, where `first` is 0 or 1 or 2. */
static Cplx z_alternate_terms(Cplx w, int first, int offset, int step) {
    Cplx power = z_real(first == 2 ? 0.5 : 1), sum = z_real(0);
    for (int k = 0; k < 40 && z_size(power) > r_unit * z_size(sum); k++) {
        sum = z_add(sum, z_scale(power, 1.0 / (offset + step * k)));
        power = z_mul(power, z_scale(w, 1.0 / ((first + 2 * k + 1) * (first + 2 * k + 2))));
    }
    return sum;
}

Cplx z_shi(Cplx z) {
    if (z_modulus(z) < 5)
        return z_mul(z, z_alternate_terms(z_mul(z, z), 1, 1, 2));
    const Cplx e1 = z_e1(z), gap = z_sub(e1, z.re == 0 ? z_conj(e1) : z_e1(z_neg(z)));
    return z_real_if(z.im == 0, z_make(gap.re / 2, (gap.im + z_half_turn(z)) / 2));
}

Cplx z_si(Cplx z) {
    return z_over_i(z_shi(z_times_i(z)));
}

/* euler_gamma + log(w) + the integral of (cosh(t) - 1)/t up to z, where w is z times a power of I. */
static Cplx z_cosine_integral(Cplx z, Cplx w) {
    const Cplx square = z_mul(z, z), logarithm = z_log(w);
    if (z_modulus(z) < 4)
        return z_add(z_shift(logarithm, r_euler), z_mul(square, z_alternate_terms(square, 2, 2, 2)));
    const Cplx e1 = z_e1(z), sum = z_add(e1, z.re == 0 ? z_conj(e1) : z_e1(z_neg(z)));
    const double quarters = rint((2 * (logarithm.im - z_log(z).im) + z_half_turn(z)) / r_pi);
    return z_make(-sum.re / 2, square.im == 0 ? logarithm.im : (quarters * r_pi - sum.im) / 2);
}

Cplx z_chi(Cplx z) {
    return z_cosine_integral(z, z);
}

Cplx z_ci(Cplx z) {
    return z_cosine_integral(z_times_i(z), z);
}

/* For Re z >= 0. */
static Cplx z_erfc_right(Cplx z) {
    return z_mul(z_scale(z, 1 / sqrt(r_pi)), z_expint_fraction(z_real(0.5), z_mul(z, z)));
}

Cplx z_erf(Cplx z) {
    if (z.im == 0)
        return z_real(erf(z.re));
    const Cplx square = z_mul(z, z);
    if (!z_suits_series(square, 0)) {
        const Cplx value = z.re < 0 ? z_shift(z_erfc_right(z_neg(z)), -1) : z_one_minus(z_erfc_right(z));
        return z_make(z.re == 0 ? 0 : value.re, value.im);
    }
    Cplx power = z_scale(z, 2 / sqrt(r_pi)), sum = power;
    for (int k = 1; z_size(power) > r_unit * z_size(sum); k++) {
        power = z_mul(power, z_scale(square, -1.0 / k));
        sum = z_add(sum, z_scale(power, 1.0 / (2 * k + 1)));
    }
    return sum;
}

Cplx z_erfc(Cplx z) {
    if (z.im == 0)
        return z_real(erfc(z.re));
    return z.re > 0 && !z_suits_series(z_mul(z, z), 0) ? z_erfc_right(z) : z_one_minus(z_erf(z));
}

Cplx z_erfi(Cplx z) {
    return z_over_i(z_erf(z_times_i(z)));
}

/* C(z) + I S(z) */
static Cplx z_fresnel_pair(Cplx z) {
    return z_mul(z_make(0.5, 0.5), z_erf(z_scale(z_add(z, z_over_i(z)), sqrt(r_pi) / 2)));
}

/* C(z), or with `is_sine` S(z). */
static Cplx z_fresnel(Cplx z, int is_sine) {
    if (z_modulus(z) < 1.8) {
        const Cplx phase = z_scale(z_mul(z, z), r_pi / 2);
        const Cplx series = z_alternate_terms(z_neg(z_mul(phase, phase)), is_sine, 1 + 2 * is_sine, 4);
        return z_mul(is_sine ? z_mul(z, phase) : z, series);
    }
    const Cplx plus = z_fresnel_pair(z), minus = z_conj(z.im == 0 ? plus : z_fresnel_pair(z_conj(z)));
    const Cplx value = z_scale(is_sine ? z_over_i(z_sub(plus, minus)) : z_add(plus, minus), 0.5);
    return z_make(z.re == 0 ? 0 : value.re, value.im);
}

Cplx z_fresnel_s(Cplx z) {
    return z_fresnel(z, 1);
}

Cplx z_fresnel_c(Cplx z) {
    return z_fresnel(z, 0);
}
