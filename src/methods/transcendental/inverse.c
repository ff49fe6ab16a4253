#include "methods/transcendental/inverse.h"

#include "analysis/derivative.h"
#include "analysis/short_derivative.h"
#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/factored.h"
#include "poly/simplify.h"
#include "poly/zero.h"

enum { HIGHEST_DEGREE = 8 };

typedef struct {
    FunctionId root;     /* sqrt(1 - z^2), or sqrt(z - 1) sqrt(z + 1), is this function of the inverse function */
    bool is_reciprocal;  /* y is 1/argument */
    bool is_imaginary;   /* z is I y */
    bool has_split_root; /* it has z - 1 for 1 - z, and the two roots do not merge */
} InverseKind;

static const InverseKind kinds[] = {
    [FN_ASIN] = {FN_COS, false, false, false},   [FN_ACOS] = {FN_SIN, false, false, false},
    [FN_ATAN] = {FN_SEC, false, true, false},    [FN_ACOT] = {FN_SEC, true, true, false},
    [FN_ASEC] = {FN_SIN, true, false, false},    [FN_ACSC] = {FN_COS, true, false, false},
    [FN_ASINH] = {FN_COSH, false, true, false},  [FN_ACOSH] = {FN_SINH, false, false, true},
    [FN_ATANH] = {FN_SECH, false, false, false}, [FN_ACOTH] = {FN_SECH, true, false, false},
    [FN_ASECH] = {FN_SINH, true, false, true},   [FN_ACSCH] = {FN_COSH, true, true, false},
};

typedef struct {
    InverseKind kind;
    Expr x, argument;
    Expr constant, slope;     /* of the argument */
    Expr plus, minus, square; /* 1 + z, 1 - z or z - 1, and their product */
} Frame;

/* scale (1 + z)^plus (1 - z)^minus argument^zero */
typedef struct {
    Expr scale, plus, minus, zero;
} Exponents;

static Frame frame_of(Expr call, Expr x) {
    Ctx *cx = x->cx;
    const Collected *line = collect(call->args[0], x);
    if (!ex_is_one_of(call, HEADS_INVERSE) || line->count != 1 || line->terms[0].part != x)
        ctx_decline(cx);
    Frame frame = {kinds[call->fn], x, call->args[0], line->constant, line->terms[0].coefficient, 0, 0, 0};
    const Expr y = ex_pow_int(frame.argument, frame.kind.is_reciprocal ? -1 : 1);
    const Expr z = frame.kind.is_imaginary ? ex_mul(cx->i, y) : y, z2 = ex_pow_int(z, 2);
    frame.plus = ex_add_int(z, 1);
    frame.minus = frame.kind.has_split_root ? ex_add_int(z, -1) : ex_sub(cx->one, z);
    frame.square = frame.kind.has_split_root ? ex_add_int(z2, -1) : ex_sub(cx->one, z2);
    return frame;
}

/* The x at which the argument has this value. */
static Expr solve_argument(const Frame *frame, Expr value) {
    return ex_div(ex_sub(value, frame->constant), frame->slope);
}

/* Divides p by the divisor as often as it goes, and returns how often. */
static int64_t strip(UPoly *p, UPoly divisor) {
    int64_t count = 0;
    while (p->degree >= divisor.degree) {
        const UDivision division = upoly_divide(*p, divisor);
        if (division.remainder.degree >= 0)
            break;
        *p = division.quotient;
        count++;
    }
    return count;
}

static UPoly line(Field *field, Frac constant, Frac slope) {
    return upoly_add(upoly_monomial(field, constant, 0), upoly_monomial(field, slope, 1));
}

/* Whether the rational function has zeros or poles at a branch point, and otherwise only at y = 0. */
static bool factor_base(const Frame *frame, Expr base, Exponents *found) {
    const Expr x = frame->x;
    Ctx *cx = x->cx;
    const int turn = frame->kind.is_reciprocal ? -1 : 1, sign = frame->kind.has_split_root ? -1 : 1;
    Field *field = field_new(cx);
    const Expr in_y = substitute(base, x, solve_argument(frame, ex_pow_int(x, turn)));
    const Factored product = factored_from_expr(field, polynomial_degree(in_y, x) < 0 ? together(in_y) : in_y, x);
    const Frac unit = frame->kind.is_imaginary ? frac_from_expr(field, cx->i) : field->one;
    const UPoly plus = line(field, field->one, unit);
    const UPoly minus = line(field, frac_int(field, sign), frac_scale(field, unit, rat_int(-sign)));
    Frac scale = product.scale;
    int64_t pluses = 0, minuses = 0, zeros = 0;
    for (size_t i = 0; i < product.powers.count; i++) {
        UPoly p = product.powers.at[i].poly;
        const int64_t n = product.powers.at[i].exponent;
        zeros += n * strip(&p, line(field, field->zero, field->one));
        const int64_t both = strip(&p, upoly_mul(plus, minus));
        pluses += n * (both + strip(&p, plus));
        minuses += n * (both + strip(&p, minus));
        if (p.degree != 0)
            return false;
        scale = frac_mul(field, scale, frac_pow(field, p.at[0], n));
    }
    *found = (Exponents){frac_to_expr(field, scale), ex_int(cx, pluses), ex_int(cx, minuses), ex_int(cx, turn * zeros)};
    return product.rest == cx->one && (pluses != 0 || minuses != 0);
}

static void include_power(Exponents *total, Exponents base, Expr exponent) {
    total->plus = ex_add(total->plus, ex_mul(base.plus, exponent));
    total->minus = ex_add(total->minus, ex_mul(base.minus, exponent));
    total->zero = ex_add(total->zero, ex_mul(base.zero, exponent));
}

/* The lower of two exponents that differ by an integer; otherwise NULL. */
static Expr shared_exponent(Exponents exponents) {
    const Expr excess = as_number(ex_sub(exponents.plus, exponents.minus));
    return !excess || !ex_is_integer(excess) ? NULL : rat_sign(excess->value) > 0 ? exponents.minus : exponents.plus;
}

/* The two linear factors without `shared` in their exponents. */
static Expr linear_powers(const Frame *frame, Exponents exponents, Expr shared) {
    return ex_mul(ex_pow(frame->plus, ex_sub(exponents.plus, shared)),
                  ex_pow(frame->minus, ex_sub(exponents.minus, shared)));
}

/* (1 + z)^p (1 - z)^p = (1 - z^2)^p for every z, since the arguments of the two bases have opposite signs. */
static Expr branch_factors(const Frame *frame, Exponents exponents) {
    Expr shared = shared_exponent(exponents);
    if (!shared || (ex_is_integer(shared) ? exponents.plus != exponents.minus : frame->kind.has_split_root))
        shared = frame->x->cx->zero;
    return ex_mul(ex_pow(frame->square, shared), linear_powers(frame, exponents, shared));
}

/* Whether the base is written just as the frame has it. */
static bool is_aligned(const Frame *frame, Expr base, Exponents *found) {
    Ctx *cx = base->cx;
    const bool is_square = base == frame->square && !frame->kind.has_split_root;
    *found = (Exponents){cx->one, ex_int(cx, is_square || base == frame->plus),
                         ex_int(cx, is_square || base == frame->minus), cx->zero};
    return found->plus != cx->zero || found->minus != cx->zero;
}

/* Splits `e` into the powers that are returned, without their power of the argument, and `rest`. */
static Exponents decompose(const Frame *frame, Expr e, Expr *rest) {
    const Expr x = frame->x;
    Ctx *cx = x->cx;
    const ExprSpan factors = ex_factors(&e);
    Exponents total = {cx->one, cx->zero, cx->zero, cx->zero}, roots = total, found;
    *rest = cx->one;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]), exponent = ex_exponent(factors.at[i]);
        const bool is_candidate = base != x && ex_has(base, x) && !ex_has(exponent, x) && is_rational_in(base, x) &&
                                  polynomial_degree(base, x) <= HIGHEST_DEGREE;
        if (is_candidate && is_aligned(frame, base, &found)) {
            include_power(&total, found, exponent);
        } else if (is_candidate && factor_base(frame, base, &found)) {
            const Expr whole = ex_is_number(exponent) ? ex_number(cx, rat_truncate(cx, exponent->value)) : cx->zero;
            total.scale =
                EX_PRODUCT(cx, total.scale, ex_pow(found.scale, whole), ex_pow(base, ex_sub(exponent, whole)));
            include_power(&total, found, whole);
            include_power(&roots, found, ex_sub(exponent, whole));
        } else {
            *rest = ex_mul(*rest, factors.at[i]);
        }
    }
    const Expr monomial = ex_pow(ex_split_product(frame->argument, x).dependent, roots.zero);
    *rest = EX_PRODUCT(cx, *rest, ex_pow(frame->argument, total.zero), monomial);
    total.scale = ex_div(total.scale, ex_mul(branch_factors(frame, roots), monomial));
    include_power(&total, roots, cx->one);
    return total;
}

bool vanishes_at_branch_point(Expr e, Expr call, Expr x) {
    const Frame frame = frame_of(call, x);
    Exponents found;
    return factor_base(&frame, e, &found);
}

Scaled align_with_inverse(Expr e, Expr call, Expr shift, Expr x) {
    const Frame frame = frame_of(call, x);
    Expr rest = NULL;
    Exponents exponents = decompose(&frame, e, &rest);
    exponents.plus = ex_add(exponents.plus, shift);
    exponents.minus = ex_sub(exponents.minus, shift);
    return (Scaled){exponents.scale, ex_mul(rest, branch_factors(&frame, exponents))};
}

typedef struct {
    Rewriter rewriter;
    const Frame *frame;
    Expr call, direct, root; /* the last two are the argument and the root, as functions of the new variable */
} Unwinding;

static Expr unwind(Rewriter *self, Expr e) {
    const Unwinding *job = (const Unwinding *)self;
    const Frame *frame = job->frame;
    if (!ex_has(e, frame->x))
        return e;
    if (e == job->call || e == frame->argument)
        return e == job->call ? frame->x : job->direct;
    const Expr twice = ex_base(e) == frame->square ? ex_scale(ex_exponent(e), rat_int(2)) : NULL;
    if (twice && ex_is_integer(twice) && !frame->kind.has_split_root)
        return ex_pow(job->root, twice);
    if (e != frame->x && (e->kind != EX_ADD || !is_rational_in(e, frame->x)))
        return NULL;
    const Expr in_argument = substitute(e, frame->x, solve_argument(frame, frame->x));
    return substitute(frame->constant == e->cx->zero ? in_argument : together(in_argument), frame->x, job->direct);
}

Expr in_terms_of_inverse(Expr e, Expr call, Expr x) {
    const Frame frame = frame_of(call, x);
    Expr rest = NULL;
    const Exponents exponents = decompose(&frame, ex_div(e, derivative(call, x)), &rest);
    if (ex_has(exponents.scale, x))
        ctx_decline(x->cx);
    Expr shared = shared_exponent(exponents);
    if (!shared || !ex_is_integer(ex_scale(shared, rat_int(2))))
        shared = x->cx->zero;
    const Expr direct = by_sines_and_cosines(ex_call1(record_of(call->fn)->inverse, x));
    Unwinding job = {{unwind, NULL}, &frame, call, direct, by_sines_and_cosines(ex_call1(frame.kind.root, x))};
    const Expr others = rewrite(ex_mul(rest, linear_powers(&frame, exponents, shared)), &job.rewriter);
    return EX_PRODUCT(x->cx, exponents.scale, others, ex_pow(job.root, ex_scale(shared, rat_int(2))));
}
