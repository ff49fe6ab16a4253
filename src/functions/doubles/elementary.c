/* The elementary functions. The inverse ones follow Kahan, "Branch cuts for complex elementary functions". */
#include "functions/doubles/doubles.h"

Cplx z_sqrt(Cplx z) {
    if (z.im == 0)
        return z.re < 0 ? z_make(0, sqrt(-z.re)) : z_real(sqrt(z.re));
    const double larger = sqrt(z_modulus(z) / 2 + fabs(z.re) / 2), smaller = fabs(z.im) / (2 * larger);
    return z.re >= 0 ? z_make(larger, copysign(smaller, z.im)) : z_make(smaller, copysign(larger, z.im));
}

/* exp(I x), exactly on an axis if x is a rounded multiple of pi/2. */
Cplx z_cis(double x) {
    const double cosine = cos(x), sine = sin(x), noise = fabs(x) < 1e3 ? 4 * r_unit * fabs(x) : 0;
    return z_make(fabs(cosine) < noise ? 0 : cosine, fabs(sine) < noise ? 0 : sine);
}

/* exp(I pi x) */
Cplx z_cis_pi(double x) {
    const double quarters = rint(2 * x), rest = r_pi * (x - quarters / 2),
                 quadrant = quarters - 4 * floor(quarters / 4);
    const Cplx z = z_make(cos(rest), sin(rest));
    return quadrant == 0 ? z : quadrant == 1 ? z_times_i(z) : quadrant == 2 ? z_neg(z) : z_over_i(z);
}

Cplx z_exp(Cplx z) {
    return z.im == 0 ? z_real(exp(z.re)) : z_scale(z_cis(z.im), exp(z.re));
}

Cplx z_log(Cplx z) {
    if (z.im == 0)
        return z_make(log(fabs(z.re)), z.re < 0 ? r_pi : 0);
    const double modulus = z_modulus(z);
    const int is_near_one = modulus > 0.7 && modulus < 1.4;
    return z_make(is_near_one ? log1p(r_clean_sum((z.re - 1) * (z.re + 1), z.im * z.im)) / 2 : log(modulus),
                  atan2(z.im, z.re));
}

Cplx z_pow(Cplx base, Cplx exponent) {
    if (base.im == 0 && exponent.im == 0) {
        const double modulus = pow(fabs(base.re), exponent.re);
        return base.re < 0 ? z_scale(z_cis_pi(exponent.re), modulus) : z_real(modulus);
    }
    if (z_is(base, 0))
        return exponent.re > 0 ? base : z_nan();
    return z_exp(z_times(exponent, z_log(base)));
}

Cplx z_sinh(Cplx z) {
    if (z.im == 0)
        return z_real(sinh(z.re));
    const Cplx turn = z.re == 0 ? z_make(0, sin(z.im)) : z_cis(z.im);
    return z_make(sinh(z.re) * turn.re, cosh(z.re) * turn.im);
}

Cplx z_cosh(Cplx z) {
    if (z.im == 0 || z.re == 0)
        return z_real(z.im == 0 ? cosh(z.re) : cos(z.im));
    const Cplx turn = z_cis(z.im);
    return z_make(cosh(z.re) * turn.re, sinh(z.re) * turn.im);
}

Cplx z_tanh(Cplx z) {
    if (z.im == 0 || fabs(z.re) > 300)
        return z_real(tanh(z.re));
    if (z.re == 0)
        return z_make(0, tan(z.im));
    const Cplx turn = z_cis(z.im);
    const double s = sinh(z.re), under = s * s + turn.re * turn.re;
    return z_make(s * cosh(z.re) / under, turn.re * turn.im / under);
}

Cplx z_sin(Cplx z) {
    return z.im == 0 ? z_real(sin(z.re)) : z_over_i(z_sinh(z_times_i(z)));
}

Cplx z_cos(Cplx z) {
    return z.im == 0 ? z_real(cos(z.re)) : z_cosh(z_times_i(z));
}

Cplx z_tan(Cplx z) {
    return z.im == 0 ? z_real(tan(z.re)) : z_over_i(z_tanh(z_times_i(z)));
}

double r_sinc(double x) {
    return x == 0 ? 1 : sin(x) / x;
}

Cplx z_sinc(Cplx z) {
    return z.im == 0 ? z_real(r_sinc(z.re)) : z_over(z_sin(z), z);
}

Cplx z_asin(Cplx z) {
    if (z.im == 0 && fabs(z.re) <= 1)
        return z_real(asin(z.re));
    const Cplx minus = z_sqrt(z_one_minus(z)), plus = z_sqrt(z_shift(z, 1));
    return z_make(atan2(z.re, z_mul(minus, plus).re), asinh(z_mul(z_conj(minus), plus).im));
}

Cplx z_acos(Cplx z) {
    if (z.im == 0 && fabs(z.re) <= 1)
        return z_real(acos(z.re));
    const Cplx minus = z_sqrt(z_one_minus(z)), plus = z_sqrt(z_shift(z, 1));
    return z_make(2 * atan2(minus.re, plus.re), asinh(z_mul(z_conj(plus), minus).im));
}

Cplx z_acosh(Cplx z) {
    const Cplx minus = z_sqrt(z_shift(z, -1)), plus = z_sqrt(z_shift(z, 1));
    return z_make(asinh(z_mul(z_conj(minus), plus).re), 2 * atan2(minus.im, plus.re));
}

Cplx z_asinh(Cplx z) {
    return z.im == 0 ? z_real(asinh(z.re)) : z_over_i(z_asin(z_times_i(z)));
}

/* A logarithm of 1 + u in which u keeps its digits; several times as fast as the usual atanh. */
double r_atanh(double x) {
    const double u = 2 * fabs(x) / (1 - fabs(x)), sum = 1 + u;
    return copysign(u < 1e16 ? log(sum) - (sum - 1 - u) / sum : log(sum), x) / 2;
}

Cplx z_atanh(Cplx z) {
    if (z.im == 0)
        return fabs(z.re) > 1 ? z_make(r_atanh(1 / z.re), copysign(r_pi / 2, -z.re)) : z_real(r_atanh(z.re));
    if (z.re == 0)
        return z_make(0, atan(z.im));
    const double x = fabs(z.re), square = z.im * z.im;
    return z_make(copysign(log1p(4 * x / ((1 - x) * (1 - x) + square)) / 4, z.re),
                  atan2(2 * z.im, (1 - x) * (1 + x) - square) / 2);
}

Cplx z_atan(Cplx z) {
    return z.im == 0 ? z_real(atan(z.re)) : z_over_i(z_atanh(z_times_i(z)));
}

double r_acot(double x) {
    return x == 0 ? r_pi / 2 : atan(1 / x);
}

Cplx z_acot(Cplx z) {
    return z.im == 0 ? z_real(r_acot(z.re)) : z_atan(z_inv(z));
}

double r_acoth(double x) {
    return r_atanh(1 / x);
}

Cplx z_acoth(Cplx z) {
    return z_is(z, 0) ? z_make(0, r_pi / 2) : z_atanh(z_inv(z));
}

/* The principal value, by Halley's iteration from a series at -1/e, 0 or infinity. */
Cplx z_lambert_w(Cplx z) {
    const Cplx gap = z_shift(z_shift(z, 0.36787944117144233), -1.2428753672788363e-17);
    Cplx w = z;
    if (z_modulus(gap) < 0.3 || (z.re < -0.3 && z_modulus(gap) < 1.2)) {
        const Cplx p = z_sqrt(z_scale(gap, 5.43656365691809047));
        w = z_shift(z_mul(p, z_shift(z_mul(p, z_shift(z_scale(p, 11.0 / 72), -1.0 / 3)), 1)), -1);
        if (z_size(p) < 1e-3)
            return z_sub(w, z_scale(z_mul(z_mul(p, p), z_mul(p, p)), 43.0 / 540));
    } else if (z_modulus(z) > 3 || z.re < -0.5) {
        w = z_log(z);
        w = z_sub(w, z_log(w));
    } else if (z_size(z) > 0.1) {
        w = z_scale(z_log(z_shift(z_scale(z, 2), 1.1)), 0.5);
    }
    for (int i = 0; i < 40; i++) {
        const Cplx miss = z_sub(w, z_mul(z, z_exp(z_neg(w)))), slope = z_shift(w, 1);
        const Cplx step = z_div(miss, z_sub(slope, z_div(z_mul(z_shift(w, 2), miss), z_scale(slope, 2))));
        w = z_sub(w, step);
        if (z_size(step) <= 1e-9 * z_size(w))
            return w;
    }
    return z_nan();
}
