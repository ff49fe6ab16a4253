/* pFq by its series, and where that fails by Taylor steps along its differential equation, which no integer difference
 * between the parameters disturbs. With D = z d/dz,
 *
 *     D (D + b1 - 1) ... (D + bq - 1) F = z (D + a1) ... (D + ap) F. */
#include "functions/doubles/doubles.h"

typedef struct {
    int p, q;
    Cplx left[9], right[9]; /* the coefficients of the two polynomials in D */
    Cplx z, y[8];           /* a point, and F, D F, ..., D^q F there */
} Hypergeometric;

/* Sets y[0] to y[count - 1], and returns the size of the terms of F; NaN if the series does not converge. */
static double z_hyper_series(const Cplx *a, int p, const Cplx *b, int q, Cplx z, Cplx *y, int count) {
    Cplx term = z_real(1);
    double size = 1, poles = 0;
    for (int i = 0; i < q; i++)
        poles = fmax(poles, -b[i].re);
    for (int k = 0; k < count; k++)
        y[k] = z_real(k == 0);
    for (int n = 0; n < 3000 && size < 1e300; n++) {
        Cplx over = z, under = z_real(n + 1);
        for (int i = 0; i < p; i++)
            over = z_mul(over, z_shift(a[i], n));
        if (z_is(over, 0))
            return size;
        for (int i = 0; i < q; i++)
            under = z_mul(under, z_shift(b[i], n));
        const Cplx ratio = z_div(over, under);
        double weight = 1;
        term = z_mul(term, ratio);
        size += z_size(term);
        for (int k = 0; k < count; k++) {
            y[k] = z_add(y[k], z_scale(term, weight));
            weight *= n + 1;
        }
        if (z_size(term) * weight <= r_unit * size * (n + 1) / 4 && n > poles && z_modulus(ratio) < 1)
            return size;
    }
    return NAN;
}

/* NaN if the series loses more than the factor `loss`, beside the function and its slope. */
static Cplx z_hyper_sum(const Cplx *a, int p, const Cplx *b, int q, Cplx z, double loss) {
    Cplx y[2];
    const double size = z_hyper_series(a, p, b, q, z, y, 2);
    return size <= loss * (z_size(y[0]) + z_size(y[1]) / 64) ? y[0] : z_nan();
}

/* Moves to `to`, unless the Taylor series cancels or converges too slowly. */
static int z_hyper_step(Hypergeometric *f, Cplx to) {
    const int order = f->q + 1;
    const Cplx h = z_sub(to, f->z), ratio = z_div(h, f->z), lead = f->right[order];
    const Cplx inverse = z_inv(z_one_minus(z_mul(lead, f->z)));
    Cplx term[9], sum[8], weight[8], carry = z_real(0);
    double size = 0, result = 0;
    for (int k = 0; k < order; k++) {
        sum[k] = term[k] = f->y[k];
        weight[k] = z_sub(z_mul(f->z, f->right[k]), f->left[k]);
    }
    for (int n = 0; n < 90; n++) {
        Cplx top = z_mul(h, carry);
        double latest = 0;
        carry = z_real(0);
        for (int k = 0; k < order; k++) {
            top = z_add(top, z_mul(weight[k], term[k]));
            carry = z_add(carry, z_mul(f->right[k], term[k]));
        }
        term[order] = z_mul(top, inverse);
        carry = z_add(carry, z_mul(lead, term[order]));
        for (int k = 0; k < order; k++) {
            latest += z_size(term[k]);
            term[k] = z_mul(z_sub(term[k + 1], z_scale(term[k], n)), z_scale(ratio, 1.0 / (n + 1)));
            sum[k] = z_add(sum[k], term[k]);
        }
        size += latest;
        if (latest + z_size(term[order]) > r_unit * size / 4)
            continue;
        for (int k = 0; k < order; k++)
            result += z_size(sum[k]);
        for (int k = 0; k < order && size <= 16 * result; k++)
            f->y[k] = sum[k];
        f->z = size <= 16 * result ? to : f->z;
        return size <= 16 * result;
    }
    return 0;
}

static int z_hyper_walk(Hypergeometric *f, Cplx goal) {
    double stride = 0.4;
    for (int n = 0; n < 4000 && stride > 1e-9; n++) {
        const Cplx way = z_sub(goal, f->z);
        const double room = fmin(z_modulus(f->z), f->p > f->q ? z_modulus(z_one_minus(f->z)) : HUGE_VAL);
        const double part = stride * room / z_modulus(way);
        if (z_is(way, 0))
            return 1;
        stride =
            z_hyper_step(f, part < 1 ? z_add(f->z, z_scale(way, part)) : goal) ? fmin(0.4, 1.2 * stride) : stride / 2;
    }
    return 0;
}

/* Multiplies a polynomial of this degree by D + c. */
static void z_times_linear(Cplx *polynomial, int degree, Cplx c) {
    for (int k = degree + 1; k >= 0; k--)
        polynomial[k] = z_add(z_mul(polynomial[k], c), k ? polynomial[k - 1] : z_real(0));
}

static Hypergeometric z_hyper_equation(const Cplx *a, int p, const Cplx *b, int q) {
    Hypergeometric f = {p, q, {{1, 0}}, {{1, 0}}, {0, 0}, {{0, 0}}};
    for (int i = 0; i <= q; i++)
        z_times_linear(f.left, i, i < q ? z_shift(b[i], -1) : z_real(0));
    for (int i = 0; i < p; i++)
        z_times_linear(f.right, i, a[i]);
    return f;
}

/* Starts at about `radius` from 0, and passes 1 on the side of z; on the cut, below. */
static Cplx z_hyper_continued(const Cplx *a, int p, const Cplx *b, int q, Cplx z, double radius) {
    Hypergeometric f = z_hyper_equation(a, p, b, q);
    const int turns = p > q && z.re > 1 && fabs(z.im) < z.re / 2;
    const Cplx corner = turns ? z_mul(z, z_scale(z_make(1, z.im > 0 ? 0.7 : -0.7), 1 / z_modulus(z))) : z;
    f.z = z_scale(corner, ldexp(radius, -(int)ceil(log2(z_modulus(corner)))));
    for (int n = 0; !(z_hyper_series(a, p, b, q, f.z, f.y, q + 1) <= 30 * z_size(f.y[0])); n++) {
        if (n == 30)
            return z_nan();
        f.z = z_scale(f.z, 0.5);
    }
    return z_hyper_walk(&f, corner) && z_hyper_walk(&f, z) ? f.y[0] : z_nan();
}

/* `args` holds the p upper parameters, the q lower ones and z. Another solution can swamp F where the parameters are
 * large or F is entire, so then two paths must agree. */
Cplx z_hyper(const Cplx *args, int p, int q) {
    const Cplx *b = args + p, z = b[q];
    int terminates = 0, is_real = z.im == 0;
    double largest = 0;
    for (int i = 0; i < p + q; i++) {
        terminates = terminates || (i < p && args[i].re <= 0 && z_is_integer(args[i]));
        is_real = is_real && args[i].im == 0;
        largest = fmax(largest, z_size(args[i]));
    }
    const int converges = terminates || p <= q || (p == q + 1 && z_modulus(z) < 0.85);
    const Cplx sum = converges ? z_hyper_sum(args, p, b, q, z, 1000) : z_nan();
    if (z_is_finite(sum) || p > q + 1 || q > 7 || !z_is_finite(z) || z_is(z, 0) || (p > q && z_is(z, 1)))
        return sum;
    const Cplx value = z_real_if(terminates && is_real, z_hyper_continued(args, p, b, q, z, 0.6));
    if (largest < 4 && p > q)
        return value;
    return z_size(z_sub(value, z_hyper_continued(args, p, b, q, z, 0.45))) <= 1e-11 * z_size(value) ? value : z_nan();
}

/* Sets U and D U at f->z by the asymptotic series, if that reaches full accuracy. */
static int z_tricomi_far(Hypergeometric *f, Cplx a, Cplx b) {
    const Cplx other = z_shift(z_sub(a, b), 1), w = z_neg(z_inv(f->z));
    Cplx term = z_pow(f->z, z_neg(a));
    double size = 0;
    f->y[0] = f->y[1] = z_real(0);
    for (int n = 0; n < 100; n++) {
        f->y[0] = z_add(f->y[0], term);
        f->y[1] = z_sub(f->y[1], z_mul(term, z_shift(a, n)));
        size += z_size(term);
        term = z_mul(z_mul(term, z_scale(w, 1.0 / (n + 1))), z_mul(z_shift(a, n), z_shift(other, n)));
        if (z_size(term) <= r_unit * size / 8)
            return size > 1e-300 && size <= 30 * z_size(f->y[0]);
    }
    return 0;
}

/* Tricomi's U. The path comes from far to the right, so that the solution which grows as exp(z) dies out along it,
 * and keeps away from zero. */
Cplx z_hyper_u(Cplx a, Cplx b, Cplx z) {
    Hypergeometric f = z_hyper_equation(&a, 1, &b, 1);
    f.z = z;
    if (!z_is_finite(z) || z_is(z, 0))
        return z_nan();
    if (z_tricomi_far(&f, a, b))
        return f.y[0];
    const double height = z.re > 0 ? fabs(z.im) : z_modulus(z);
    const Cplx corner = z_make(z.re, z.im < 0 ? -height : height);
    for (int n = 0; n < 12; n++) {
        f.z = z_make(fmax(z.re, 0) + ldexp(40, n), corner.im);
        if (z_tricomi_far(&f, a, b))
            return z_hyper_walk(&f, corner) && z_hyper_walk(&f, z) ? f.y[0] : z_nan();
    }
    return z_nan();
}

static Cplx z_gauss_sum(Cplx a, Cplx b, Cplx c, Cplx z) {
    const Cplx upper[] = {a, b};
    return z_hyper_sum(upper, 2, &c, 1, z, 30);
}

/* gamma(c) gamma(s)/(gamma(u) gamma(v)) */
static Cplx z_gamma_ratio(Cplx c, Cplx s, Cplx u, Cplx v) {
    return z_mul(z_mul(z_gamma(c), z_reciprocal_gamma(u)), z_mul(z_gamma(s), z_reciprocal_gamma(v)));
}

/* The series in 1 - z or 1/(1 - z) (DLMF 15.8.4 and 15.8.3); NaN where its two halves cancel. */
static Cplx z_gauss_connection(Cplx a, Cplx b, Cplx c, Cplx z) {
    const Cplx w = z_one_minus(z), u = z_sub(c, a), v = z_sub(c, b);
    const int is_near = z_modulus(w) < 1;
    const Cplx s = is_near ? z_sub(u, b) : z_sub(b, a);
    if (z_size(z_shift(s, -rint(s.re))) < 0.01)
        return z_nan();
    Cplx first = z_gamma_ratio(c, s, u, is_near ? v : b), second = z_gamma_ratio(c, z_neg(s), a, is_near ? b : v);
    if (is_near) {
        first = z_mul(first, z_gauss_sum(a, b, z_one_minus(s), w));
        second = z_mul(z_mul(second, z_pow(w, s)), z_gauss_sum(u, v, z_shift(s, 1), w));
    } else {
        first = z_mul(z_mul(first, z_pow(w, z_neg(a))), z_gauss_sum(a, v, z_one_minus(s), z_inv(w)));
        second = z_mul(z_mul(second, z_pow(w, z_neg(b))), z_gauss_sum(b, u, z_shift(s, 1), z_inv(w)));
    }
    return z_unless_lost(z_plus(first, second), 3000 * z_size(first));
}

Cplx z_hyp2f1(Cplx a, Cplx b, Cplx c, Cplx z) {
    const Cplx args[] = {a, b, c, z}, w = z_one_minus(z), u = z_sub(c, a), v = z_sub(c, b);
    const double modulus = z_modulus(z), distance = z_modulus(w);
    if ((a.re <= 0 && z_is_integer(a)) || (b.re <= 0 && z_is_integer(b)))
        return z_hyper(args, 2, 1);
    if (distance == 0)
        return u.re > b.re ? z_gamma_ratio(c, z_sub(u, b), u, v) : z_nan();
    Cplx value = z_nan();
    if (u.re <= 0 && z_is_integer(u))
        value = z_mul(z_pow(w, z_sub(u, b)), z_gauss_sum(u, v, c, z));
    else if (v.re <= 0 && z_is_integer(v))
        value = z_mul(z_pow(w, z_sub(u, b)), z_gauss_sum(v, u, c, z));
    else if (distance < 0.3 || distance > 3)
        value = z_gauss_connection(a, b, c, z);
    if (!z_is_finite(value) && distance > 1 && modulus < 0.85 * distance)
        value = z_mul(z_pow(w, z_neg(a)), z_gauss_sum(a, v, c, z_div(z, z_neg(w))));
    return z_is_finite(value) ? value : z_hyper(args, 2, 1);
}
