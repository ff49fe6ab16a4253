/* Appell's function, by Euler's integral:
 *
 *     F1(a; b1, b2; c; x, y) = Gamma(c)/(Gamma(a) Gamma(c - a))
 *                              * integral from 0 to 1 of t^(a-1) (1 - t)^(c-a-1) (1 - x t)^-b1 (1 - y t)^-b2.
 *
 * The path is cut into steps, each a quarter of the way to the nearest singularity, and the Taylor series is integrated
 * term by term on each. At the two ends that also continues the integral to any a and c. */
#include "functions/enclose.h"

#include <math.h>

enum { FACTORS = 4, MOST_STEPS = 4000, APPELL_BITS = 1 << 12 };
enum { AT_ZERO, AT_ONE, IN_BETWEEN = FACTORS }; /* the factor that vanishes where a step starts */

/* The integrand: the product of (constant[i] + slope[i] t)^exponent[i]. */
typedef struct {
    acb_ptr constant, slope, exponent;
    slong bits;
    Ctx *budget;
} Integrand;

/* The first `length` Taylor coefficients of h(s), the product of (1 + q[i] s)^e[i]. With w[i] = h/(1 + q[i] s), they
 * follow from h' = sum of e[i] q[i] w[i]. */
static void product_series(acb_ptr h, slong length, acb_srcptr q, acb_srcptr e, slong factors, slong bits) {
    const acb_ptr w = _acb_vec_init(factors); /* holds q[i] w[i] */
    acb_one(h);
    for (slong n = 0; n + 1 < length; n++) {
        for (slong i = 0; i < factors; i++) {
            acb_sub(w + i, h + n, w + i, bits);
            acb_mul(w + i, w + i, q + i, bits);
        }
        acb_dot(h + n + 1, NULL, 0, w, 1, e, 1, factors, bits);
        acb_div_si(h + n + 1, h + n + 1, n + 1, bits);
    }
    _acb_vec_clear(w, factors);
}

static double modulus(const acb_t z) {
    return hypot(ball_real(z), ball_imaginary(z));
}

/* The integral of s^(alpha-1) h(s) from 0 to 1. Where each |q[i]| is below 0.29, h is at most 8^E on |s| = 3, E being
 * the sum of the |e[i]|; so its nth coefficient is at most 8^E/3^n. */
static void integrate_series(acb_t sum, const acb_t alpha, acb_srcptr q, const Integrand *f) {
    const acb_srcptr e = f->exponent;
    const slong bits = f->bits;
    double growth = modulus(alpha);
    bool converges = true;
    for (slong i = 0; i < FACTORS; i++) {
        growth += modulus(e + i);
        acb_mul_si(sum, q + i, 55, bits);
        converges = converges && ball_is_below(sum, 4);
    }
    const slong length = (slong)(((double)bits + 3 * growth) / log2(3)) + 4;
    if (!converges || (f->budget && !ctx_may_go_on(f->budget, (size_t)(length * (8 + bits / 32))))) {
        acb_indeterminate(sum);
        return;
    }
    const acb_ptr h = _acb_vec_init(length + 1), t = h + length;
    product_series(h, length, q, e, FACTORS, bits);
    acb_zero(sum);
    for (slong n = 0; n < length; n++) {
        acb_add_ui(t, alpha, (ulong)n, bits);
        acb_div(t, h + n, t, bits);
        acb_add(sum, sum, t, bits);
    }
    arb_add_error_2exp_si(acb_realref(sum), -bits);
    if (!_acb_vec_is_real(q, FACTORS) || !_acb_vec_is_real(e, FACTORS))
        arb_add_error_2exp_si(acb_imagref(sum), -bits);
    _acb_vec_clear(h, length + 1);
}

static void factor_at(acb_t value, const Integrand *f, slong i, const acb_t t) {
    acb_set(value, f->constant + i);
    acb_addmul(value, f->slope + i, t, f->bits);
}

/* Adds the integral from t to t + step. */
static void add_step(acb_t total, const Integrand *f, const acb_t t, const acb_t step, slong vanishing) {
    const acb_ptr q = _acb_vec_init(FACTORS + 3), scale = q + FACTORS, alpha = scale + 1, value = alpha + 1;
    acb_set(scale, step);
    acb_one(alpha);
    for (slong i = 0; i < FACTORS; i++) {
        if (acb_is_zero(f->exponent + i))
            continue;
        if (i == vanishing) {
            acb_mul(value, f->slope + i, step, f->bits);
            acb_add(alpha, alpha, f->exponent + i, f->bits);
        } else {
            factor_at(value, f, i, t);
            acb_mul(q + i, f->slope + i, step, f->bits);
            acb_div(q + i, q + i, value, f->bits);
        }
        acb_pow(value, value, f->exponent + i, f->bits);
        acb_mul(scale, scale, value, f->bits);
    }
    integrate_series(value, alpha, q, f);
    acb_addmul(total, scale, value, f->bits);
    _acb_vec_clear(q, FACTORS + 3);
}

static double distance_to_singularity(const Integrand *f, const acb_t t, slong vanishing) {
    double distance = INFINITY;
    acb_t value;
    acb_init(value);
    for (slong i = 0; i < FACTORS; i++) {
        factor_at(value, f, i, t);
        if (i != vanishing && !acb_is_zero(f->exponent + i))
            distance = fmin(distance, modulus(value) / modulus(f->slope + i));
    }
    acb_clear(value);
    return distance;
}

/* The integral along the segment from an end of the path to `middle`. */
static void integrate_from_end(acb_t total, const Integrand *f, slong end, const acb_t middle) {
    const acb_ptr t = _acb_vec_init(3), step = t + 1, part = t + 2;
    acb_set_si(t, end);
    acb_zero(total);
    bool has_arrived = false;
    for (slong n = 0; n < MOST_STEPS && !has_arrived && acb_is_finite(total); n++) {
        const slong vanishing = n == 0 ? end : IN_BETWEEN;
        acb_sub(step, middle, t, f->bits);
        const double fraction = distance_to_singularity(f, t, vanishing) / (4 * modulus(step));
        has_arrived = !(fraction < 1);
        if (!has_arrived) {
            acb_set_d(part, fraction);
            acb_mul(step, step, part, MAG_BITS);
            acb_get_mid(step, step);
        }
        add_step(total, f, t, step, vanishing);
        acb_add(t, t, step, f->bits);
    }
    if (!has_arrived)
        acb_indeterminate(total);
    _acb_vec_clear(t, 3);
}

/* For real x > 1 the principal value is reached by passing below 1/x, though not as far as a singularity off the axis.
 * False when a ball straddles the cut. */
static bool choose_middle(acb_t middle, acb_srcptr variables) {
    double depth = 0.25;
    bool dips = false;
    for (acb_srcptr x = variables; x < variables + 2; x++) {
        const bool may_be_beyond_one = ball_real(x) > 1 || arb_contains_si(acb_realref(x), 1);
        if (may_be_beyond_one && !acb_is_real(x) && arb_contains_zero(acb_imagref(x)))
            return false;
        dips = dips || (may_be_beyond_one && acb_is_real(x));
        if (ball_real(x) > 0 && arb_is_positive(acb_imagref(x)))
            depth = fmin(depth, ball_imaginary(x) / ball_real(x) / 4);
    }
    acb_set_d_d(middle, 0.5, dips ? -depth : 0);
    return true;
}

static void by_euler_integral(acb_t result, acb_srcptr args, slong bits, Ctx *budget) {
    const acb_srcptr a = args, c = args + 3;
    const slong count = 3 * FACTORS + 3;
    const acb_ptr t = _acb_vec_init(count), middle = t + 1, rest = t + 2;
    const Integrand f = {t + 3, t + 3 + FACTORS, t + count - FACTORS, bits, budget};
    acb_sub(rest, c, a, bits);
    ball_snap_to_integer(rest, bits);
    acb_one(f.slope + AT_ZERO);
    acb_sub_ui(f.exponent + AT_ZERO, a, 1, bits);
    acb_one(f.constant + AT_ONE);
    acb_set_si(f.slope + AT_ONE, -1);
    acb_sub_ui(f.exponent + AT_ONE, rest, 1, bits);
    for (slong i = 0; i < 2; i++) {
        acb_one(f.constant + 2 + i);
        acb_neg(f.slope + 2 + i, args + 4 + i);
        if (acb_is_one(args + 4 + i))
            acb_sub(f.exponent + AT_ONE, f.exponent + AT_ONE, args + 1 + i, bits);
        else
            acb_neg(f.exponent + 2 + i, args + 1 + i);
    }
    if (choose_middle(middle, args + 4)) {
        integrate_from_end(result, &f, AT_ZERO, middle);
        integrate_from_end(t, &f, AT_ONE, middle);
        acb_sub(result, result, t, bits);
    } else {
        acb_indeterminate(result);
    }
    const acb_srcptr gammas[] = {c, a, rest};
    for (size_t i = 0; i < COUNT_OF(gammas); i++) {
        (i ? acb_rgamma : acb_gamma)(t, gammas[i], bits);
        acb_mul(result, result, t, bits);
    }
    _acb_vec_clear(t, count);
}

/* For a = -degree: the sum of (a)_n/(c)_n times the nth coefficient of (1 - x t)^-b1 (1 - y t)^-b2. */
static void as_polynomial(acb_t result, slong degree, acb_srcptr b, const acb_t c, acb_srcptr x, slong bits) {
    const acb_ptr q = _acb_vec_init(degree + 5), e = q + 2, h = q + 4;
    _acb_vec_neg(q, x, 2);
    _acb_vec_neg(e, b, 2);
    product_series(h, degree + 1, q, e, 2, bits);
    acb_set(result, h + degree);
    for (slong n = degree - 1; n >= 0; n--) {
        acb_add_ui(q, c, (ulong)n, bits);
        acb_div(result, result, q, bits);
        acb_mul_si(result, result, n - degree, bits);
        acb_add(result, result, h + n, bits);
    }
    _acb_vec_clear(q, degree + 5);
}

/* For c - a = -degree: (1 - x)^-b1 (1 - y)^-b2 F1(c - a; b1, b2; c; x/(x - 1), y/(y - 1)). */
static void as_reflected_polynomial(acb_t result, slong degree, acb_srcptr args, slong bits) {
    const acb_ptr reflected = _acb_vec_init(4), base = reflected + 2;
    for (slong i = 0; i < 2; i++) {
        acb_sub_ui(base + i, args + 4 + i, 1, bits);
        acb_div(reflected + i, args + 4 + i, base + i, bits);
    }
    as_polynomial(result, degree, args + 1, args + 3, reflected, bits);
    for (slong i = 0; i < 2; i++) {
        acb_neg(base + i, base + i);
        acb_pow(base + i, base + i, args + 1 + i, bits);
        acb_div(result, result, base + i, bits);
    }
    _acb_vec_clear(reflected, 4);
}

/* The n >= 0 for which z is -n, or else -1. */
static slong negated_integer(const acb_t z, slong bits) {
    return ball_is_nearly_integer(z, bits) && ball_real(z) < 0.5 ? lround(-ball_real(z)) : -1;
}

void appell_f1_ball(const BallCall *call) {
    const acb_ptr result = call->result;
    const acb_srcptr args = call->args;
    const slong bits = call->precision.bits;
    acb_sub(result, args + 3, args, bits);
    const slong degree = negated_integer(args, bits), reflected = negated_integer(result, bits);
    if (bits > APPELL_BITS)
        acb_indeterminate(result);
    else if (degree >= 0)
        as_polynomial(result, degree, args + 1, args + 3, args + 4, bits);
    else if (reflected >= 0)
        as_reflected_polynomial(result, reflected, args, bits);
    else
        by_euler_integral(result, args, bits, call->budget);
}
