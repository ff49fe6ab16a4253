/* Polylogarithms: a series in z near 0, one in log(z) near the unit circle, and the inversion formula beyond it. */
#include "functions/doubles/doubles.h"

/* For k >= 2. */
static double r_zeta_at_integer(int k) {
    static const double table[] = {1.6449340668482264, 1.2020569031595942, 1.0823232337111381, 1.03692775514337,
                                   1.0173430619844492, 1.008349277381923,  1.0040773561979444, 1.0020083928260821,
                                   1.000994575127818,  1.0004941886041194, 1.000246086553308,  1.0001227133475785,
                                   1.0000612481350588, 1.000030588236307,  1.0000152822594086, 1.0000076371976379,
                                   1.000003817293265,  1.0000019082127165, 1.0000009539620338, 1.0000004769329869,
                                   1.0000002384505027, 1.000000119219926,  1.000000059608189,  1.0000000298035034,
                                   1.0000000149015549, 1.0000000074507118, 1.000000003725334,  1.0000000018626598,
                                   1.0000000009313275, 1.0000000004656628, 1.000000000232831,  1.0000000001164155};
    return k - 2 < (int)(sizeof table / sizeof table[0]) ? table[k - 2] : 1 + ldexp(1, -k);
}

static Cplx z_polylog_series(Cplx s, Cplx z) {
    const int order = z_is_integer(s) && s.re > 0 && s.re < 9 ? (int)s.re : 0;
    Cplx power = z, sum = z;
    double size = z_size(z);
    for (int k = 2; k < 3000; k++) {
        double under = 1;
        for (int i = 0; i < order; i++)
            under *= k;
        power = z_mul(power, z);
        const Cplx term = order ? z_scale(power, 1 / under) : z_mul(power, z_pow(z_real(k), z_neg(s)));
        sum = z_add(sum, term);
        size += z_size(term);
        if (!(z_size(term) > r_unit * size))
            return z_unless_lost(sum, size);
    }
    return z_nan();
}

/* The sum of zeta(n - k) u^k/k! for u = log(z), with H(n - 1) - log(-u) for zeta(1). */
static Cplx z_polylog_near_circle(int n, Cplx z) {
    const Cplx u = z_log(z), square = z_scale(z_mul(u, u), -1 / (4 * r_pi * r_pi));
    Cplx sum = z_real(0), power = z_real(1);
    double harmonic = 0;
    for (int k = 1; k < n; k++) {
        sum = z_add(sum, z_scale(power, r_zeta_at_integer(n + 1 - k)));
        power = z_mul(power, z_scale(u, 1.0 / k));
        harmonic += 1.0 / k;
    }
    if (z_is(u, 0))
        return sum;
    sum = z_add(sum, z_mul(power, z_sub(z_shift(z_scale(u, -0.5 / n), harmonic), z_log(z_neg(u)))));
    power = z_mul(power, z_scale(square, 2.0 / (n * (n + 1))));
    for (int k = 2; z_size(power) > r_unit * z_size(sum); k += 2) {
        sum = z_add(sum, z_scale(power, r_zeta_at_integer(k)));
        power = z_mul(power, z_scale(square, (double)(k * (k + 1)) / ((n + k) * (n + k + 1))));
    }
    return sum;
}

/* Li(n, z) + (-1)^n Li(n, 1/z) is a polynomial in log(-z). */
static Cplx z_polylog_far(int n, Cplx z) {
    const Cplx u = z_log(z_neg(z));
    Cplx sum = z_scale(z_polylog_series(z_real(n), z_inv(z)), n % 2 ? 1 : -1), power = z_real(1);
    for (int k = n; k > 0; k--) {
        if (k % 2 == 0)
            sum = z_sub(sum, z_scale(power, (2 - ldexp(4, -k)) * r_zeta_at_integer(k)));
        power = z_mul(power, z_scale(u, 1.0 / (n + 1 - k)));
    }
    return z_sub(sum, power);
}

/* Jonquiere's formula, for an order that is not a whole number. */
static Cplx z_polylog_by_zeta(Cplx s, Cplx z) {
    const Cplx t = z_one_minus(s), u = z_scale(z_over_i(z_log(z_neg(z))), 0.5 / r_pi);
    const Cplx turn = z_exp(z_scale(z_times_i(t), r_pi / 2));
    const Cplx first = z_mul(z_hurwitz_zeta(t, z_shift(u, 0.5)), turn);
    const Cplx second = z_div(z_hurwitz_zeta(t, z_shift(z_neg(u), 0.5)), turn);
    const Cplx sum = z_unless_lost(z_add(first, second), 100 * z_size(first));
    return z_mul(z_mul(z_gamma(t), z_pow(z_real(2 * r_pi), z_neg(t))), sum);
}

Cplx z_polylog(Cplx s, Cplx z) {
    const double modulus = z_modulus(z);
    const int is_whole = z_is_integer(s) && s.re >= 0, is_real = s.im == 0 && z.im == 0 && z.re <= 1;
    if (modulus <= (is_whole ? 0.5 : 0.8))
        return z_polylog_series(s, z);
    if (z_is(z, 1))
        return s.re > 1 ? z_zeta(s) : z_nan();
    if (!is_whole)
        return z_real_if(is_real, z_polylog_by_zeta(s, z));
    if (s.re < 2)
        return s.re == 0 ? z_div(z, z_one_minus(z)) : z_neg(z_log(z_one_minus(z)));
    if (s.re > 100)
        return z_nan();
    return z_real_if(is_real, modulus < 2 ? z_polylog_near_circle((int)s.re, z) : z_polylog_far((int)s.re, z));
}
