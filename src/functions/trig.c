/* The circular and hyperbolic functions, and their inverses. */
#include "functions/record.h"

#include ARB_HEADER(acb.h)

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
static Expr from_sine_and_cosine(Ctx *cx, Member place, Expr sine, Expr cosine) {
    const Expr numerators[MEMBERS] = {sine, cosine, sine, cosine, cx->one, cx->one};
    const Expr denominators[MEMBERS] = {cx->one, cx->one, cosine, sine, cosine, sine};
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
    return from_sine_and_cosine(cx, record_of(fn)->member, sine_of_degrees(cx, turn), sine_of_degrees(cx, turn + 90));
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
    const Member place = record_of(fn)->member;
    const int64_t pole = fn == FN_ATAN || fn == FN_ASEC ? 90 : fn == FN_ACOT || fn == FN_ACSC ? 0 : -1;
    for (size_t i = 0; i < COUNT_OF(angles); i++)
        if (angles[i] != pole && value == from_sine_and_cosine(cx, place, sine_of_degrees(cx, angles[i]),
                                                               sine_of_degrees(cx, 90 - angles[i])))
            return ex_scale(cx->pi, rat_ratio(cx, angles[i], 180));
    return NULL;
}

/* sin(acos(u)) is sqrt(1 - u^2), and so on. acot(u), asec(u) and acsc(u) are atan, acos and asin at 1/u. */
static Expr of_inverse(Member place, Expr inverse, bool is_hyperbolic) {
    Ctx *cx = inverse->cx;
    const Member inner = record_of(inverse->fn)->member;
    const Member kind = inner <= TANGENT ? inner : reciprocal_of(inner);
    const Expr y = ex_pow_int(inverse->args[0], kind == inner ? 1 : -1);
    const bool adds = (kind == TANGENT) != is_hyperbolic;
    const Expr root = is_hyperbolic && kind == COSINE ? ex_mul(ex_sqrt(ex_add_int(y, -1)), ex_sqrt(ex_add_int(y, 1)))
                                                      : ex_sqrt((adds ? ex_add : ex_sub)(cx->one, ex_pow_int(y, 2)));
    const Expr sines[MEMBERS] = {y, root, kind == TANGENT ? ex_div(y, root) : NULL};
    const Expr cosines[MEMBERS] = {root, y, kind == TANGENT ? ex_pow_int(root, -1) : NULL};
    return from_sine_and_cosine(cx, place, sines[kind], cosines[kind]);
}

/* The odd functions come here without a minus sign. */
static void refuse_pole(FunctionId fn, Expr a) {
    Ctx *cx = a->cx;
    const Function *f = record_of(fn);
    const Expr unit = f->heads & HEADS_INVERSE_TRIG ? cx->i : cx->one;
    if (f->member == TANGENT || f->member == COTANGENT ? a == unit : f->member >= SECANT && a == cx->zero)
        ctx_fail(cx, FAULT_MATH, "%s is infinite at this argument", f->plain);
}

static Expr circular_value(FunctionCall call) {
    const Expr a = call.args[0];
    if (!ex_is_one_of(a, HEADS_INVERSE_TRIG))
        return trig_value(call.fn, a);
    return a->fn == record_of(call.fn)->inverse ? a->args[0] : of_inverse(record_of(call.fn)->member, a, false);
}

static Expr hyperbolic_value(FunctionCall call) {
    const Expr a = call.args[0];
    const Function *f = record_of(call.fn);
    if (!ex_is_one_of(a, HEADS_INVERSE_HYPERBOLIC))
        return a == a->cx->zero ? from_sine_and_cosine(a->cx, f->member, a, a->cx->one) : NULL;
    return a->fn == f->inverse ? a->args[0] : of_inverse(f->member, a, true);
}

static Expr inverse_circular_value(FunctionCall call) {
    refuse_pole(call.fn, call.args[0]);
    return inverse_trig_value(call.fn, call.args[0]);
}

static Expr inverse_hyperbolic_value(FunctionCall call) {
    const Expr a = call.args[0];
    const Function *f = record_of(call.fn);
    refuse_pole(call.fn, a);
    return f->member != COTANGENT && a == (f->parity == PARITY_ODD ? a->cx->zero : a->cx->one) ? a->cx->zero : NULL;
}

static void of_reciprocal(void (*function)(acb_t, const acb_t, slong), acb_t result, const acb_t z, slong bits) {
    acb_inv(result, z, bits);
    function(result, result, bits);
}

ENCLOSURE(sin, acb_sin(r, z, bits))
ENCLOSURE(cos, acb_cos(r, z, bits))
ENCLOSURE(tan, acb_tan(r, z, bits))
ENCLOSURE(cot, acb_cot(r, z, bits))
ENCLOSURE(sec, acb_sec(r, z, bits))
ENCLOSURE(csc, acb_csc(r, z, bits))
ENCLOSURE(sinh, acb_sinh(r, z, bits))
ENCLOSURE(cosh, acb_cosh(r, z, bits))
ENCLOSURE(tanh, acb_tanh(r, z, bits))
ENCLOSURE(coth, acb_coth(r, z, bits))
ENCLOSURE(sech, acb_sech(r, z, bits))
ENCLOSURE(csch, acb_csch(r, z, bits))
ENCLOSURE(asin, acb_asin(r, z, bits))
ENCLOSURE(acos, acb_acos(r, z, bits))
ENCLOSURE(atan, acb_atan(r, z, bits))
ENCLOSURE(acot, acb_is_zero(z) ? acb_acos(r, z, bits) : of_reciprocal(acb_atan, r, z, bits))
ENCLOSURE(asec, of_reciprocal(acb_acos, r, z, bits))
ENCLOSURE(acsc, of_reciprocal(acb_asin, r, z, bits))
ENCLOSURE(asinh, acb_asinh(r, z, bits))
ENCLOSURE(acosh, acb_acosh(r, z, bits))
ENCLOSURE(atanh, acb_atanh(r, z, bits))
ENCLOSURE(acoth, acb_is_zero(z) ? acb_acosh(r, z, bits) : of_reciprocal(acb_atanh, r, z, bits))
ENCLOSURE(asech, of_reciprocal(acb_acosh, r, z, bits))
ENCLOSURE(acsch, of_reciprocal(acb_asinh, r, z, bits))

// clang-format off
FUNCTION(SIN) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD, .heads = HEADS_TRIG,
    .plain = "sin", .mathematica = "Sin", .sympy = "sin", .maxima = "sin", .latex = "\\sin",
    .is_reserved = true,
    .definition = "(exp(#9*#1) - exp(-#9*#1))/(2*#9)",
    .derivatives = "cos(#1)",
    .member = SINE, .inverse = FN_ASIN,
    .value = circular_value,
    .on_reals = IS_REAL,
    .enclose = enclose_sin,
    .routine = ROUTINE(COMPLEX(1, z_sin), REAL(1, sin)),
};

FUNCTION(COS) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_EVEN, .heads = HEADS_TRIG,
    .plain = "cos", .mathematica = "Cos", .sympy = "cos", .maxima = "cos", .latex = "\\cos",
    .is_reserved = true,
    .definition = "(exp(#9*#1) + exp(-#9*#1))/2",
    .derivatives = "-sin(#1)",
    .member = COSINE, .inverse = FN_ACOS,
    .value = circular_value,
    .on_reals = IS_REAL,
    .enclose = enclose_cos,
    .routine = ROUTINE(COMPLEX(1, z_cos), REAL(1, cos)),
};

FUNCTION(TAN) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD, .heads = HEADS_TRIG,
    .plain = "tan", .mathematica = "Tan", .sympy = "tan", .maxima = "tan", .latex = "\\tan",
    .is_reserved = true,
    .definition = "sin(#1)/cos(#1)",
    .derivatives = "sec(#1)^2",
    .poles = "cos(#1)",
    .near = {{GOES_TO_TROUBLE, "sin(#1)/cos(#1)"}},
    .member = TANGENT, .inverse = FN_ATAN,
    .value = circular_value,
    .on_reals = IS_REAL,
    .enclose = enclose_tan,
    .routine = ROUTINE(COMPLEX(1, z_tan), REAL(1, tan)),
};

FUNCTION(COT) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD, .heads = HEADS_TRIG,
    .plain = "cot", .mathematica = "Cot", .sympy = "cot", .maxima = "cot", .latex = "\\cot", .is_reserved = true,
    .definition = "cos(#1)/sin(#1)",
    .derivatives = "-csc(#1)^2",
    .poles = "sin(#1)",
    .near = {{GOES_TO_TROUBLE, "cos(#1)/sin(#1)"}},
    .member = COTANGENT, .inverse = FN_ACOT,
    .value = circular_value,
    .on_reals = IS_REAL,
    .enclose = enclose_cot,
    .computed_as = "1/tan(#1)",
};

FUNCTION(SEC) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_EVEN, .heads = HEADS_TRIG,
    .plain = "sec", .mathematica = "Sec", .sympy = "sec", .maxima = "sec", .latex = "\\sec", .is_reserved = true,
    .definition = "1/cos(#1)",
    .derivatives = "sec(#1)*tan(#1)",
    .poles = "cos(#1)",
    .near = {{GOES_TO_TROUBLE, "1/cos(#1)"}},
    .member = SECANT, .inverse = FN_ASEC,
    .value = circular_value,
    .on_reals = IS_REAL,
    .enclose = enclose_sec,
    .computed_as = "1/cos(#1)",
};

FUNCTION(CSC) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD, .heads = HEADS_TRIG,
    .plain = "csc", .mathematica = "Csc", .sympy = "csc", .maxima = "csc", .latex = "\\csc", .also = "cosec",
    .is_reserved = true,
    .definition = "1/sin(#1)",
    .derivatives = "-csc(#1)*cot(#1)",
    .poles = "sin(#1)",
    .near = {{GOES_TO_TROUBLE, "1/sin(#1)"}},
    .member = COSECANT, .inverse = FN_ACSC,
    .value = circular_value,
    .on_reals = IS_REAL,
    .enclose = enclose_csc,
    .computed_as = "1/sin(#1)",
};

FUNCTION(SINH) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD, .heads = HEADS_HYPERBOLIC,
    .plain = "sinh", .mathematica = "Sinh", .sympy = "sinh", .maxima = "sinh", .latex = "\\sinh",
    .is_reserved = true,
    .definition = "(exp(#1) - exp(-#1))/2",
    .derivatives = "cosh(#1)",
    .near = {{GOES_TO_INFINITY, "(exp(#1) - exp(-#1))/2"}},
    .member = SINE, .inverse = FN_ASINH,
    .value = hyperbolic_value,
    .on_reals = KEEPS_SIGN,
    .enclose = enclose_sinh,
    .routine = ROUTINE(COMPLEX(1, z_sinh), REAL(1, sinh)),
};

FUNCTION(COSH) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_EVEN, .heads = HEADS_HYPERBOLIC,
    .plain = "cosh", .mathematica = "Cosh", .sympy = "cosh", .maxima = "cosh", .latex = "\\cosh",
    .is_reserved = true,
    .definition = "(exp(#1) + exp(-#1))/2",
    .derivatives = "sinh(#1)",
    .near = {{GOES_TO_INFINITY, "(exp(#1) + exp(-#1))/2"}},
    .member = COSINE, .inverse = FN_ACOSH,
    .value = hyperbolic_value,
    .on_reals = IS_POSITIVE,
    .enclose = enclose_cosh,
    .routine = ROUTINE(COMPLEX(1, z_cosh), REAL(1, cosh)),
};

FUNCTION(TANH) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD, .heads = HEADS_HYPERBOLIC,
    .plain = "tanh", .mathematica = "Tanh", .sympy = "tanh", .maxima = "tanh", .latex = "\\tanh",
    .is_reserved = true,
    .definition = "sinh(#1)/cosh(#1)",
    .derivatives = "sech(#1)^2",
    .poles = "cosh(#1)",
    .near = {{GOES_TO_TROUBLE, "sinh(#1)/cosh(#1)"}},
    .member = TANGENT, .inverse = FN_ATANH,
    .value = hyperbolic_value,
    .on_reals = KEEPS_SIGN,
    .enclose = enclose_tanh,
    .routine = ROUTINE(COMPLEX(1, z_tanh), REAL(1, tanh)),
};

FUNCTION(COTH) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD, .heads = HEADS_HYPERBOLIC,
    .plain = "coth", .mathematica = "Coth", .sympy = "coth", .maxima = "coth", .latex = "\\coth",
    .is_reserved = true,
    .definition = "cosh(#1)/sinh(#1)",
    .derivatives = "-csch(#1)^2",
    .poles = "sinh(#1)",
    .near = {{GOES_TO_TROUBLE, "cosh(#1)/sinh(#1)"}},
    .member = COTANGENT, .inverse = FN_ACOTH,
    .value = hyperbolic_value,
    .on_reals = KEEPS_SIGN,
    .enclose = enclose_coth,
    .computed_as = "1/tanh(#1)",
};

FUNCTION(SECH) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_EVEN, .heads = HEADS_HYPERBOLIC,
    .plain = "sech", .mathematica = "Sech", .sympy = "sech", .maxima = "sech", .latex = "\\operatorname{sech}",
    .is_reserved = true,
    .definition = "1/cosh(#1)",
    .derivatives = "-sech(#1)*tanh(#1)",
    .poles = "cosh(#1)",
    .near = {{GOES_TO_TROUBLE, "1/cosh(#1)"}},
    .member = SECANT, .inverse = FN_ASECH,
    .value = hyperbolic_value,
    .on_reals = IS_POSITIVE,
    .enclose = enclose_sech,
    .computed_as = "1/cosh(#1)",
};

FUNCTION(CSCH) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD, .heads = HEADS_HYPERBOLIC,
    .plain = "csch", .mathematica = "Csch", .sympy = "csch", .maxima = "csch", .latex = "\\operatorname{csch}",
    .is_reserved = true,
    .definition = "1/sinh(#1)",
    .derivatives = "-csch(#1)*coth(#1)",
    .poles = "sinh(#1)",
    .near = {{GOES_TO_TROUBLE, "1/sinh(#1)"}},
    .member = COSECANT, .inverse = FN_ACSCH,
    .value = hyperbolic_value,
    .on_reals = KEEPS_SIGN,
    .enclose = enclose_csch,
    .computed_as = "1/sinh(#1)",
};

FUNCTION(ASIN) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD,
    .heads = HEADS_INVERSE_TRIG | HEADS_PRIMITIVE,
    .plain = "asin", .mathematica = "ArcSin", .sympy = "asin", .maxima = "asin", .latex = "\\arcsin",
    .is_reserved = true,
    .definition = "-#9*log(#9*#1 + sqrt(1 - #1^2))",
    .derivatives = "1/sqrt(1-#1^2)",
    .cuts = "1-#1^2",
    .near = {{GOES_TO_TROUBLE, "-#9*log(#9*#1 + sqrt(1 - #1^2))"}},
    .member = SINE, .inverse = FN_SIN,
    .value = inverse_circular_value,
    .enclose = enclose_asin,
    .routine = ROUTINE(COMPLEX(1, z_asin), REAL(1, asin)),
};

FUNCTION(ACOS) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .heads = HEADS_INVERSE_TRIG | HEADS_PRIMITIVE,
    .plain = "acos", .mathematica = "ArcCos", .sympy = "acos", .maxima = "acos", .latex = "\\arccos",
    .is_reserved = true,
    .definition = "pi/2 - asin(#1)",
    .derivatives = "-1/sqrt(1-#1^2)",
    .cuts = "1-#1^2",
    .near = {{GOES_TO_TROUBLE, "pi/2 - asin(#1)"}},
    .member = COSINE, .inverse = FN_COS,
    .value = inverse_circular_value,
    .enclose = enclose_acos,
    .routine = ROUTINE(COMPLEX(1, z_acos), REAL(1, acos)),
};

FUNCTION(ATAN) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD,
    .heads = HEADS_INVERSE_TRIG | HEADS_PRIMITIVE,
    .plain = "atan", .mathematica = "ArcTan", .sympy = "atan", .maxima = "atan", .latex = "\\arctan",
    .is_reserved = true,
    .definition = "#9*(log(1 - #9*#1) - log(1 + #9*#1))/2",
    .derivatives = "1/(1+#1^2)",
    .cuts = "1+#1^2",
    .near = {{GOES_TO_TROUBLE, "#9*(log(1 - #9*#1) - log(1 + #9*#1))/2"}},
    .member = TANGENT, .inverse = FN_TAN,
    .value = inverse_circular_value,
    .on_reals = KEEPS_SIGN,
    .enclose = enclose_atan,
    .routine = ROUTINE(COMPLEX(1, z_atan), REAL(1, atan)),
};

FUNCTION(ACOT) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD,
    .heads = HEADS_INVERSE_TRIG | HEADS_PRIMITIVE,
    .plain = "acot", .mathematica = "ArcCot", .sympy = "acot", .maxima = "acot", .latex = "\\operatorname{arccot}",
    .is_reserved = true,
    .definition = "atan(1/#1)",
    .derivatives = "-1/(1+#1^2)",
    .poles = "#1", .cuts = "1+1/#1^2",
    .near = {{GOES_ANYWHERE, "atan(1/#1)"}},
    .member = COTANGENT, .inverse = FN_COT,
    .value = inverse_circular_value,
    .on_reals = IS_REAL,
    .enclose = enclose_acot,
    .routine = ROUTINE(COMPLEX(1, z_acot), REAL(1, r_acot)),
};

FUNCTION(ASEC) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .heads = HEADS_INVERSE_TRIG | HEADS_PRIMITIVE,
    .plain = "asec", .mathematica = "ArcSec", .sympy = "asec", .maxima = "asec", .latex = "\\operatorname{arcsec}",
    .is_reserved = true,
    .definition = "acos(1/#1)",
    .derivatives = "1/(#1^2*sqrt(1-1/#1^2))",
    .poles = "#1", .cuts = "1-1/#1^2",
    .near = {{GOES_ANYWHERE, "acos(1/#1)"}},
    .member = SECANT, .inverse = FN_SEC,
    .value = inverse_circular_value,
    .enclose = enclose_asec,
    .computed_as = "acos(1/#1)",
};

FUNCTION(ACSC) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD,
    .heads = HEADS_INVERSE_TRIG | HEADS_PRIMITIVE,
    .plain = "acsc", .mathematica = "ArcCsc", .sympy = "acsc", .maxima = "acsc", .latex = "\\operatorname{arccsc}",
    .is_reserved = true,
    .definition = "asin(1/#1)",
    .derivatives = "-1/(#1^2*sqrt(1-1/#1^2))",
    .poles = "#1", .cuts = "1-1/#1^2",
    .near = {{GOES_ANYWHERE, "asin(1/#1)"}},
    .member = COSECANT, .inverse = FN_CSC,
    .value = inverse_circular_value,
    .enclose = enclose_acsc,
    .computed_as = "asin(1/#1)",
};

FUNCTION(ASINH) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD,
    .heads = HEADS_INVERSE_HYPERBOLIC | HEADS_PRIMITIVE,
    .plain = "asinh", .mathematica = "ArcSinh", .sympy = "asinh", .maxima = "asinh",
    .latex = "\\operatorname{arsinh}", .also = "arsinh", .is_reserved = true,
    .definition = "log(#1 + sqrt(1 + #1^2))",
    .derivatives = "1/sqrt(1+#1^2)",
    .cuts = "1+#1^2",
    .near = {{GOES_TO_TROUBLE, "log(#1 + sqrt(1 + #1^2))"}},
    .member = SINE, .inverse = FN_SINH,
    .value = inverse_hyperbolic_value,
    .on_reals = KEEPS_SIGN,
    .enclose = enclose_asinh,
    .routine = ROUTINE(COMPLEX(1, z_asinh), REAL(1, asinh)),
};

FUNCTION(ACOSH) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .heads = HEADS_INVERSE_HYPERBOLIC | HEADS_PRIMITIVE,
    .plain = "acosh", .mathematica = "ArcCosh", .sympy = "acosh", .maxima = "acosh",
    .latex = "\\operatorname{arcosh}", .also = "arcosh", .is_reserved = true,
    .definition = "log(#1 + sqrt(#1 - 1)*sqrt(#1 + 1))",
    .derivatives = "1/(sqrt(#1-1)*sqrt(#1+1))",
    .cuts = "#1-1;#1+1",
    .near = {{GOES_TO_TROUBLE, "log(#1 + sqrt(#1 - 1)*sqrt(#1 + 1))"}},
    .member = COSINE, .inverse = FN_COSH,
    .value = inverse_hyperbolic_value,
    .enclose = enclose_acosh,
    .routine = ROUTINE(COMPLEX(1, z_acosh), REAL(1, acosh)),
};

FUNCTION(ATANH) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD,
    .heads = HEADS_INVERSE_HYPERBOLIC | HEADS_PRIMITIVE,
    .plain = "atanh", .mathematica = "ArcTanh", .sympy = "atanh", .maxima = "atanh",
    .latex = "\\operatorname{artanh}", .also = "artanh", .is_reserved = true,
    .definition = "(log(1 + #1) - log(1 - #1))/2",
    .derivatives = "1/(1-#1^2)",
    .cuts = "1-#1^2",
    .near = {{GOES_TO_TROUBLE, "(log(1 + #1) - log(1 - #1))/2"}},
    .member = TANGENT, .inverse = FN_TANH,
    .value = inverse_hyperbolic_value,
    .enclose = enclose_atanh,
    .routine = ROUTINE(COMPLEX(1, z_atanh), REAL(1, r_atanh)),
};

FUNCTION(ACOTH) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD,
    .heads = HEADS_INVERSE_HYPERBOLIC | HEADS_PRIMITIVE,
    .plain = "acoth", .mathematica = "ArcCoth", .sympy = "acoth", .maxima = "acoth",
    .latex = "\\operatorname{arcoth}", .also = "arcoth", .is_reserved = true,
    .definition = "atanh(1/#1)",
    .derivatives = "1/(1-#1^2)",
    .poles = "#1", .cuts = "1-1/#1^2",
    .near = {{GOES_ANYWHERE, "atanh(1/#1)"}},
    .member = COTANGENT, .inverse = FN_COTH,
    .value = inverse_hyperbolic_value,
    .enclose = enclose_acoth,
    .routine = ROUTINE(COMPLEX(1, z_acoth), REAL(1, r_acoth)),
};

FUNCTION(ASECH) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .heads = HEADS_INVERSE_HYPERBOLIC | HEADS_PRIMITIVE,
    .plain = "asech", .mathematica = "ArcSech", .sympy = "asech", .maxima = "asech",
    .latex = "\\operatorname{arsech}", .is_reserved = true,
    .definition = "acosh(1/#1)",
    .derivatives = "-1/(#1^2*sqrt(1/#1-1)*sqrt(1/#1+1))",
    .poles = "#1", .cuts = "1/#1-1;1/#1+1",
    .near = {{GOES_ANYWHERE, "acosh(1/#1)"}},
    .member = SECANT, .inverse = FN_SECH,
    .value = inverse_hyperbolic_value,
    .enclose = enclose_asech,
    .computed_as = "acosh(1/#1)",
};

FUNCTION(ACSCH) = {
    .arity = 1, .function_class = CLASS_ELEMENTARY, .parity = PARITY_ODD,
    .heads = HEADS_INVERSE_HYPERBOLIC | HEADS_PRIMITIVE,
    .plain = "acsch", .mathematica = "ArcCsch", .sympy = "acsch", .maxima = "acsch",
    .latex = "\\operatorname{arcsch}", .is_reserved = true,
    .definition = "asinh(1/#1)",
    .derivatives = "-1/(#1^2*sqrt(1+1/#1^2))",
    .poles = "#1", .cuts = "1+1/#1^2",
    .near = {{GOES_ANYWHERE, "asinh(1/#1)"}},
    .member = COSECANT, .inverse = FN_CSCH,
    .value = inverse_hyperbolic_value,
    .on_reals = KEEPS_SIGN,
    .enclose = enclose_acsch,
    .computed_as = "asinh(1/#1)",
};
// clang-format on
