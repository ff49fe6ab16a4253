/* Complex arithmetic in doubles.
 *
 * The definitions in this folder serve twice: they are compiled into the library, and their text is copied into
 * exported C. So each stands in a paragraph of its own, has a name that no other file here uses, calls nothing but
 * <math.h> and its neighbours, and is both C99 and C++. The sign of a zero never chooses the side of a cut. */
#ifndef FUNCTIONS_DOUBLES_ARITHMETIC_H
#define FUNCTIONS_DOUBLES_ARITHMETIC_H

#include <math.h>

typedef struct {
    double re, im;
} Cplx;

static const double r_pi = 3.14159265358979323846;

static const double r_euler = 0.57721566490153286061;

/* The relative error of one rounding. */
static const double r_unit = 1.1102230246251565e-16;

static inline Cplx z_make(double re, double im) {
    const Cplx z = {re, im};
    return z;
}

static inline Cplx z_real(double x) {
    return z_make(x, 0);
}

static inline Cplx z_nan(void) {
    return z_make(NAN, NAN);
}

static inline int z_is_finite(Cplx z) {
    return isfinite(z.re) && isfinite(z.im);
}

static inline int z_is(Cplx z, double x) {
    return z.re == x && z.im == 0;
}

static inline int z_is_integer(Cplx z) {
    return z.im == 0 && z.re == floor(z.re);
}

/* Within a factor sqrt(2) of the modulus. */
static inline double z_size(Cplx z) {
    return fabs(z.re) + fabs(z.im);
}

static inline double z_modulus(Cplx z) {
    const double square = z.re * z.re + z.im * z.im;
    return square > 1e-290 && square < 1e290 ? sqrt(square) : hypot(z.re, z.im);
}

static inline Cplx z_neg(Cplx z) {
    return z_make(-z.re, -z.im);
}

static inline Cplx z_conj(Cplx z) {
    return z_make(z.re, -z.im);
}

static inline Cplx z_times_i(Cplx z) {
    return z_make(-z.im, z.re);
}

static inline Cplx z_over_i(Cplx z) {
    return z_make(z.im, -z.re);
}

static inline Cplx z_add(Cplx a, Cplx b) {
    return z_make(a.re + b.re, a.im + b.im);
}

static inline Cplx z_sub(Cplx a, Cplx b) {
    return z_make(a.re - b.re, a.im - b.im);
}

static inline Cplx z_shift(Cplx z, double x) {
    return z_make(z.re + x, z.im);
}

static inline Cplx z_one_minus(Cplx z) {
    return z_make(1 - z.re, -z.im);
}

static inline Cplx z_scale(Cplx z, double x) {
    return z_make(z.re * x, z.im * x);
}

static inline Cplx z_mul(Cplx a, Cplx b) {
    return z_make(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

static inline Cplx z_inv(Cplx z) {
    if (z.im == 0)
        return z_real(1 / z.re);
    const double square = z.re * z.re + z.im * z.im;
    if (square > 1e-290 && square < 1e290)
        return z_scale(z_conj(z), 1 / square);
    const double modulus = hypot(z.re, z.im);
    return z_make(z.re / modulus / modulus, -z.im / modulus / modulus);
}

static inline Cplx z_div(Cplx a, Cplx b) {
    return b.im == 0 ? z_make(a.re / b.re, a.im == 0 ? 0 : a.im / b.re) : z_mul(a, z_inv(b));
}

/* a + b, or zero if only rounding noise is left of it. */
static inline double r_clean_sum(double a, double b) {
    return fabs(a + b) < 512 * r_unit * fabs(a) ? 0 : a + b;
}

/* A value that belongs on an axis stays exactly on it, since the next function may have a cut there. */
static inline Cplx z_plus(Cplx a, Cplx b) {
    const double im = r_clean_sum(a.im, b.im);
    return z_make(im == 0 ? a.re + b.re : r_clean_sum(a.re, b.re), im);
}

static inline Cplx z_minus(Cplx a, Cplx b) {
    return z_plus(a, z_neg(b));
}

static inline Cplx z_times(Cplx a, Cplx b) {
    if (a.im == 0 && b.im == 0)
        return z_real(a.re * b.re);
    return z_make(r_clean_sum(a.re * b.re, -a.im * b.im), r_clean_sum(a.re * b.im, a.im * b.re));
}

static inline Cplx z_over(Cplx a, Cplx b) {
    if (b.im == 0)
        return z_make(a.re / b.re, a.im == 0 ? 0 : a.im / b.re);
    const double shrink = 1 / z_size(b);
    const Cplx unit = z_scale(z_conj(b), shrink);
    return z_times(a, z_scale(unit, shrink / (unit.re * unit.re + unit.im * unit.im)));
}

/* Drops the imaginary part of what is known to be real. */
static inline Cplx z_real_if(int is_real, Cplx z) {
    return is_real ? z_real(z.re) : z;
}

/* NaN unless z is real, to within rounding. */
static inline double z_to_real(Cplx z) {
    return fabs(z.im) <= 1e-13 * fabs(z.re) ? z.re : (double)NAN;
}

/* NaN if a sum of terms whose sizes add up to `size` has lost too many digits. */
static inline Cplx z_unless_lost(Cplx sum, double size) {
    return size <= 1e5 * z_size(sum) ? sum : z_nan();
}

#endif
