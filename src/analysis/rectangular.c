#include "analysis/rectangular.h"

#include "analysis/exp_log_form.h"
#include "analysis/interval_sign.h"
#include "numeric/singularities.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

enum { LARGEST_MULTIPLIED_POWER = 12, LARGEST_EXPANDED = 200, EXPANDING_ALLOWANCE = 20000 };

typedef struct {
    Witness *w;
    Expr x;
    Interval piece;
} Place;

static Rectangular parts(const Place *place, Expr e);

static bool is_real(Rectangular z) {
    return z.imaginary == z.real->cx->zero;
}

static Expr settled(Expr e) {
    if (e->kind != EX_ADD || e->size > LARGEST_EXPANDED)
        return e;
    const Expr shorter = ex_smaller(e, transform_or_keep(e, expand, EXPANDING_ALLOWANCE));
    return is_zero(shorter) ? e->cx->zero : shorter;
}

static Rectangular settled_parts(const Place *place, Expr e) {
    const Rectangular z = parts(place, e);
    return is_real(z) ? z : (Rectangular){settled(z.real), settled(z.imaginary)};
}

static Rectangular times(Rectangular a, Rectangular b) {
    return (Rectangular){ex_sub(ex_mul(a.real, b.real), ex_mul(a.imaginary, b.imaginary)),
                         ex_add(ex_mul(a.real, b.imaginary), ex_mul(a.imaginary, b.real))};
}

static Expr norm(Rectangular z) {
    return settled(ex_add(ex_pow_int(z.real, 2), ex_pow_int(z.imaginary, 2)));
}

static Rectangular from_polar(Expr modulus, Expr angle) {
    return (Rectangular){ex_mul(modulus, ex_call1(FN_COS, angle)), ex_mul(modulus, ex_call1(FN_SIN, angle))};
}

static int sign_of(const Place *place, Expr g) {
    return sign_between_zeros(place->w, g, place->x, place->piece);
}

/* The modulus, and the argument. Off the negative axis that is 2 atan(Im z/(|z| + Re z)). */
static Rectangular polar(const Place *place, Rectangular z) {
    Ctx *cx = place->w->cx;
    if (is_real(z) || z.real == cx->zero) {
        const Expr along = ex_add(z.real, z.imaginary);
        const int sign = sign_of(place, along);
        const Expr turns = is_real(z) ? ex_int(cx, sign < 0) : ex_ratio(cx, sign, 2);
        return (Rectangular){ex_distribute_number(ex_scale(along, rat_int(sign))), ex_mul(turns, cx->pi)};
    }
    if (!ex_has(ex_call2(FN_LIST, z.real, z.imaginary), place->x))
        sign_of(place, z.imaginary);
    const Expr modulus = ex_sqrt(norm(z));
    const int side = sign_inside(place->w, z.real, place->x, place->piece);
    if (side) {
        const Expr turns = ex_int(cx, side > 0 ? 0 : sign_of(place, z.imaginary));
        return (Rectangular){modulus, FORMULA(cx, "atan(#2/#1) + pi*#3", z.real, z.imaginary, turns)};
    }
    return (Rectangular){modulus, FORMULA(cx, "2*atan(#2/(#3 + #1))", z.real, z.imaginary, modulus)};
}

static Rectangular whole_power(Rectangular z, int64_t n) {
    Ctx *cx = z.real->cx;
    Rectangular power = {cx->one, cx->zero};
    for (int64_t k = 0; k < n || k < -n; k++)
        power = times(power, (Rectangular){z.real, n < 0 ? ex_neg(z.imaginary) : z.imaginary});
    return n > 0 ? power : times(power, (Rectangular){ex_pow_int(norm(z), n), cx->zero});
}

/* (u^k)^p is |u|^(k p), where the positive base is a power. */
static Expr power_of_positive(const Place *place, Expr base, Expr p) {
    if (base->kind != EX_POW || !ex_is_integer(base->args[1]))
        return ex_pow(base, p);
    const Expr size = ex_distribute_number(ex_scale(base->args[0], rat_int(sign_of(place, base->args[0]))));
    return ex_pow(size, ex_mul(base->args[1], p));
}

static Rectangular of_power(const Place *place, Expr base, Expr exponent) {
    Ctx *cx = place->w->cx;
    const Rectangular z = settled_parts(place, base), p = settled_parts(place, exponent);
    if (ex_is_integer(exponent) && is_real(z))
        return (Rectangular){ex_pow(z.real, exponent), cx->zero};
    if (ex_is_small_integer(exponent) && FLINT_ABS(exponent->value.num) <= LARGEST_MULTIPLIED_POWER)
        return whole_power(z, exponent->value.num);
    if (ex_is_integer(exponent))
        ctx_fail(cx, FAULT_MATH, "a power of a complex quantity is too high to take apart");
    const Rectangular form = polar(place, z);
    if (ex_is_number(exponent) && exponent->value.den == 2 && !is_real(z) && z.real != cx->zero) {
        const Expr real = FORMULA(cx, "sqrt((#1 + #2)/2)", form.real, z.real);
        return whole_power((Rectangular){real, FORMULA(cx, "#1/(2*#2)", z.imaginary, real)}, exponent->value.num);
    }
    return from_polar(
        ex_mul(power_of_positive(place, form.real, p.real), ex_exp(ex_neg(ex_mul(p.imaginary, form.imaginary)))),
        ex_add(ex_mul(p.real, form.imaginary), ex_mul(p.imaginary, ex_call1(FN_LOG, form.real))));
}

/* By Schwarz's reflection, a function of real arguments is real off its cuts. */
static bool is_off_cuts(const Place *place, Expr call) {
    const Singularities singularities = own_singularities(call);
    for (size_t i = 0; i < singularities.count; i++)
        if (singularities.at[i].kind == SINGULAR_ON_CUT && sign_of(place, singularities.at[i].expr) < 0)
            return false;
    return true;
}

static Rectangular of_call(const Place *place, Expr call) {
    Ctx *cx = call->cx;
    if (call->fn == FN_LOG) {
        const Rectangular form = polar(place, settled_parts(place, call->args[0]));
        return (Rectangular){ex_call1(FN_LOG, form.real), form.imaginary};
    }
    Expr *args = NEW(cx, Expr, call->count);
    bool has_real_arguments = true;
    for (size_t i = 0; i < call->count; i++) {
        const Rectangular z = settled_parts(place, call->args[i]);
        args[i] = z.real;
        has_real_arguments = has_real_arguments && is_real(z);
    }
    if (has_real_arguments && !ex_is_one_of(call, HEAD_APPLY) && is_off_cuts(place, ex_rebuild(call, args)))
        return (Rectangular){ex_rebuild(call, args), cx->zero};
    const Expr other = through_exp_and_log(call);
    if (!other)
        ctx_fail(cx, FAULT_MATH, "the real part of a function is not known, so neither are the singular points");
    return parts(place, other);
}

static Rectangular parts(const Place *place, Expr e) {
    Witness *w = place->w;
    Ctx *cx = w->cx;
    ctx_check_stack(cx);
    ctx_spend(cx, 1);
    if (e == place->x || ex_is_number(e))
        return (Rectangular){e, cx->zero};
    if (e == cx->i)
        return (Rectangular){cx->zero, cx->one};
    const bool is_whole = !ex_has(e, place->x) && e->fn != FN_LIST && !(e->kind >= EX_MUL && has_parameter(w, e));
    if (is_whole && acb_is_real(witness_glance(w, e)) && witness_stays_real(w, e))
        return (Rectangular){e, cx->zero};
    if (e->kind == EX_POW)
        return of_power(place, e->args[0], e->args[1]);
    if (e->kind == EX_CALL)
        return of_call(place, e);
    Rectangular result = parts(place, e->args[0]);
    for (size_t i = 1; i < e->count; i++) {
        const Rectangular z = parts(place, e->args[i]);
        result = e->kind == EX_MUL ? times(result, z)
                                   : (Rectangular){ex_add(result.real, z.real), ex_add(result.imaginary, z.imaginary)};
    }
    return result;
}

Rectangular rectangular_on(Witness *w, Expr e, Expr x, Interval piece) {
    return settled_parts(&(Place){w, x, piece}, e);
}
