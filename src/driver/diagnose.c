#include "driver/diagnose.h"

#include "poly/zero.h"

#include <math.h>

enum { SUPPORTED_DEGREE = 100 };

static void refuse_zero_divisors(Expr e, Expr x) {
    if (!ex_has(e, x))
        return;
    ctx_spend(e->cx, e->count);
    for (size_t i = 0; i < e->count; i++)
        refuse_zero_divisors(e->args[i], x);
    if (e->kind == EX_POW && ex_is_number(e->args[1]) && rat_sign(e->args[1]->value) < 0 &&
        e->args[0]->kind == EX_ADD && is_zero(e->args[0]))
        ctx_fail(e->cx, FAULT_MATH, "division by zero");
}

/* Of a rational function as it is written: the degrees of numerator and denominator count alike. */
static double degree(Expr e, Expr x) {
    if (e == x || !ex_has(e, x))
        return e == x;
    ctx_spend(e->cx, e->count);
    if (e->kind == EX_POW)
        return degree(e->args[0], x) * fabs(rat_to_double(e->args[1]->value));
    double total = 0;
    for (size_t i = 0; i < e->count; i++)
        total = e->kind == EX_MUL ? total + degree(e->args[i], x) : fmax(total, degree(e->args[i], x));
    return total;
}

void diagnose_unsolved(Expr f, Expr x) {
    refuse_zero_divisors(f, x);
    if (ex_function_class(f, x) == CLASS_RATIONAL && degree(f, x) > SUPPORTED_DEGREE)
        ctx_fail(f->cx, FAULT_LIMIT,
                 "the degree limit was reached: the rational function is too large to expand or factor");
}
