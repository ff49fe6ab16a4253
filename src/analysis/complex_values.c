#include "analysis/complex_values.h"

#include "analysis/assume.h"
#include "analysis/sign.h"
#include "core/substitute.h"
#include "numeric/evaluator.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

enum { REALITY_BITS = 256, HIGHEST_POWER = 32, PART_ALLOWANCE = 20000 };

bool is_proved_real(Expr e) {
    if (ex_is_number(e) || (e->symbols && is_within(e, RANGE_REAL)))
        return true;
    if (e->kind == EX_ADD || e->kind == EX_MUL || (e->kind == EX_POW && ex_is_integer(e->args[1]))) {
        for (size_t i = 0; i < e->count; i++)
            if (!is_proved_real(e->args[i]))
                return false;
        return true;
    }
    if (e->symbols)
        return false;
    Evaluator ev;
    evaluator_begin(&ev, e->cx, (Precision){REALITY_BITS, false});
    const acb_srcptr value = evaluator_value(&ev, e);
    const bool is_real = acb_is_finite(value) && acb_is_real(value);
    evaluator_end(&ev);
    return is_real;
}

static Expr plain_part(Expr e) {
    const Expr expanded = transform_or_keep(e, expand, PART_ALLOWANCE);
    return ex_smaller(expanded, e);
}

static Parts times(Parts a, Parts b) {
    return (Parts){ex_sub(ex_mul(a.real, b.real), ex_mul(a.imaginary, b.imaginary)),
                   ex_add(ex_mul(a.real, b.imaginary), ex_mul(a.imaginary, b.real))};
}

static Expr norm_of(Parts z) {
    return plain_part(ex_add(ex_pow_int(z.real, 2), ex_pow_int(z.imaginary, 2)));
}

static Expr joined(Parts z) {
    return ex_add(z.real, ex_mul(z.real->cx->i, z.imaginary));
}

static Parts integer_power(Parts z, int64_t n) {
    Ctx *cx = z.real->cx;
    const Expr scale = n < 0 ? ex_pow_int(norm_of(z), n) : cx->one;
    const Parts factor = {z.real, n < 0 ? ex_neg(z.imaginary) : z.imaginary};
    Parts power = {cx->one, cx->zero};
    for (int64_t k = 0; k < (n < 0 ? -n : n); k++) {
        power = times(power, factor);
        power = (Parts){plain_part(power.real), plain_part(power.imaginary)};
    }
    return times(power, (Parts){scale, cx->zero});
}

/* The principal argument, where the signs that it needs are proved; otherwise NULL. */
static Expr angle_of_point(Parts z) {
    Ctx *cx = z.real->cx;
    if (!is_proved_real(z.real) || !is_proved_real(z.imaginary))
        return NULL;
    const Sign right = proved_sign(z.real), up = proved_sign(z.imaginary);
    if (z.imaginary == cx->zero)
        return right == SIGN_UNKNOWN ? NULL : right > 0 ? cx->zero : cx->pi;
    if (right > 0 || (right < 0 && up != SIGN_UNKNOWN))
        return FORMULA(cx, "atan(#1) + #2*pi", simp(ex_div(z.imaginary, z.real)), ex_int(cx, right > 0 ? 0 : up));
    return up == SIGN_UNKNOWN ? NULL
                              : FORMULA(cx, "#2*pi/2 - atan(#1)", simp(ex_div(z.real, z.imaginary)), ex_int(cx, up));
}

/* |z|^p, for z with real parts. */
static Expr modulus_power(Parts z, Expr p) {
    Ctx *cx = p->cx;
    const Expr axis = z.imaginary == cx->zero ? z.real : z.real == cx->zero ? z.imaginary : NULL;
    if (axis && proved_sign(axis) != SIGN_UNKNOWN)
        return ex_pow(ex_distribute_number(ex_scale(axis, rat_int(proved_sign(axis)))), p);
    return ex_pow(norm_of(z), ex_mul(cx->half, p));
}

static Expr log_of_modulus(Parts z) {
    const Expr modulus = modulus_power(z, z.real->cx->one);
    if (ex_exponent(modulus) == modulus->cx->half)
        return ex_mul(modulus->cx->half, ex_call1(FN_LOG, ex_base(modulus)));
    return ex_call1(FN_LOG, modulus);
}

static Parts turned(Expr modulus, Expr angle) {
    angle = plain_part(angle);
    return (Parts){ex_mul(modulus, ex_call1(FN_COS, angle)), ex_mul(modulus, ex_call1(FN_SIN, angle))};
}

static Parts of_power(Expr e) {
    Ctx *cx = e->cx;
    const Expr exponent = e->args[1];
    const Parts z = parts_of(e->args[0]), p = parts_of(exponent);
    const Parts whole = {ex_pow(joined(z), joined(p)), cx->zero};
    if (ex_is_small_integer(exponent) && exponent->value.num >= -HIGHEST_POWER && exponent->value.num <= HIGHEST_POWER)
        return z.imaginary == cx->zero || (exponent->value.num < 0 && !is_nonzero(norm_of(z)))
                   ? whole
                   : integer_power(z, exponent->value.num);
    if (p.imaginary == cx->zero && z.imaginary == cx->zero &&
        (proved_sign(z.real) != SIGN_NEGATIVE || is_within(exponent, RANGE_SIGNS)))
        return whole;
    const Expr angle = angle_of_point(z);
    if (!angle)
        return whole;
    const Sign up = proved_sign(z.imaginary);
    if (ex_is_number(exponent) && exponent->value.den == 2 && up != SIGN_UNKNOWN && z.real != cx->zero &&
        exponent->value.num >= -HIGHEST_POWER && exponent->value.num <= HIGHEST_POWER) {
        const Expr r = modulus_power(z, cx->one);
        const Parts root = {FORMULA(cx, "sqrt(#1 + #2)/sqrt(2)", r, z.real),
                            FORMULA(cx, "#3*sqrt(#1 - #2)/sqrt(2)", r, z.real, ex_int(cx, up))};
        return times(root, integer_power(z, (exponent->value.num - 1) / 2));
    }
    return turned(ex_mul(modulus_power(z, p.real), ex_exp(ex_neg(ex_mul(p.imaginary, angle)))),
                  ex_add(ex_mul(p.real, angle), ex_mul(p.imaginary, log_of_modulus(z))));
}

/* Where the argument is a + I b. In the formulas, #1 is a, #2 is b and #3 is I. */
typedef enum { OFF_AXIS, IMAGINARY, ABOVE_ZERO, BELOW_ZERO, NEGATIVE, BEYOND_ONE, DIAGONAL, ANTIDIAGONAL } Region;

static const struct {
    FunctionId fn;
    Region region;
    const char *formula;
} splittings[] = {
    {FN_SIN, OFF_AXIS, "sin(#1)*cosh(#2) + #3*cos(#1)*sinh(#2)"},
    {FN_COS, OFF_AXIS, "cos(#1)*cosh(#2) - #3*sin(#1)*sinh(#2)"},
    {FN_SINH, OFF_AXIS, "sinh(#1)*cos(#2) + #3*cosh(#1)*sin(#2)"},
    {FN_COSH, OFF_AXIS, "cosh(#1)*cos(#2) + #3*sinh(#1)*sin(#2)"},
    {FN_TAN, IMAGINARY, "#3*tanh(#2)"},
    {FN_TANH, IMAGINARY, "#3*tan(#2)"},
    {FN_COT, IMAGINARY, "-#3*coth(#2)"},
    {FN_TAN, OFF_AXIS, "(sin(2*#1) + #3*sinh(2*#2))/(cosh(2*#2) + cos(2*#1))"},
    {FN_COT, OFF_AXIS, "(sin(2*#1) - #3*sinh(2*#2))/(cosh(2*#2) - cos(2*#1))"},
    {FN_ATAN, IMAGINARY, "#3*atanh(#2)"},
    {FN_ATANH, IMAGINARY, "#3*atan(#2)"},
    {FN_ASIN, IMAGINARY, "#3*asinh(#2)"},
    {FN_ASINH, IMAGINARY, "#3*asin(#2)"},
    {FN_ATAN, OFF_AXIS, "#3*(log(1 + #2 - #3*#1) - log(1 - #2 + #3*#1))/2"},
    {FN_ATANH, OFF_AXIS, "(log(1 + #1 + #3*#2) - log(1 - #1 - #3*#2))/2"},
    {FN_ATANH, BEYOND_ONE, "atanh(1/#1) - #3*pi/2"},
    {FN_ASIN, BEYOND_ONE, "pi/2 - #3*acosh(#1)"},
    {FN_ACOS, BEYOND_ONE, "#3*acosh(#1)"},
    {FN_ERF, IMAGINARY, "#3*erfi(#2)"},
    {FN_ERFC, IMAGINARY, "1 - #3*erfi(#2)"},
    {FN_ERFI, IMAGINARY, "#3*erf(#2)"},
    {FN_ERF, DIAGONAL, "(1 + #3)*(fresnel_c(2*#1/sqrt(pi)) - #3*fresnel_s(2*#1/sqrt(pi)))"},
    {FN_ERF, ANTIDIAGONAL, "(1 - #3)*(fresnel_c(2*#1/sqrt(pi)) + #3*fresnel_s(2*#1/sqrt(pi)))"},
    {FN_ERFI, DIAGONAL, "(1 + #3)*(fresnel_c(2*#1/sqrt(pi)) + #3*fresnel_s(2*#1/sqrt(pi)))"},
    {FN_ERFI, ANTIDIAGONAL, "(1 - #3)*(fresnel_c(2*#1/sqrt(pi)) - #3*fresnel_s(2*#1/sqrt(pi)))"},
    {FN_SI, IMAGINARY, "#3*Shi(#2)"},
    {FN_SHI, IMAGINARY, "#3*Si(#2)"},
    {FN_CI, ABOVE_ZERO, "Chi(#2) + #3*pi/2"},
    {FN_CI, BELOW_ZERO, "Chi(-#2) - #3*pi/2"},
    {FN_CI, NEGATIVE, "Ci(-#1) + #3*pi"},
    {FN_CHI, ABOVE_ZERO, "Ci(#2) + #3*pi/2"},
    {FN_CHI, BELOW_ZERO, "Ci(-#2) - #3*pi/2"},
    {FN_CHI, NEGATIVE, "Chi(-#1) + #3*pi"},
    {FN_EI, ABOVE_ZERO, "Ci(#2) + #3*(Si(#2) + pi/2)"},
    {FN_EI, BELOW_ZERO, "Ci(-#2) + #3*(Si(#2) - pi/2)"},
};

static bool lies_in(Parts z, Region region) {
    const Expr zero = z.real->cx->zero;
    switch (region) {
    case OFF_AXIS:
        return z.imaginary != zero;
    case IMAGINARY:
        return z.imaginary != zero && z.real == zero;
    case ABOVE_ZERO:
    case BELOW_ZERO:
        return z.real == zero && proved_sign(z.imaginary) == (region == ABOVE_ZERO ? SIGN_POSITIVE : SIGN_NEGATIVE);
    case NEGATIVE:
        return z.imaginary == zero && proved_sign(z.real) == SIGN_NEGATIVE;
    case BEYOND_ONE:
        return z.imaginary == zero && proved_sign(ex_add_int(z.real, -1)) == SIGN_POSITIVE;
    default:
        return z.imaginary != zero && is_zero((region == DIAGONAL ? ex_sub : ex_add)(z.real, z.imaginary));
    }
}

static Parts of_call(Expr e) {
    Ctx *cx = e->cx;
    if (e->count != 1 || record_of(e->fn)->function_class >= CLASS_ROOT_SUM)
        return (Parts){e, cx->zero};
    const Parts z = parts_of(e->args[0]);
    if (e->fn == FN_LOG && angle_of_point(z))
        return (Parts){log_of_modulus(z), angle_of_point(z)};
    if (e->fn == FN_ABS && z.imaginary != cx->zero && is_proved_real(z.real) && is_proved_real(z.imaginary))
        return (Parts){modulus_power(z, cx->one), cx->zero};
    for (size_t i = 0; i < COUNT_OF(splittings); i++)
        if (splittings[i].fn == e->fn && lies_in(z, splittings[i].region))
            return parts_of(FORMULA(cx, splittings[i].formula, z.real, z.imaginary, cx->i));
    return (Parts){z.imaginary == cx->zero ? ex_call1(e->fn, z.real) : e, cx->zero};
}

Parts parts_of(Expr e) {
    Ctx *cx = e->cx;
    ctx_spend(cx, 1);
    ctx_check_stack(cx);
    if (e == cx->i)
        return (Parts){cx->zero, cx->one};
    if (e->count == 0 || !(e->heads & (HEAD_RADICAL | HEAD_SYMBOLIC_POWER | HEADS_FUNCTIONS)))
        return (Parts){e, cx->zero};
    if (e->kind == EX_POW || e->kind == EX_CALL)
        return e->kind == EX_POW ? of_power(e) : of_call(e);
    Parts z = parts_of(e->args[0]);
    for (size_t i = 1; i < e->count; i++) {
        const Parts next = parts_of(e->args[i]);
        z = e->kind == EX_MUL ? times(z, next)
                              : (Parts){ex_add(z.real, next.real), ex_add(z.imaginary, next.imaginary)};
    }
    return z.imaginary == cx->zero ? z : (Parts){plain_part(z.real), plain_part(z.imaginary)};
}
