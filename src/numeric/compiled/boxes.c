/* Arithmetic and the commonest functions have formulas of their own; Arb serves the others. A part that is exactly zero
 * stays so. The C library's functions are taken to be right to two units in the last place. */
#include "numeric/compiled/boxes.h"

#include "functions/enclose.h"

#include <float.h>

#include ARB_HEADER(acb.h)
#include ARB_HEADER(arb.h)
#include ARB_HEADER(arf.h)
#include ARB_HEADER(mag.h)

// NOLINTBEGIN(clang-analyzer-core.*): an instruction has its operands, and a slot is written before it is read
enum { BALL_BITS = 64 };

static const Bounds zero = {0, 0}, whole_line = {-HUGE_VAL, HUGE_VAL};

/* From two rounded ends, in either order. */
static Bounds between(double a, double b) {
    const double low = a < b ? a : b, high = a < b ? b : a;
    if (isnan(a) || isnan(b) || low == HUGE_VAL || high == -HUGE_VAL)
        return whole_line;
    return (Bounds){low - 6 * r_unit * fabs(low) - DBL_MIN, high + 6 * r_unit * fabs(high) + DBL_MIN};
}

static Bounds negated(Bounds a) {
    return (Bounds){-a.high, -a.low};
}

static Bounds added(Bounds a, Bounds b) {
    return bounds_are_zero(a) ? b : bounds_are_zero(b) ? a : between(a.low + b.low, a.high + b.high);
}

/* An infinite end stands for large numbers, which zero still cancels. */
static double times(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
}

static Bounds multiplied(Bounds a, Bounds b) {
    if (bounds_are_zero(a) || bounds_are_zero(b))
        return zero;
    const double p = times(a.low, b.low), q = times(a.low, b.high), r = times(a.high, b.low), s = times(a.high, b.high);
    const Bounds c = between(r_min(r_min(p, q), r_min(r, s)), r_max(r_max(p, q), r_max(r, s)));
    return a.low >= 0 && b.low >= 0 ? (Bounds){r_max(c.low, 0), c.high} : c;
}

static Bounds magnitude(Bounds a) {
    return a.low >= 0 ? a : a.high <= 0 ? negated(a) : (Bounds){0, r_max(-a.low, a.high)};
}

static Bounds not_negative(Bounds a) {
    return (Bounds){r_max(a.low, 0), a.high};
}

static Bounds squared(Bounds a) {
    return multiplied(magnitude(a), magnitude(a));
}

static Bounds inverted(Bounds a) {
    if (a.low == 0 && a.high > 0)
        return between(1 / a.high, HUGE_VAL);
    return bounds_exclude_zero(a) ? between(1 / a.low, 1 / a.high) : whole_line;
}

static Bounds monotone(double (*function)(double), Bounds a) {
    return between(function(a.low), function(a.high));
}

/* The function is sin or cos, and has its maxima where x/(2 pi) - peak is whole. */
static Bounds wave(double (*function)(double), double peak, Bounds a) {
    const double first = a.low / (2 * r_pi) - peak, last = a.high / (2 * r_pi) - peak;
    const double slack = 8 * r_unit * (1 + fabs(first) + fabs(last));
    if (!(last - first < 1))
        return (Bounds){-1, 1};
    const Bounds ends = monotone(function, a);
    return (Bounds){floor(last + 0.5 + slack) >= first + 0.5 - slack ? -1 : ends.low,
                    floor(last + slack) >= first - slack ? 1 : ends.high};
}

static Bounds sine(Bounds a) {
    return bounds_are_zero(a) ? zero : wave(sin, 0.25, a);
}

static Bounds cosine(Bounds a) {
    return wave(cos, 0, a);
}

static Box real_box(Bounds a) {
    return (Box){a, zero};
}

static Box product(Box a, Box b) {
    return (Box){added(multiplied(a.re, b.re), negated(multiplied(a.im, b.im))),
                 added(multiplied(a.re, b.im), multiplied(a.im, b.re))};
}

static Box square(Box a) {
    const Bounds mixed = multiplied(a.re, a.im);
    return (Box){added(squared(a.re), negated(squared(a.im))), added(mixed, mixed)};
}

static Box inverse(Box a) {
    if (bounds_are_zero(a.im))
        return real_box(inverted(a.re));
    return product((Box){a.re, negated(a.im)}, real_box(inverted(added(squared(a.re), squared(a.im)))));
}

static Box exponential(Box a) {
    const Box modulus = real_box(not_negative(monotone(exp, a.re)));
    return bounds_are_zero(a.im) ? modulus : product(modulus, (Box){cosine(a.im), sine(a.im)});
}

/* cos(a), or with `is_sine` sin(a). */
static Box circular(Box a, bool is_sine) {
    const Bounds own = is_sine ? sine(a.re) : cosine(a.re);
    if (bounds_are_zero(a.im))
        return real_box(own);
    const Bounds slope = is_sine ? cosine(a.re) : negated(sine(a.re));
    return (Box){multiplied(own, monotone(cosh, magnitude(a.im))), multiplied(slope, monotone(sinh, a.im))};
}

static Box logarithm(Box a) {
    if (bounds_are_zero(a.im) && bounds_exclude_zero(a.re))
        return (Box){monotone(log, magnitude(a.re)), a.re.low > 0 ? zero : between(r_pi, r_pi)};
    const Bounds twice = monotone(log, added(squared(a.re), squared(a.im)));
    Bounds angle = between(-r_pi, r_pi);
    if (a.re.low > 0 || bounds_exclude_zero(a.im)) {
        const double p = atan2(a.im.low, a.re.low), q = atan2(a.im.low, a.re.high);
        const double r = atan2(a.im.high, a.re.low), s = atan2(a.im.high, a.re.high);
        angle = between(r_min(r_min(p, q), r_min(r, s)), r_max(r_max(p, q), r_max(r, s)));
    }
    return (Box){{twice.low / 2, twice.high / 2}, angle};
}

/* For an exponent that is real and positive, the base may touch zero. */
static Box power(Box base, Box exponent) {
    if (bounds_exclude_zero(base.re) || bounds_exclude_zero(base.im))
        return exponential(product(logarithm(base), exponent));
    if (!bounds_are_zero(exponent.im) || !(exponent.re.low > 0))
        return (Box){whole_line, whole_line};
    const double reach = r_max(pow(box_reach(base), exponent.re.low), pow(box_reach(base), exponent.re.high));
    return (Box){between(-reach, reach), between(-reach, reach)};
}

static Box square_root(Box a) {
    if (!bounds_are_zero(a.im))
        return power(a, real_box((Bounds){0.5, 0.5}));
    return (Box){a.re.high <= 0 ? zero : not_negative(monotone(sqrt, not_negative(a.re))),
                 a.re.low >= 0 ? zero : not_negative(monotone(sqrt, not_negative(negated(a.re))))};
}

static Box chosen(Box condition, Box then, Box otherwise) {
    if (condition.re.low > 0.5 || condition.re.high < 0.5)
        return condition.re.low > 0.5 ? then : otherwise;
    return (Box){{r_min(then.re.low, otherwise.re.low), r_max(then.re.high, otherwise.re.high)},
                 {r_min(then.im.low, otherwise.im.low), r_max(then.im.high, otherwise.im.high)}};
}

static void set_ball(arb_t ball, Bounds a) {
    const double middle = a.low / 2 + a.high / 2;
    if (!isfinite(middle)) {
        arb_indeterminate(ball);
        return;
    }
    arb_set_d(ball, middle);
    mag_set_d(arb_radref(ball), r_max(a.high - middle, middle - a.low) * (1 + 4 * r_unit));
}

static Bounds bounds_of(const arb_t ball) {
    const double middle = arf_get_d(arb_midref(ball), ARF_RND_NEAR), radius = mag_get_d(arb_radref(ball));
    if (arb_is_int(ball) && fabs(middle) < 0x1p53)
        return (Bounds){middle, middle};
    const double reach = radius + 2 * r_unit * fabs(middle);
    return arb_is_finite(ball) ? between(middle - reach, middle + reach) : whole_line;
}

static Box by_balls(const Instruction *call, const Box *args) {
    const Precision precision = {BALL_BITS, false};
    acb_struct balls[MOST_OPERANDS + 1];
    const acb_ptr result = balls + call->count;
    for (size_t i = 0; i <= call->count; i++)
        acb_init(balls + i);
    for (size_t i = 0; i < call->count; i++) {
        set_ball(acb_realref(balls + i), args[i].re);
        set_ball(acb_imagref(balls + i), args[i].im);
    }
    if (!call->routine && (int)call->count != record_of(call->fn)->arity)
        acb_indeterminate(result);
    else if (call->fn == FN_HYPER)
        hypergeometric_value(result, balls, call->integers[0], call->integers[1], precision);
    else if (call->routine != record_of(call->fn)->routine && call->fn != FN_NONE)
        elliptic_value_of_sine(result, call->fn, balls, precision);
    else
        function_value(result, call->fn, balls, call->count, precision);
    const Box box = {bounds_of(acb_realref(result)), bounds_of(acb_imagref(result))};
    for (size_t i = 0; i <= call->count; i++)
        acb_clear(balls + i);
    return box;
}

/* Off the real line, the analytic function that a function with kinks is between two of them. */
static Box continued(const Instruction *call, Box *args) {
    if (call->fn == FN_ABS && bounds_exclude_zero(args[0].re))
        return args[0].re.low > 0 ? args[0] : (Box){negated(args[0].re), negated(args[0].im)};
    if ((call->fn == FN_MIN || call->fn == FN_MAX) && bounds_exclude_zero(added(args[0].re, negated(args[1].re))))
        return args[(args[0].re.low < args[1].re.low) == (call->fn == FN_MAX)];
    for (size_t i = 0; i < call->count; i++)
        args[i].im = zero;
    const Box value = by_balls(call, args);
    return call->fn != FN_ABS && box_width(value) == 0 ? value : (Box){whole_line, whole_line};
}

static bool runs_along_cut(const Instruction *step, const Box *args) {
    const bool has_cut =
        step->op == OP_SQRT || (step->op == OP_CALL && (step->routine == &pow_routine || step->fn == FN_LOG));
    return has_cut && args[0].re.high < 0 && !bounds_exclude_zero(args[0].im);
}

/* A root, power or logarithm, continued from above its cut. */
static Box continued_across_cut(const Instruction *step, const Box *args) {
    Box value = logarithm((Box){negated(args[0].re), negated(args[0].im)});
    value.im = added(value.im, between(r_pi, r_pi));
    if (step->op == OP_CALL && step->fn == FN_LOG)
        return value;
    return exponential(product(value, step->op == OP_SQRT ? real_box((Bounds){0.5, 0.5}) : args[1]));
}

static Box called(const Instruction *call, const Box *args) {
    const bool is_real = call->count > 0 && bounds_are_zero(args[0].im);
    if (call->routine == &exp_routine)
        return exponential(args[0]);
    if (call->routine == &pow_routine)
        return power(args[0], args[1]);
    if (call->routine == &choice_routine)
        return chosen(args[0], args[1], args[2]);
    if (call->fn == FN_SIN || call->fn == FN_COS)
        return circular(args[0], call->fn == FN_SIN);
    if (call->fn == FN_TAN)
        return product(circular(args[0], true), inverse(circular(args[0], false)));
    if (call->fn == FN_LOG)
        return logarithm(args[0]);
    if (is_real && call->fn == FN_ABS)
        return real_box(magnitude(args[0].re));
    if (is_real && (call->fn == FN_FLOOR || call->fn == FN_SIGN))
        return real_box((Bounds){call->routine->real1(args[0].re.low), call->routine->real1(args[0].re.high)});
    if (is_real && (call->fn == FN_ATAN || call->fn == FN_ASINH || call->fn == FN_TANH))
        return real_box(monotone(call->routine->real1, args[0].re));
    return by_balls(call, args);
}

static Bounds around(double value, double error) {
    return error == 0 && !isnan(value) ? (Bounds){value, value} : between(value - error, value + error);
}

static Box enclose_step(const Instruction *step, const Box *args) {
    switch (step->op) {
    case OP_ADD:
        return (Box){added(args[0].re, args[1].re), added(args[0].im, args[1].im)};
    case OP_SUB:
        return (Box){added(args[0].re, negated(args[1].re)), added(args[0].im, negated(args[1].im))};
    case OP_MUL:
        return step->a == step->b ? square(args[0]) : product(args[0], args[1]);
    case OP_DIV:
        return product(args[0], inverse(args[1]));
    case OP_NEG:
        return (Box){negated(args[0].re), negated(args[0].im)};
    case OP_SQRT:
        return square_root(args[0]);
    case OP_CALL:
        return called(step, args);
    default:
        return (Box){around(step->constant.value.re, step->constant.error.re),
                     around(step->constant.value.im, step->constant.error.im)};
    }
}

void program_enclose(const Program *program, Box box, size_t count, const Cplx *values, Box *results) {
    Box slots[program->slots], args[MOST_OPERANDS];
    for (const Instruction *step = program->steps; step < program->steps + program->count; step++) {
        for (size_t i = 0; i < step->count; i++)
            args[i] = slots[program->operands[step->first + i]];
        const bool has_kinks = step->op == OP_CALL && record_of(step->fn)->kinks;
        const bool is_off_line = !bounds_are_zero(box.im) && (step->inputs & (input_bit(count) - 1));
        if (is_off_line && has_kinks)
            slots[step->slot] = continued(step, args);
        else if (is_off_line && runs_along_cut(step, args))
            slots[step->slot] = continued_across_cut(step, args);
        else if (step->op != OP_INPUT)
            slots[step->slot] = enclose_step(step, args);
        else
            slots[step->slot] = step->input < count ? box : real_box(around(values[step->input].re, 0));
    }
    for (size_t i = 0; i < program->result_count; i++)
        results[i] = program->needs_balls ? (Box){whole_line, whole_line} : slots[program->results[i]];
}
// NOLINTEND(clang-analyzer-core.*)
