/* Functions with kinks and jumps, and conditions. A condition is 1, 0, or NaN where it has no meaning. */
#include "functions/doubles/doubles.h"

Cplx z_abs(Cplx z) {
    return z_real(z_modulus(z));
}

double r_sign(double x) {
    return x > 0 ? 1 : x < 0 ? -1 : x;
}

Cplx z_sign(Cplx z) {
    return z.im == 0 ? z_real(r_sign(z.re)) : z_scale(z, 1 / z_modulus(z));
}

Cplx z_floor(Cplx z) {
    return z_make(floor(z.re), floor(z.im));
}

double r_less(double a, double b) {
    return isnan(a) || isnan(b) ? (double)NAN : (double)(a < b);
}

Cplx z_less(Cplx a, Cplx b) {
    return z_real(r_less(z_to_real(a), z_to_real(b)));
}

double r_less_equal(double a, double b) {
    return 1 - r_less(b, a);
}

Cplx z_less_equal(Cplx a, Cplx b) {
    return z_one_minus(z_less(b, a));
}

double r_is_real(double x) {
    return isnan(x) ? x : 1;
}

Cplx z_is_real(Cplx z) {
    return z_real(isnan(z_size(z)) ? (double)NAN : (double)!isnan(z_to_real(z)));
}

double r_and(double a, double b) {
    return a < 0.5 || b < 0.5 ? 0 : r_less(0.5, a * b);
}

Cplx z_and(Cplx a, Cplx b) {
    return z_real(r_and(a.re, b.re));
}

double r_or(double a, double b) {
    return 1 - r_and(1 - a, 1 - b);
}

Cplx z_or(Cplx a, Cplx b) {
    return z_real(r_or(a.re, b.re));
}

double r_choose(double condition, double then, double otherwise) {
    return condition > 0.5 ? then : isnan(condition) ? condition : otherwise;
}

Cplx z_choose(Cplx condition, Cplx then, Cplx otherwise) {
    return condition.re > 0.5 ? then : isnan(condition.re) ? z_nan() : otherwise;
}

double r_min(double a, double b) {
    return a < b || isnan(a) ? a : b;
}

Cplx z_min(Cplx a, Cplx b) {
    return z_real(r_min(z_to_real(a), z_to_real(b)));
}

double r_max(double a, double b) {
    return a > b || isnan(a) ? a : b;
}

Cplx z_max(Cplx a, Cplx b) {
    return z_real(r_max(z_to_real(a), z_to_real(b)));
}

double r_dirac(double x, double order) {
    return fabs(x) > 0 && order >= 0 ? 0 : (double)NAN;
}

Cplx z_dirac(Cplx z, Cplx order) {
    return z_real(r_dirac(z_to_real(z), order.re));
}
