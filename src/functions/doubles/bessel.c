/* The functions of Bessel and Airy, from 0F1 near zero and from Tricomi's U elsewhere (DLMF 10.27, 10.34, 9.6). */
#include "functions/doubles/doubles.h"

/* Whether the C library has J and Y here. */
static int z_is_plain_bessel(Cplx order, Cplx z) {
    return z.im == 0 && z_is_integer(order) && fabs(order.re) < 1000;
}

/* exp(I pi z) */
static Cplx z_half_turns(Cplx z) {
    return z_scale(z_cis_pi(z.re), exp(-r_pi * z.im));
}

Cplx z_bessel_k(Cplx order, Cplx z) {
    const Cplx n = order.re < 0 ? z_neg(order) : order, twice = z_scale(z, 2);
    const Cplx u = z_hyper_u(z_shift(n, 0.5), z_shift(z_scale(n, 2), 1), twice);
    return z_mul(z_mul(z_pow(twice, n), u), z_scale(z_exp(z_neg(z)), sqrt(r_pi)));
}

Cplx z_bessel_i(Cplx order, Cplx z) {
    const Cplx n = order.re < 0 && z_is_integer(order) ? z_neg(order) : order, half = z_scale(z, 0.5);
    const double modulus = z_modulus(z);
    if (modulus < 1.2 * z_modulus(n) || (modulus - fabs(z.re) < 5 && modulus < 25)) {
        const Cplx args[] = {z_shift(n, 1), z_mul(half, half)};
        return z_mul(z_mul(z_pow(half, n), z_reciprocal_gamma(args[0])), z_hyper(args, 0, 1));
    }
    const double turn = z.im > 0 || (z.im == 0 && z.re < 0) ? -1 : 1;
    const Cplx k = z_bessel_k(n, z), opposite = z.re == 0 && n.im == 0 ? z_conj(k) : z_bessel_k(n, z_neg(z));
    const Cplx gap = z_sub(z_mul(z_half_turns(z_scale(n, -turn)), k), opposite);
    return z_real_if(z.im == 0 && n.im == 0 && (z.re > 0 || z_is_integer(n)), z_scale(z_over_i(gap), turn / r_pi));
}

Cplx z_bessel_j(Cplx order, Cplx z) {
#ifndef __cplusplus
    extern double jn(int, double);
#endif
    if (z_is_plain_bessel(order, z))
        return z_real(jn((int)order.re, z.re));
    const double side = z.im < 0 ? -1 : 1;
    const Cplx value = z_mul(z_half_turns(z_scale(order, side / 2)), z_bessel_i(order, z_scale(z_over_i(z), side)));
    return z_real_if(z.im == 0 && order.im == 0 && z.re > 0, value);
}

Cplx z_bessel_y(Cplx order, Cplx z) {
#ifndef __cplusplus
    extern double yn(int, double);
#endif
    if (z_is_plain_bessel(order, z) && z.re > 0)
        return z_real(yn((int)order.re, z.re));
    const double side = z.im < 0 ? -1 : 1;
    const Cplx k = z_mul(z_half_turns(z_scale(order, -side / 2)), z_bessel_k(order, z_scale(z_over_i(z), side)));
    const Cplx value = z_sub(z_scale(z_times_i(z_bessel_j(order, z)), side), z_scale(k, 2 / r_pi));
    return z_real_if(z.im == 0 && order.im == 0 && z.re > 0, value);
}

/* Ai or Bi, or with `is_slope` its derivative. */
static Cplx z_airy(Cplx z, int is_bi, int is_slope) {
    const int is_left = z.re < 0;
    const Cplx w = z_size(z) < 1e-30 ? z_real(1e-30) : is_left ? z_neg(z) : z, root = z_sqrt(w);
    const Cplx zeta = z_scale(z_mul(w, root), 2.0 / 3), order = z_real((1 + is_slope) / 3.0);
    const Cplx factor = is_slope ? w : root;
    if (!is_left && !is_bi && z_modulus(z) > 1.5)
        return z_mul(z_scale(factor, (is_slope ? -1 : 1) / (r_pi * sqrt(3.0))), z_bessel_k(order, zeta));
    const Cplx plus = is_left ? z_bessel_j(order, zeta) : z_bessel_i(order, zeta);
    const Cplx minus = is_left ? z_bessel_j(z_neg(order), zeta) : z_bessel_i(z_neg(order), zeta);
    const int adds = is_bi != (is_left && !is_slope);
    const double scale = is_bi ? 1 / sqrt(3.0) : is_slope ? -1.0 / 3 : 1.0 / 3;
    return z_mul(z_scale(factor, scale), adds ? z_add(minus, plus) : z_sub(minus, plus));
}

Cplx z_airy_ai(Cplx z) {
    return z_airy(z, 0, 0);
}

Cplx z_airy_ai_prime(Cplx z) {
    return z_airy(z, 0, 1);
}

Cplx z_airy_bi(Cplx z) {
    return z_airy(z, 1, 0);
}

Cplx z_airy_bi_prime(Cplx z) {
    return z_airy(z, 1, 1);
}
