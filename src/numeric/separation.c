/* The bound of Burnikel, Funke, Mehlhorn, Schirra and Schmitt. The value is U/L for algebraic integers whose conjugates
 * are below u and l in modulus, and has a degree of at most D. Unless it is zero, it is at least 1/(l u^(D-1)). */
#include "numeric/separation.h"

#include "numeric/evaluator.h"

#include <math.h>

enum { FIRST_BITS = 128, MOST_BITS = 1 << 17, HIGHEST_DEGREE = 1 << 12 };

/* The binary logarithms of u and l; infinite for what is not built by arithmetic and roots. */
typedef struct {
    double upper, lower;
} Height;

typedef struct {
    ExprMap orders; /* of the root of each base */
    double degree;
} Radicals;

static const Height transcendental = {INFINITY, INFINITY};

static Height height_of(Radicals *radicals, Expr e);

static Height of_power(Radicals *radicals, Expr base, Expr exponent) {
    if (!ex_is_number(exponent) || rat_bits(exponent->value) > 30)
        return transcendental;
    const int64_t n = exponent->value.num, k = exponent->value.den;
    Height h = height_of(radicals, base);
    const int64_t known = (int64_t)map_find(&radicals->orders, base).index, before = known ? known : 1;
    const int64_t growth = k / int_gcd(k, before);
    radicals->degree *= (double)growth;
    if (radicals->degree > HIGHEST_DEGREE || !isfinite(h.upper))
        return transcendental;
    map_store(&radicals->orders, base, (MapValue){.index = (size_t)(before * growth)});
    h.upper = (h.upper + (double)(k - 1) * h.lower) / (double)k;
    const double times = fabs((double)n);
    return n > 0 ? (Height){times * h.upper, times * h.lower} : (Height){times * h.lower, times * h.upper};
}

static Height height_of(Radicals *radicals, Expr e) {
    Ctx *cx = e->cx;
    ctx_spend(cx, 1);
    if (ex_is_number(e))
        return (Height){(double)rat_bits(rat_numerator(cx, e->value)),
                        rat_is_integer(e->value) ? 0 : (double)rat_bits(rat_denominator(cx, e->value))};
    if (e->kind == EX_POW)
        return of_power(radicals, e->args[0], e->args[1]);
    if (e->kind != EX_ADD && e->kind != EX_MUL)
        return transcendental;
    Height h = height_of(radicals, e->args[0]);
    for (size_t i = 1; i < e->count && isfinite(h.upper); i++) {
        const Height next = height_of(radicals, e->args[i]);
        h.upper = e->kind == EX_MUL ? h.upper + next.upper : 1 + fmax(h.upper + next.lower, h.lower + next.upper);
        h.lower += next.lower;
    }
    return h;
}

bool is_radical_number(Expr e) {
    return !e->symbols && !(e->heads & ~HEAD_RADICAL);
}

/* Twice the imaginary part is e minus its conjugate, which has the same height and degree as e. */
static bool vanishes(Expr e, bool only_imaginary) {
    Radicals radicals = {.degree = 1};
    Height h = is_radical_number(e) ? height_of(&radicals, e) : transcendental;
    if (only_imaginary) {
        h = (Height){1 + h.upper + h.lower, 2 * h.lower};
        radicals.degree *= radicals.degree;
    }
    const double gap = 4 + h.lower + (radicals.degree - 1) * h.upper;
    if (!(gap < MOST_BITS))
        return false;
    Evaluator ev;
    evaluator_begin(&ev, e->cx, (Precision){FIRST_BITS, false});
    const acb_ptr value = evaluator_balls(&ev, 1);
    bool is_zero = false, may_be_zero = true;
    for (slong extra = FIRST_BITS; extra <= 64 * FIRST_BITS && may_be_zero && !is_zero; extra *= 8) {
        evaluator_restart(&ev, (Precision){(slong)gap + extra, false});
        acb_set(value, evaluator_value(&ev, e));
        if (only_imaginary)
            arb_zero(acb_realref(value));
        may_be_zero = acb_contains_zero(value);
        is_zero = ball_is_below(value, -(slong)gap);
    }
    evaluator_end(&ev);
    return is_zero;
}

bool radical_number_is_zero(Expr e) {
    return vanishes(e, false);
}

bool radical_number_is_real(Expr e) {
    return vanishes(e, true);
}
