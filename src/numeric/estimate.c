#include "numeric/estimate.h"

#include "numeric/sample.h"

#include <complex.h>

enum { LARGEST_SIZE = 400, LARGEST_EXPONENT = 64 };

static const double roundoff = 0x1p-50; /* several units in the last place: enough for the C library's functions */
static const double pi = 3.14159265358979323846;
static const Estimate unknown = {0, 0, INFINITY, false};

/* At least the modulus, and at most sqrt(2) times that. */
static double norm(Estimate z) {
    return fabs(z.real) + fabs(z.imaginary);
}

/* Adds the error of one rounded operation, and of an underflow. */
static Estimate rounded(double real, double imaginary, double error, bool is_real) {
    return (Estimate){real, imaginary, error + roundoff * (fabs(real) + fabs(imaginary)) + 0x1p-500, is_real};
}

static Estimate of_real(double value) {
    return rounded(value, 0, 0, true);
}

/* A bound on |true/z - 1|; infinite unless that is small. */
static double relative_error(Estimate z) {
    const double ratio = 1.5 * z.error / norm(z);
    return ratio < 0x1p-12 && norm(z) < 0x1p500 ? ratio : INFINITY;
}

static Estimate add(Estimate a, Estimate b) {
    return rounded(a.real + b.real, a.imaginary + b.imaginary, a.error + b.error, a.is_real && b.is_real);
}

static Estimate multiply(Estimate a, Estimate b) {
    const double error = a.error * (norm(b) + b.error) + b.error * norm(a);
    return rounded(a.real * b.real - a.imaginary * b.imaginary, a.real * b.imaginary + a.imaginary * b.real, error,
                   a.is_real && b.is_real);
}

static Estimate invert(Estimate z) {
    const double square = z.real * z.real + z.imaginary * z.imaginary;
    return rounded(z.real / square, -z.imaginary / square, 2 * relative_error(z) * norm(z) / square, z.is_real);
}

static Estimate integer_power(Estimate z, int64_t n) {
    if (n < 0)
        return invert(integer_power(z, -n));
    if (n == 1)
        return z;
    const Estimate half = integer_power(z, n / 2), square = multiply(half, half);
    return n % 2 ? multiply(square, z) : square;
}

static bool is_astride_cut(Estimate z) {
    return !z.is_real && z.real < 0 && fabs(z.imaginary) <= 2 * z.error;
}

static Estimate square_root(Estimate z) {
    if (is_astride_cut(z))
        return unknown;
    const double modulus = z.is_real ? fabs(z.real) : sqrt(z.real * z.real + z.imaginary * z.imaginary);
    const double large = sqrt((modulus + fabs(z.real)) / 2), small = z.imaginary / (2 * large);
    const double error = 2 * large * relative_error(z);
    if (z.real > 0)
        return rounded(large, small, error, z.is_real);
    return rounded(fabs(small), z.imaginary < 0 ? -large : large, error, false);
}

static Estimate logarithm(Estimate z) {
    if (is_astride_cut(z))
        return unknown;
    const double error = 2 * relative_error(z) + roundoff;
    if (z.is_real)
        return rounded(log(fabs(z.real)), z.real < 0 ? pi : 0, error, z.real > 0);
    return rounded(log(z.real * z.real + z.imaginary * z.imaginary) / 2, atan2(z.imaginary, z.real), error, false);
}

static Estimate exponential(Estimate z) {
    if (!(z.error < 0x1p-12))
        return unknown;
    const double size = exp(z.real), error = 2 * size * z.error;
    return z.is_real ? rounded(size, 0, error, true)
                     : rounded(size * cos(z.imaginary), size * sin(z.imaginary), error, false);
}

static Estimate sine_or_cosine(FunctionId fn, Estimate z) {
    if (!(z.error < 0x1p-12))
        return unknown;
    const double complex angle = z.real + z.imaginary * I, value = fn == FN_SIN ? csin(angle) : ccos(angle);
    return rounded(creal(value), cimag(value), 2 * z.error * cosh(z.imaginary), z.is_real);
}

/* A point of sample.h. With `x`, calls are variables too, and those that depend on x take their values from `of_x`. */
typedef struct {
    unsigned number, of_x;
    Expr x;
} Point;

static Estimate estimate(Expr e, const Point *point);

static Estimate variable(Expr e, const Point *point) {
    const SampleValue value = sample_value(e, point->x && ex_has(e, point->x) ? point->of_x : point->number);
    return (Estimate){value.real, value.imaginary, 0, point->number < SAMPLE_COMPLEX};
}

static Estimate power(Expr base, Expr exponent, const Point *point) {
    if (base == base->cx->e)
        return exponential(estimate(exponent, point));
    const Estimate z = estimate(base, point);
    if (ex_is_number(exponent) && (exponent->value.den == 1 || exponent->value.den == 2)) {
        const int64_t n = exponent->value.num;
        if (n >= -LARGEST_EXPONENT && n <= LARGEST_EXPONENT)
            return integer_power(exponent->value.den == 1 ? z : square_root(z), n);
    }
    return exponential(multiply(estimate(exponent, point), logarithm(z)));
}

static Estimate call(Expr e, const Point *point) {
    if (e->fn == FN_LOG)
        return logarithm(estimate(e->args[0], point));
    return e->fn == FN_SIN || e->fn == FN_COS ? sine_or_cosine(e->fn, estimate(e->args[0], point)) : unknown;
}

static Estimate estimate(Expr e, const Point *point) {
    switch ((ExprKind)e->kind) {
    case EX_NUMBER:
        return e->value.den ? of_real((double)e->value.num / (double)e->value.den) : unknown;
    case EX_CONSTANT:
        return e == e->cx->pi ? of_real(pi) : e == e->cx->e ? of_real(exp(1)) : unknown;
    case EX_SYMBOL:
        return variable(e, point);
    case EX_CALL:
        return point->x ? variable(e, point) : call(e, point);
    case EX_POW:
        return power(e->args[0], e->args[1], point);
    default:
        break;
    }
    Estimate result = estimate(e->args[0], point);
    for (size_t i = 1; i < e->count; i++)
        result = (e->kind == EX_ADD ? add : multiply)(result, estimate(e->args[i], point));
    return result;
}

static Estimate estimate_if_small(Expr e, Point point) {
    if (e->size > LARGEST_SIZE)
        return unknown;
    ctx_spend(e->cx, 1 + e->size / 4);
    const Estimate value = estimate(e, &point);
    return isfinite(norm(value)) ? value : unknown;
}

Estimate estimate_at(Expr e, unsigned point) {
    return estimate_if_small(e, (Point){point, point, NULL});
}

bool plainly_varies(Expr e, Expr x) {
    const Estimate here = estimate_if_small(e, (Point){SAMPLE_POSITIVE, SAMPLE_POSITIVE, x});
    const Estimate there = estimate_if_small(e, (Point){SAMPLE_POSITIVE, SAMPLE_MIXED, x});
    return estimate_is_nonzero(add(here, multiply(of_real(-1), there)));
}
