/* Canonical calls: parity, inverses, and the values that everyone knows. */
#include "core/intern.h"

enum { FAMILY = 6 }; /* sin, cos, tan, cot, sec, csc */

static bool in_family(FunctionId fn, FunctionId first) {
    return fn >= first && fn < first + FAMILY;
}

static Expr sqrt_int(Ctx *cx, int64_t n) {
    return ex_sqrt(ex_int(cx, n));
}

/* The sine of 0 to 90 degrees, where it is a short radical. */
static Expr sine_in_first_quadrant(Ctx *cx, int64_t degrees) {
    switch (degrees) {
    case 0:
        return cx->zero;
    case 18:
    case 54:
        return ex_scale(ex_add_int(sqrt_int(cx, 5), degrees == 18 ? -1 : 1), rat_ratio(cx, 1, 4));
    case 30:
        return cx->half;
    case 45:
    case 60:
        return ex_mul(cx->half, sqrt_int(cx, degrees == 45 ? 2 : 3));
    case 90:
        return cx->one;
    default:
        return NULL;
    }
}

static Expr sine_of_degrees(Ctx *cx, int64_t degrees) {
    degrees = (degrees % 360 + 360) % 360;
    const int64_t reduced = degrees % 180;
    const Expr value = sine_in_first_quadrant(cx, reduced > 90 ? 180 - reduced : reduced);
    return value && degrees >= 180 ? ex_neg(value) : value;
}

/* The member of the family at `place`, from a sine and a cosine; NULL where one that it needs is missing. */
static Expr from_sine_and_cosine(Ctx *cx, unsigned place, Expr sine, Expr cosine) {
    const Expr numerators[FAMILY] = {sine, cosine, sine, cosine, cx->one, cx->one};
    const Expr denominators[FAMILY] = {cx->one, cx->one, cosine, sine, cosine, sine};
    return numerators[place] && denominators[place] ? ex_div(numerators[place], denominators[place]) : NULL;
}

static Expr trig_value(FunctionId fn, Expr angle) {
    Ctx *cx = angle->cx;
    if (angle->symbols || (angle != cx->zero && ex_without_coefficient(angle) != cx->pi))
        return NULL;
    const Rat degrees = rat_mul(cx, ex_coefficient(angle), rat_int(180));
    if (degrees.den != 1)
        return NULL;
    const int64_t turn = degrees.num % 360;
    return from_sine_and_cosine(cx, fn - FN_SIN, sine_of_degrees(cx, turn), sine_of_degrees(cx, turn + 90));
}

/* The angle between 0 and pi/2 at which the function that `fn` inverts takes this value. */
static Expr inverse_trig_value(FunctionId fn, Expr value) {
    static const int64_t angles[] = {0, 30, 45, 60, 90};
    Ctx *cx = value->cx;
    if (value->symbols || value->size > 9)
        return NULL;
    if (ex_looks_negative(value)) {
        const Expr angle = inverse_trig_value(fn, ex_neg(value));
        return angle ? ex_sub(cx->pi, angle) : NULL; /* the odd functions do not come here */
    }
    const unsigned place = fn - FN_ASIN;
    const int64_t pole = fn == FN_ATAN || fn == FN_ASEC ? 90 : fn == FN_ACOT || fn == FN_ACSC ? 0 : -1;
    for (size_t i = 0; i < COUNT_OF(angles); i++)
        if (angles[i] != pole && value == from_sine_and_cosine(cx, place, sine_of_degrees(cx, angles[i]),
                                                               sine_of_degrees(cx, 90 - angles[i])))
            return ex_scale(cx->pi, rat_ratio(cx, angles[i], 180));
    return NULL;
}

static Expr log_value(Expr a) {
    Ctx *cx = a->cx;
    if (a == cx->zero)
        ctx_fail(cx, FAULT_MATH, "the logarithm of zero is infinite");
    if (a == cx->one)
        return cx->zero;
    if (ex_base(a) == cx->e && ex_is_number(ex_exponent(a)))
        return ex_exponent(a);
    if (ex_base(a) == cx->minus_one && ex_is_number(ex_exponent(a)))
        return EX_PRODUCT(cx, ex_exponent(a), cx->i, cx->pi);
    return NULL;
}

/* sin(acos(u)) is sqrt(1 - u^2), and so on. acot(u), asec(u) and acsc(u) are atan, acos and asin at 1/u. */
static Expr of_inverse(unsigned place, Expr inverse, bool is_hyperbolic) {
    Ctx *cx = inverse->cx;
    const int inner = inverse->fn - (is_hyperbolic ? FN_ASINH : FN_ASIN), kind = inner < 3 ? inner : 5 - inner;
    const Expr y = ex_pow_int(inverse->args[0], inner < 3 ? 1 : -1);
    const bool adds = (kind == 2) != is_hyperbolic;
    const Expr root = is_hyperbolic && kind == 1 ? ex_mul(ex_sqrt(ex_add_int(y, -1)), ex_sqrt(ex_add_int(y, 1)))
                                                 : ex_sqrt((adds ? ex_add : ex_sub)(cx->one, ex_pow_int(y, 2)));
    const Expr sines[] = {y, root, kind == 2 ? ex_div(y, root) : NULL};
    const Expr cosines[] = {root, y, kind == 2 ? ex_pow_int(root, -1) : NULL};
    return from_sine_and_cosine(cx, place, sines[kind], cosines[kind]);
}

/* The odd functions come here without a minus sign. */
static bool is_pole_of_inverse(FunctionId fn, Expr a) {
    const Ctx *cx = a->cx;
    return (a == cx->one && (fn == FN_ATANH || fn == FN_ACOTH)) || (a == cx->i && (fn == FN_ATAN || fn == FN_ACOT)) ||
           (a == cx->zero && (fn == FN_ASEC || fn == FN_ACSC || fn == FN_ASECH || fn == FN_ACSCH));
}

static Expr unary_value(FunctionId fn, Expr a) {
    Ctx *cx = a->cx;
    if (is_pole_of_inverse(fn, a))
        ctx_fail(cx, FAULT_MATH, "%s is infinite at this argument", function_table[fn].plain);
    if (in_family(fn, FN_SIN) || in_family(fn, FN_SINH)) {
        if (ex_is_call(a, fn + (FN_ASIN - FN_SIN)))
            return a->args[0];
        const FunctionId first = in_family(fn, FN_SIN) ? FN_SIN : FN_SINH;
        if (in_family(a->fn, first + (FN_ASIN - FN_SIN)))
            return of_inverse(fn - first, a, first == FN_SINH);
        if (in_family(fn, FN_SIN))
            return trig_value(fn, a);
        return a == cx->zero ? from_sine_and_cosine(cx, fn - FN_SINH, cx->zero, cx->one) : NULL;
    }
    if (in_family(fn, FN_ASIN))
        return inverse_trig_value(fn, a);
    switch (fn) {
    case FN_LOG:
        return log_value(a);
    case FN_ABS:
        return ex_is_number(a) || a->kind == EX_CONSTANT || ex_is_call(a, FN_ABS) ? a : NULL;
    case FN_SIGN:
        return ex_is_number(a) ? ex_int(cx, rat_sign(a->value)) : NULL;
    case FN_FLOOR:
        return ex_is_number(a) ? ex_number(cx, rat_floor(cx, a->value)) : NULL;
    case FN_ACOSH:
    case FN_ASECH:
        return a == cx->one ? cx->zero : NULL;
    case FN_ACOTH:
        return NULL;
    default:
        return a == cx->zero && function_table[fn].parity == PARITY_ODD ? a : NULL;
    }
}

static Expr polylog_value(Expr order, Expr z) {
    Ctx *cx = z->cx;
    if (z == cx->zero)
        return z;
    if (order == cx->one)
        return ex_neg(ex_call1(FN_LOG, ex_sub(cx->one, z)));
    return order == cx->zero ? ex_div(z, ex_sub(cx->one, z)) : NULL;
}

static Expr known_value(FunctionId fn, const Expr *args) {
    Ctx *cx = args[0]->cx;
    switch (fn) {
    case FN_POLYLOG:
        return polylog_value(args[0], args[1]);
    case FN_ELLIPTIC_F:
    case FN_ELLIPTIC_E:
        return args[0] == cx->zero || args[1] == cx->zero ? args[0] : NULL;
    case FN_HYP2F1: // NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): its arity is four
        return args[0] == cx->zero || args[1] == cx->zero || args[3] == cx->zero ? cx->one : NULL;
    default:
        return function_table[fn].arity == 1 ? unary_value(fn, args[0]) : NULL;
    }
}

Expr ex_call(FunctionId fn, const Expr *args, size_t count) {
    const Parity parity = function_table[fn].parity;
    if (parity != PARITY_NONE && ex_looks_negative(args[0])) {
        const Expr mirrored =
            ex_call1(fn, args[0]->kind == EX_ADD ? ex_distribute_number(ex_neg(args[0])) : ex_neg(args[0]));
        return parity == PARITY_ODD ? ex_neg(mirrored) : mirrored;
    }
    const Expr value = known_value(fn, args);
    return value ? value : intern_node(EX_CALL, fn, args, count);
}

Expr ex_call1(FunctionId fn, Expr a) {
    return ex_call(fn, &a, 1);
}

Expr ex_call2(FunctionId fn, Expr a, Expr b) {
    return ex_call(fn, (Expr[]){a, b}, 2);
}
