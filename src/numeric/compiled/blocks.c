#include "numeric/compiled/blocks.h"

#include <string.h>

/* With GCC and glibc on x86-64, each loop is built for three widths of vector, and calls the vector forms of <math.h>,
 * which are right to four units in the last place. A sanitizer is not ready when the width is chosen. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_ADDRESS__) &&              \
    !defined(__SANITIZE_THREAD__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 35)
#define VECTORISED __attribute__((target_clones("avx512f", "avx2", "default"), flatten))
#define HAS_VECTOR_FORM __attribute__((simd("notinbranch")))
HAS_VECTOR_FORM double exp(double), log(double), pow(double, double), erf(double), erfc(double);
HAS_VECTOR_FORM double sin(double), cos(double), tan(double), asin(double), acos(double), atan(double);
HAS_VECTOR_FORM double sinh(double), cosh(double), tanh(double), asinh(double), acosh(double), atanh(double);
#else
#define VECTORISED
#endif

#define EACH(statement)                                                                                                \
    for (size_t k = 0; k < BLOCK; k++)                                                                                 \
    statement

static const double zeros[BLOCK];

static bool is_real(const Operand *operand) {
    return operand->block ? operand->block->is_real : operand->shared.im == 0;
}

static bool has_nan(const double *a) {
    int64_t count = 0;
    EACH(count += isnan(a[k]) ? 1 : 0);
    return count != 0;
}

static bool has_nonzero(const double *a) {
    int64_t count = 0;
    EACH(count += a[k] != 0 ? 1 : 0);
    return count != 0;
}

static bool has_negative(const double *a) {
    int64_t count = 0;
    EACH(count += a[k] < 0 ? 1 : 0);
    return count != 0;
}

/* ---- Arithmetic ---- */

#define ARITHMETIC(a, b)                                                                                               \
    if (op == OP_ADD)                                                                                                  \
        EACH(r[k] = (a) + (b));                                                                                        \
    else if (op == OP_SUB)                                                                                             \
        EACH(r[k] = (a) - (b));                                                                                        \
    else if (op == OP_MUL)                                                                                             \
        EACH(r[k] = (a) * (b));                                                                                        \
    else                                                                                                               \
        EACH(r[k] = (a) / (b))

/* `shared` stands for the operand that is NULL. */
static void real_arithmetic(Operation op, double *restrict r, const double *restrict a, const double *restrict b,
                            double shared) {
    if (a && b) {
        ARITHMETIC(a[k], b[k]);
    } else if (a) {
        ARITHMETIC(a[k], shared);
    } else if (b) {
        ARITHMETIC(shared, b[k]);
    }
}

typedef struct {
    const double *re, *im;
} Parts;

/* A shared value is spread over `spare`. */
static Parts parts_of(const Operand *operand, Block *spare) {
    const Cplx shared = operand->shared;
    if (operand->block)
        return (Parts){operand->block->re, operand->block->is_real ? zeros : operand->block->im};
    EACH(spare->re[k] = shared.re);
    EACH(spare->im[k] = shared.im);
    return (Parts){spare->re, spare->im};
}

#define EACH_COMPLEX(function)                                                                                         \
    EACH({                                                                                                             \
        const Cplx z = function(z_make(a.re[k], a.im[k]), z_make(b.re[k], b.im[k]));                                   \
        re[k] = z.re;                                                                                                  \
        im[k] = z.im;                                                                                                  \
    })

static void complex_arithmetic(Operation op, double *restrict re, double *restrict im, Parts a, Parts b) {
    if (op == OP_ADD) {
        EACH_COMPLEX(z_plus)
    } else if (op == OP_SUB) {
        EACH_COMPLEX(z_minus)
    } else if (op == OP_MUL) {
        EACH_COMPLEX(z_times)
    } else {
        EACH_COMPLEX(z_over)
    }
}

static void arithmetic(Operation op, const Operand *a, const Operand *b, Block *result) {
    Block spare;
    if (is_real(a) && is_real(b)) {
        real_arithmetic(op, result->re, a->block ? a->block->re : NULL, b->block ? b->block->re : NULL,
                        a->block ? b->shared.re : a->shared.re);
        result->is_real = true;
    } else {
        complex_arithmetic(op, result->re, result->im, parts_of(a, &spare), parts_of(b, &spare));
        result->is_real = !has_nonzero(result->im);
    }
}

/* ---- Functions of real blocks ---- */

static void square_root(const double *restrict a, Block *restrict r) {
    EACH(r->re[k] = sqrt(fabs(a[k])));
    r->is_real = !has_negative(a);
    if (!r->is_real) {
        EACH(r->im[k] = a[k] < 0 ? r->re[k] : 0);
        EACH(r->re[k] = a[k] < 0 ? 0 : r->re[k]);
    }
}

static void logarithm(const double *restrict a, Block *restrict r) {
    EACH(r->re[k] = log(fabs(a[k])));
    EACH(r->im[k] = a[k] < 0 ? r_pi : 0);
    r->is_real = !has_negative(a);
}

static void power(const double *restrict a, double exponent, Block *restrict r) {
    EACH(r->re[k] = pow(fabs(a[k]), exponent));
    r->is_real = !has_negative(a);
    if (!r->is_real) {
        const Cplx turn = z_cis_pi(exponent);
        EACH(r->im[k] = a[k] < 0 && turn.im != 0 ? r->re[k] * turn.im : 0);
        EACH(r->re[k] = a[k] < 0 ? r->re[k] * turn.re : r->re[k]);
        r->is_real = turn.im == 0;
    }
}

static void inverse_tanh(const double *restrict a, Block *restrict r) {
    EACH(r->im[k] = fabs(a[k]) > 1 ? 1 / a[k] : a[k]);
    EACH(r->re[k] = atanh(r->im[k]));
    EACH(r->im[k] = a[k] > 1 ? -r_pi / 2 : a[k] < -1 ? r_pi / 2 : 0);
    r->is_real = !has_nonzero(r->im);
}

#define TRY(function)                                                                                                  \
    if (real1 == (function)) {                                                                                         \
        EACH(r[k] = function(a[k]));                                                                                   \
        return;                                                                                                        \
    }

static void real_function(double (*real1)(double), const double *restrict a, double *restrict r) {
    // clang-format off
    TRY(exp) TRY(sin) TRY(cos) TRY(tan) TRY(sinh) TRY(cosh) TRY(tanh)
    TRY(asin) TRY(acos) TRY(atan) TRY(asinh) TRY(acosh) TRY(erf) TRY(erfc) TRY(fabs)
    EACH(r[k] = real1(a[k]));
    // clang-format on
}

/* It leaves NaN where the value is not real. */
static void real_call(const Instruction *call, const Operand *operands, Block *result) {
    Block spares[3];
    const Routine *routine = call->routine;
    const double *args[3] = {zeros, zeros, zeros};
    for (size_t i = 0; i < call->count; i++)
        args[i] = parts_of(&operands[i], &spares[i]).re;
    const double *restrict a = args[0], *restrict b = args[1], *restrict c = args[2];
    double *restrict r = result->re;
    result->is_real = true;
    if (call->fn == FN_LOG)
        logarithm(a, result);
    else if (call->fn == FN_ATANH)
        inverse_tanh(a, result);
    else if (routine == &pow_routine && !operands[1].block)
        power(a, operands[1].shared.re, result);
    else if (routine == &pow_routine)
        EACH(r[k] = pow(a[k], b[k]));
    else if (call->count == 1)
        real_function(routine->real1, a, r);
    else
        EACH(r[k] = call->count == 2 ? routine->real2(a[k], b[k]) : routine->real3(a[k], b[k], c[k]));
}

/* ---- Any function ---- */

/* At each point, or with `only_nan` at those where the result so far is NaN. */
static bool call_at_points(const Instruction *call, const Operand *operands, size_t count, bool only_nan, Block *r) {
    Cplx args[MOST_OPERANDS];
    bool gave_up = false;
    if (r->is_real)
        EACH(r->im[k] = 0);
    for (size_t k = 0; k < count; k++) {
        if (only_nan && !isnan(r->re[k]))
            continue;
        for (size_t i = 0; i < call->count; i++)
            args[i] = operand_at(&operands[i], k);
        const Cplx z = call->op == OP_SQRT ? z_sqrt(operand_at(operands, k)) : call_routine(call, args);
        r->re[k] = z.re;
        r->im[k] = z.im;
        gave_up = gave_up || (call->is_special && !z_is_finite(z));
    }
    for (size_t k = count; k < BLOCK; k++) {
        r->re[k] = r->re[0];
        r->im[k] = r->im[0];
    }
    r->is_real = !has_nonzero(r->im);
    return gave_up;
}

VECTORISED static bool run_vectorised(const Instruction *step, const Operand *operands, size_t count, Block *result) {
    if (step->op == OP_NEG || step->op <= OP_DIV) {
        const bool negates = step->op == OP_NEG;
        arithmetic(negates ? OP_MUL : step->op, operands, negates ? &(Operand){NULL, {-1, 0}} : operands + 1, result);
        return false;
    }
    bool is_real_call = step->op == OP_SQRT || (step->routine && step->routine->real_name);
    for (size_t i = 0; i < step->count; i++)
        is_real_call = is_real_call && is_real(&operands[i]);
    result->is_real = false;
    if (is_real_call && step->op == OP_SQRT && operands->block)
        square_root(operands->block->re, result);
    else if (is_real_call)
        real_call(step, operands, result);
    return (!is_real_call || has_nan(result->re)) && call_at_points(step, operands, count, is_real_call, result);
}

bool run_on_block(const Instruction *step, const Operand *operands, size_t count, Block *result) {
    return run_vectorised(step, operands, count, result);
}

VECTORISED static bool find_real_values(const Block *restrict block, double *restrict results) {
    if (block->is_real)
        EACH(results[k] = block->re[k]);
    else
        EACH(results[k] = z_to_real(z_make(block->re[k], block->im[k])));
    return has_nan(block->re) || (!block->is_real && has_nan(block->im));
}

bool real_values_of(const Block *block, double results[BLOCK]) {
    return find_real_values(block, results);
}
