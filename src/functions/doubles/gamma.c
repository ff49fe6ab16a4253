/* The gamma and zeta functions, by Stirling's series and the Euler-Maclaurin formula after a shift to the right. */
#include "functions/doubles/doubles.h"

/* B(2), B(4), ..., B(24) */
static const double r_bernoulli[12] = {1.0 / 6,       -1.0 / 30,       1.0 / 42,       -1.0 / 30,
                                       5.0 / 66,      -691.0 / 2730,   7.0 / 6,        -3617.0 / 510,
                                       43867.0 / 798, -174611.0 / 330, 854513.0 / 138, -236364091.0 / 2730};

static int z_is_pole_of_gamma(Cplx z) {
    return z.re <= 0 && z_is_integer(z);
}

/* sin(pi z) */
Cplx z_sin_pi(Cplx z) {
    const Cplx turn = z_cis_pi(z.re);
    return z_make(turn.im * cosh(r_pi * z.im), turn.re * sinh(r_pi * z.im));
}

Cplx z_log_gamma(Cplx z) {
    if (z_is_pole_of_gamma(z) || !(z.re > -1e5))
        return z_nan();
    if (z.im == 0 && z.re > 0 && z.re < 170)
        return z_real(log(tgamma(z.re)));
    Cplx sum = z_real(0.91893853320467274178), series = z_real(0);
    for (; z.re < 0 || z_modulus(z) < 8; z = z_shift(z, 1))
        sum = z_sub(sum, z_log(z));
    const Cplx inverse = z_inv(z), square = z_mul(inverse, inverse);
    for (int k = 12; k > 0; k--)
        series = z_shift(z_mul(series, square), r_bernoulli[k - 1] / (2 * k * (2 * k - 1)));
    return z_add(z_add(sum, z_mul(series, inverse)), z_sub(z_mul(z_shift(z, -0.5), z_log(z)), z));
}

Cplx z_gamma(Cplx z) {
    if (z.im == 0)
        return z_is_pole_of_gamma(z) ? z_nan() : z_real(tgamma(z.re));
    if (z.re < 0)
        return z_div(z_scale(z_exp(z_neg(z_log_gamma(z_one_minus(z)))), r_pi), z_sin_pi(z));
    return z_exp(z_log_gamma(z));
}

Cplx z_reciprocal_gamma(Cplx z) {
    if (z_is_pole_of_gamma(z))
        return z_real(0);
    const Cplx value = z_gamma(z);
    return z_is_finite(value) ? z_inv(value) : z_nan();
}

Cplx z_digamma(Cplx z) {
    if (z_is_pole_of_gamma(z) || !(z.re > -1e5))
        return z_nan();
    Cplx sum = z_real(0), series = z_real(0);
    for (; z.re < 8; z = z_shift(z, 1))
        sum = z_sub(sum, z_inv(z));
    const Cplx inverse = z_inv(z), square = z_mul(inverse, inverse);
    for (int k = 12; k > 0; k--)
        series = z_mul(z_shift(series, r_bernoulli[k - 1] / (2 * k)), square);
    return z_add(sum, z_sub(z_log(z), z_add(z_scale(inverse, 0.5), series)));
}

/* The sum of (a + k)^-s over k >= 0. */
Cplx z_hurwitz_zeta(Cplx s, Cplx a) {
    const double far = (s.re < 0 ? 6 : 8 + s.re / 2) + fabs(s.im);
    if (!(far - a.re < 1e5) || s.re < -20 || z_is(s, 1))
        return z_nan();
    Cplx sum = z_real(0);
    double size = 0;
    for (; a.re < far; a = z_shift(a, 1)) {
        sum = z_add(sum, z_pow(a, z_neg(s)));
        size += z_size(sum);
    }
    const Cplx power = z_pow(a, z_neg(s)), square = z_inv(z_mul(a, a));
    Cplx tail = z_shift(z_div(a, z_shift(s, -1)), 0.5), factor = z_div(z_scale(s, 0.5), a);
    for (int k = 1; k <= 12; k++) {
        tail = z_add(tail, z_scale(factor, r_bernoulli[k - 1]));
        factor = z_mul(z_mul(factor, square), z_mul(z_shift(s, 2 * k - 1), z_shift(s, 2 * k)));
        factor = z_scale(factor, 1.0 / ((2 * k + 1) * (2 * k + 2)));
    }
    return z_unless_lost(z_add(sum, z_mul(power, tail)), size);
}

Cplx z_zeta(Cplx s) {
    if (s.re > -0.5)
        return s.re > 64 ? z_real(1) : z_hurwitz_zeta(s, z_real(1));
    const Cplx t = z_one_minus(s), factor = z_scale(z_pow(z_real(2 * r_pi), z_neg(t)), 2);
    return z_mul(z_mul(factor, z_sin_pi(z_scale(s, 0.5))), z_mul(z_gamma(t), z_hurwitz_zeta(t, z_real(1))));
}

/* The n-fold integral of log_gamma from 0, as one integral by the tanh-sinh rule. Every other point is the check. */
static Cplx z_log_gamma_integral(double n, Cplx z) {
    Cplx sums[2] = {{0, 0}, {0, 0}};
    double size = 0;
    for (int k = -104; k <= 104 && !z_is(z, 0); k++) {
        const double u = exp(r_pi * sinh(k / 32.0)), t = u / (1 + u), rest = 1 / (1 + u);
        const Cplx term = z_scale(z_log_gamma(z_scale(z, t)), r_pi / 32 * cosh(k / 32.0) * t * pow(rest, n));
        sums[k & 1] = z_add(sums[k & 1], term);
        size += z_size(term);
    }
    const Cplx value = z_mul(z_add(sums[0], sums[1]), z_scale(z_pow(z, z_real(n)), 1 / tgamma(n)));
    return z_size(z_sub(sums[0], sums[1])) <= 1e-11 * size ? value : z_nan();
}

Cplx z_polygamma(Cplx order, Cplx z) {
    if (!z_is_integer(order))
        return z_nan();
    if (order.re < -1)
        return z_log_gamma_integral(-order.re - 1, z);
    if (order.re <= 0)
        return order.re == 0 ? z_digamma(z) : z_log_gamma(z);
    return z_scale(z_hurwitz_zeta(z_shift(order, 1), z), -z_cis_pi(order.re).re * tgamma(order.re + 1));
}
