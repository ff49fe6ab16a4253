/* Legendre's elliptic integrals through Carlson's, which the duplication theorem gives (DLMF 19.36). */
#include "functions/doubles/doubles.h"

/* RC(1, 1 + e) */
static Cplx z_carlson_rc(Cplx e) {
    if (z_size(e) < 1e-4)
        return z_shift(z_mul(e, z_shift(z_mul(e, z_shift(z_scale(e, -1.0 / 7), 0.2)), -1.0 / 3)), 1);
    const Cplx root = z_sqrt(e);
    return z_div(z_atan(root), root);
}

/* The series for RF, or with `is_third` for RJ, where the arguments are close to their mean. */
static Cplx z_carlson_series(const Cplx *v, int is_third) {
    const Cplx three = z_add(z_add(v[0], v[1]), v[2]);
    const Cplx mean = is_third ? z_scale(z_add(three, z_scale(v[3], 2)), 0.2) : z_scale(three, 1.0 / 3);
    Cplx e[6] = {{1, 0}}; /* the elementary symmetric functions of the deviations */
    for (int i = 0; i < (is_third ? 5 : 3); i++) {
        const Cplx deviation = z_div(z_sub(mean, v[i < 3 ? i : 3]), mean);
        for (int k = i + 1; k > 0; k--)
            e[k] = z_add(e[k], z_mul(e[k - 1], deviation));
    }
    const Cplx terms[] = {e[2], e[3], z_mul(e[2], e[2]), e[4], z_mul(e[2], e[3]), e[5]};
    static const double weights[2][6] = {{-1.0 / 10, 1.0 / 14, 1.0 / 24, 0, -3.0 / 44, 0},
                                         {-3.0 / 14, 1.0 / 6, 9.0 / 88, -3.0 / 22, -9.0 / 52, 3.0 / 26}};
    Cplx sum = z_real(0);
    for (int k = 0; k < 6; k++)
        sum = z_add(sum, z_scale(terms[k], weights[is_third][k]));
    return z_div(z_shift(sum, 1), is_third ? z_mul(mean, z_sqrt(mean)) : z_sqrt(mean));
}

/* RF(x, y, 1) + weight RJ(x, y, 1, p)/3 */
static Cplx z_carlson(Cplx x, Cplx y, Cplx p, Cplx weight) {
    const int has_third = !z_is(weight, 0);
    Cplx v[] = {x, y, z_real(1), p}, sum = z_real(0);
    Cplx delta = z_mul(z_mul(z_sub(p, x), z_sub(p, y)), z_shift(p, -1));
    double scale = 1, spread = z_size(z_shift(x, -1)) + z_size(z_shift(y, -1)) + z_size(z_shift(p, -1));
    while (spread * scale > 0.004 * z_size(v[2])) {
        if (scale < 1e-200)
            return z_nan();
        const Cplx a = z_sqrt(v[0]), b = z_sqrt(v[1]), c = z_sqrt(v[2]);
        const Cplx lambda = z_add(z_mul(a, z_add(b, c)), z_mul(b, c));
        if (has_third) {
            const Cplx r = z_sqrt(v[3]), inverse = z_inv(z_mul(z_mul(z_add(r, a), z_add(r, b)), z_add(r, c)));
            sum = z_add(sum, z_mul(z_scale(inverse, 6 * scale), z_carlson_rc(z_times(delta, z_mul(inverse, inverse)))));
            delta = z_scale(delta, 1.0 / 64);
        }
        for (int i = 0; i < 4; i++)
            v[i] = z_scale(z_add(v[i], lambda), 0.25);
        scale /= 4;
    }
    const Cplx first = z_carlson_series(v, 0);
    if (!has_third)
        return first;
    return z_add(first, z_mul(z_scale(weight, 1.0 / 3), z_add(sum, z_scale(z_carlson_series(v, 1), scale))));
}

/* Within the strip |Re phi| <= pi/2, with s = sin(phi), x = cos(phi)^2, y = 1 - m s^2 and p = 1 - n s^2:
 *     F = s RF(x, y, 1),   E = F - m s^3 RJ(x, y, 1, 1)/3,   Pi = F + n s^3 RJ(x, y, 1, p)/3.
 * Duplication is known to give RJ only where x, y and p lie to the right. */
static Cplx z_elliptic_in_strip(int kind, Cplx n, Cplx sine, Cplx x, Cplx m) {
    const Cplx square = z_times(sine, sine), one = z_real(1);
    const Cplx variables[] = {square, z_times(m, square), z_times(n, square)};
    const Cplx y = z_minus(one, variables[1]), p = z_minus(one, variables[2]);
    if (kind == 2 && z_is(m, 1))
        return sine;
    if (kind < 3 || z_is(p, 1) || (x.re >= 0 && y.re >= 0 && p.re > 0))
        return z_times(sine, z_carlson(x, y, p, kind == 2 ? z_neg(variables[1]) : variables[2]));
    const Cplx exponents[] = {{0.5, 0}, {0.5, 0}, {1, 0}};
    return z_times(z_scale(sine, 0.5), z_euler_integral(z_real(0.5), z_real(1.5), exponents, variables, 3));
}

static Cplx z_elliptic_of_sine(int kind, Cplx n, Cplx sine, Cplx m) {
    return z_elliptic_in_strip(kind, n, sine, z_times(z_one_minus(sine), z_shift(sine, 1)), m);
}

/* Each half period adds twice the complete integral. On the edge of two strips, the principal root of cos(phi)^2 is
 * cos(phi) in only one of them. */
static Cplx z_elliptic(int kind, Cplx n, Cplx phi, Cplx m) {
    double halves = rint(phi.re / r_pi);
    Cplx sine = z_sin(phi), cosine = z_cos(phi);
    if (fmod(halves, 2) != 0) {
        sine = z_neg(sine);
        cosine = z_neg(cosine);
    }
    if (cosine.re < 0 || (cosine.re == 0 && cosine.im < 0)) {
        halves += r_sign(sine.re);
        sine = z_neg(sine);
    }
    const Cplx value = z_elliptic_in_strip(kind, n, sine, z_times(cosine, cosine), m);
    return halves == 0 ? value : z_add(value, z_scale(z_elliptic_of_sine(kind, n, z_real(1), m), 2 * halves));
}

Cplx z_elliptic_f(Cplx phi, Cplx m) {
    return z_elliptic(1, z_real(0), phi, m);
}

Cplx z_elliptic_e(Cplx phi, Cplx m) {
    return z_elliptic(2, z_real(0), phi, m);
}

Cplx z_elliptic_pi(Cplx n, Cplx phi, Cplx m) {
    return z_elliptic(3, n, phi, m);
}

Cplx z_elliptic_f_of_sine(Cplx sine, Cplx m) {
    return z_elliptic_of_sine(1, z_real(0), sine, m);
}

Cplx z_elliptic_e_of_sine(Cplx sine, Cplx m) {
    return z_elliptic_of_sine(2, z_real(0), sine, m);
}

Cplx z_elliptic_pi_of_sine(Cplx n, Cplx sine, Cplx m) {
    return z_elliptic_of_sine(3, n, sine, m);
}

Cplx z_complete_k(Cplx m) {
    return z_elliptic_f_of_sine(z_real(1), m);
}

Cplx z_complete_e(Cplx m) {
    return z_elliptic_e_of_sine(z_real(1), m);
}
