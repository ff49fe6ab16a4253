/* Lauricella's FD, of which Appell's F1 and the elliptic integrals are cases, by Euler's integral
 *
 *     integral from 0 to 1 of t^(a - 1) (1 - t)^(c - a - 1) (1 - x1 t)^-b1 ... (1 - xn t)^-bn.
 *
 * The path is cut into steps, and the Taylor series is integrated term by term on each. At the two ends that also
 * continues the integral to any a and c. */
#include "functions/doubles/doubles.h"

/* The product of (start[i] + slope[i] t)^power[i]. The first two factors are t and 1 - t. */
typedef struct {
    Cplx start[5], slope[5], power[5];
    int count;
    Cplx sum;    /* of the steps so far */
    double size; /* of the terms in it */
} EulerIntegral;

/* Adds the integral of scale s^(alpha - 1) h(s) from 0 to 1, where h is the product of (1 + q[i] s)^power[i]. With
 * w[i] = q[i] h/(1 + q[i] s), the coefficients of h follow from h' = sum of power[i] w[i]. */
static void z_add_euler_series(EulerIntegral *f, const Cplx *q, Cplx alpha, Cplx scale) {
    Cplx h = scale, w[5] = {{0, 0}};
    for (int n = 0; n < 400; n++) {
        const Cplx term = z_div(h, z_shift(alpha, n));
        Cplx slope = z_real(0);
        double rest = 0;
        f->sum = z_add(f->sum, term);
        f->size += z_size(term);
        for (int i = 0; i < f->count; i++) {
            w[i] = z_mul(z_sub(h, w[i]), q[i]);
            slope = z_add(slope, z_mul(w[i], f->power[i]));
            rest += z_size(w[i]);
        }
        h = z_scale(slope, 1.0 / (n + 1));
        if (rest + z_size(h) <= r_unit * f->size && alpha.re + n > 0)
            return;
    }
    f->sum = z_nan();
}

/* Takes one step from t towards `goal`, and returns where it ends. The factor `vanishing`, if any, is zero at t. */
static Cplx z_euler_step(EulerIntegral *f, Cplx t, Cplx goal, int vanishing) {
    Cplx value[5], q[5], step = z_sub(goal, t);
    double nearest = 0, growth = 0;
    for (int i = 0; i < f->count; i++) {
        value[i] = z_add(f->start[i], z_mul(f->slope[i], t));
        q[i] = i == vanishing || z_is(f->power[i], 0) ? z_real(0) : z_div(f->slope[i], value[i]);
        nearest = fmax(nearest, z_modulus(q[i]));
        growth += z_modulus(q[i]) * z_modulus(f->power[i]);
    }
    const double steps = z_modulus(step) * fmax(2.5 * nearest, growth / 2);
    const Cplx end = steps > 1 ? z_add(t, z_scale(step, 1 / steps)) : goal;
    Cplx scale = step = z_sub(end, t);
    for (int i = 0; i < f->count; i++) {
        q[i] = z_mul(q[i], step);
        scale = z_mul(scale, z_pow(i == vanishing ? z_mul(f->slope[i], step) : value[i], f->power[i]));
    }
    z_add_euler_series(f, q, vanishing < 0 ? z_real(1) : z_shift(f->power[vanishing], 1), scale);
    return end;
}

/* Adds the integral from 0 or 1 to `middle`. */
static void z_euler_from_end(EulerIntegral *f, int end, Cplx middle) {
    Cplx t = z_euler_step(f, z_real(end), middle, end);
    for (int n = 0; !z_is(z_sub(t, middle), 0) && z_is_finite(f->sum); n++) {
        t = z_euler_step(f, t, middle, -1);
        f->sum = n < 2000 ? f->sum : z_nan();
    }
}

/* For up to three variables. For real x > 1 the principal value is reached by passing below 1/x, though not as far as
 * a singularity off the axis. */
Cplx z_euler_integral(Cplx a, Cplx c, const Cplx *b, const Cplx *x, int count) {
    EulerIntegral f = {{{0, 0}, {1, 0}}, {{1, 0}, {-1, 0}}, {z_shift(a, -1), z_shift(z_sub(c, a), -1)}, 2, {0, 0}, 0};
    double depth = 0.25;
    int dips = 0;
    for (int i = 0; i < count; i++) {
        dips = dips || (x[i].im == 0 && x[i].re > 1);
        if (x[i].re > 0 && x[i].im > 0)
            depth = fmin(depth, x[i].im / x[i].re / 4);
        if (z_is(x[i], 1)) {
            f.power[1] = z_sub(f.power[1], b[i]);
        } else {
            f.start[f.count] = z_real(1);
            f.slope[f.count] = z_neg(x[i]);
            f.power[f.count++] = z_neg(b[i]);
        }
    }
    const Cplx middle = z_make(0.5, dips ? -depth : 0);
    z_euler_from_end(&f, 1, middle);
    f.sum = z_neg(f.sum);
    z_euler_from_end(&f, 0, middle);
    return z_unless_lost(f.sum, f.size);
}

/* For a = -n: the sum of (a)_k/(c)_k times the kth coefficient of (1 - x t)^-b1 (1 - y t)^-b2. */
static Cplx z_appell_polynomial(Cplx a, Cplx b1, Cplx b2, Cplx c, Cplx x, Cplx y) {
    Cplx h = z_real(1), u = z_real(0), v = u, ratio = h, sum = h;
    double size = 1;
    for (int k = 0; k < -a.re; k++) {
        u = z_mul(z_add(h, u), x);
        v = z_mul(z_add(h, v), y);
        h = z_scale(z_add(z_mul(b1, u), z_mul(b2, v)), 1.0 / (k + 1));
        ratio = z_div(z_scale(ratio, a.re + k), z_shift(c, k));
        sum = z_add(sum, z_mul(ratio, h));
        size += z_size(z_mul(ratio, h));
    }
    return z_unless_lost(sum, size);
}

Cplx z_appell_f1(Cplx a, Cplx b1, Cplx b2, Cplx c, Cplx x, Cplx y) {
    const Cplx b[] = {b1, b2}, variables[] = {x, y}, rest = z_sub(c, a);
    if (!(z_size(a) + z_size(c) < 2000) || !z_is_finite(z_add(x, y)))
        return z_nan();
    if (z_is_integer(a) && a.re <= 0)
        return z_appell_polynomial(a, b1, b2, c, x, y);
    if (z_is_integer(rest) && rest.re <= 0)
        return z_div(z_appell_polynomial(rest, b1, b2, c, z_div(x, z_shift(x, -1)), z_div(y, z_shift(y, -1))),
                     z_mul(z_pow(z_one_minus(x), b1), z_pow(z_one_minus(y), b2)));
    const Cplx factor = z_mul(z_gamma(c), z_mul(z_reciprocal_gamma(a), z_reciprocal_gamma(rest)));
    return z_times(factor, z_euler_integral(a, c, b, variables, 2));
}
