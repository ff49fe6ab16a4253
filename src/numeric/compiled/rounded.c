/* Running error bounds. Those of arithmetic are the usual ones. That of a function is what it changes by when an
 * argument moves by twice its own error, which also shows a jump, a cut and the routine's rounding noise. */
#include "numeric/compiled/code.h"

#include <float.h>

static const Instruction square_root = {.op = OP_CALL, .count = 1, .routine = ROUTINE(COMPLEX(1, z_sqrt))};

// NOLINTBEGIN(clang-analyzer-core.CallAndMessage): a call has the operands that its routine takes
Cplx call_routine(const Instruction *call, const Cplx *args) {
    const Routine *routine = call->routine;
    bool is_defined = routine != NULL;
    for (size_t i = 0; i < call->count && call->is_special; i++)
        is_defined = is_defined && z_is_finite(args[i]);
    switch (is_defined ? routine->arity : 0) {
    case 1:
        return routine->of1(args[0]);
    case 2:
        return routine->of2(args[0], args[1]);
    case 3:
        return routine->of3(args[0], args[1], args[2]);
    case 4:
        return routine->of4(args[0], args[1], args[2], args[3]);
    case 6:
        return routine->of6(args[0], args[1], args[2], args[3], args[4], args[5]);
    case ANY_ARITY:
        return routine->of_array(args, call->integers[0], call->integers[1]);
    default:
        return z_nan();
    }
}
// NOLINTEND(clang-analyzer-core.CallAndMessage)

static Cplx magnitudes(Cplx z) {
    return z_make(fabs(z.re), fabs(z.im));
}

static Rounded sum(Rounded a, Cplx b, Cplx error) {
    const Cplx value = z_add(a.value, b);
    return (Rounded){value, z_add(z_add(a.error, error), z_scale(magnitudes(value), r_unit))};
}

/* The error of the real product a b, with its share of a sum. */
static double product_error(double a, double a_error, double b, double b_error) {
    const double size = fabs(a * b), underflow = size < DBL_MIN && a != 0 && b != 0 ? DBL_MIN : 0;
    return fabs(a) * b_error + (fabs(b) + b_error) * a_error + 2 * r_unit * size + underflow;
}

static Rounded product(Rounded a, Rounded b) {
    const Cplx u = a.value, v = b.value;
    return (Rounded){
        z_mul(u, v),
        z_make(product_error(u.re, a.error.re, v.re, b.error.re) + product_error(u.im, a.error.im, v.im, b.error.im),
               product_error(u.re, a.error.re, v.im, b.error.im) + product_error(u.im, a.error.im, v.re, b.error.re))};
}

static Rounded inverse(Rounded a) {
    const Cplx value = z_inv(a.value);
    if (!z_is_finite(value))
        return (Rounded){value, z_nan()};
    const double ratio = z_size(a.error) * z_size(value);
    const double error = ratio < 0.25 ? (1.5 * ratio + 3 * r_unit) * z_size(value) : HUGE_VAL;
    return (Rounded){
        value, z_make(a.value.re == 0 && a.error.re == 0 ? 0 : error, a.value.im == 0 && a.error.im == 0 ? 0 : error)};
}

static Rounded call(const Instruction *step, const Rounded *args) {
    Cplx values[MOST_OPERANDS];
    bool is_complex = false;
    for (size_t i = 0; i < step->count; i++) {
        values[i] = args[i].value;
        is_complex = is_complex || values[i].im != 0;
    }
    const Cplx value = call_routine(step, values);
    if (!z_is_finite(value))
        return (Rounded){value, z_nan()};
    const bool is_exact = step->routine->is_exact;
    Cplx change = z_real(0);
    for (size_t i = 0; i < step->count; i++) {
        const bool is_noisy =
            !is_exact && (values[i].im != 0 || ((step->is_special || is_complex) && i + 1 == step->count));
        if (z_is(args[i].error, 0) && !is_noisy)
            continue;
        const Cplx move = z_add(z_scale(args[i].error, 2), z_scale(magnitudes(values[i]), (is_noisy ? 8 : 2) * r_unit));
        for (int side = -1; side <= 1; side += 2) {
            values[i] = z_add(args[i].value, z_scale(move, side));
            change = z_add(change, magnitudes(z_sub(call_routine(step, values), value)));
        }
        values[i] = args[i].value;
    }
    const double own = is_exact ? 0 : (step->is_special ? 1024 : 4) * r_unit * z_size(value) + DBL_MIN;
    const double error = z_size(change) / 2 + own;
    return (Rounded){value, z_make(value.re == 0 && change.re == 0 && value.im != 0 ? 0 : error,
                                   value.im == 0 && change.im == 0 ? 0 : error)};
}

Rounded step_rounded(const Instruction *step, const Rounded *args) {
    switch (step->op) {
    case OP_ADD:
        return sum(args[0], args[1].value, args[1].error);
    case OP_SUB:
        return sum(args[0], z_neg(args[1].value), args[1].error);
    case OP_MUL:
        return product(args[0], args[1]);
    case OP_DIV:
        return product(args[0], inverse(args[1]));
    case OP_NEG:
        return (Rounded){z_neg(args[0].value), args[0].error};
    case OP_SQRT:
        return call(&square_root, args);
    case OP_CALL:
        if (step->routine == &choice_routine && z_is(args[0].error, 0))
            return args[args[0].value.re > 0.5 ? 1 : 2];
        return call(step, args);
    default:
        return step->constant;
    }
}
