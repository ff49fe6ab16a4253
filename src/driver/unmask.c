#include "driver/unmask.h"

#include "core/substitute.h"
#include "numeric/estimate.h"
#include "numeric/sample.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"

typedef struct {
    Rewriter rewriter;
    Expr x;
} Unmasking;

static Expr skip_plain(Rewriter *self, Expr e) {
    (void)self;
    return e->count == 0 || (e->depth == 1 && e->kind != EX_CALL && !e->heads) ? e : NULL;
}

static Expr unmask_exponent(Expr exponent) {
    const Expr number = as_number(exponent);
    if (number)
        return number;
    return exponent->heads && is_zero(ex_add_int(exponent, 1)) ? exponent->cx->minus_one : exponent;
}

static Expr unmask_radicand(Expr radicand, Expr x) {
    if (radicand->kind != EX_MUL || radicand->depth < 3 || !is_rational_in(radicand, x) ||
        !ex_has(denominator(radicand), x))
        return radicand;
    const Expr cancelled = together(radicand);
    return polynomial_degree(cancelled, x) >= 0 || 3 * cancelled->size < 2 * radicand->size ? cancelled : radicand;
}

/* Such as sqrt(4 + 2 sqrt(3)) - sqrt(3), which is 1. */
static Expr unmask_integer(Expr constant) {
    if (constant->symbols || !constant->heads)
        return is_zero(constant) ? constant->cx->zero : constant;
    const Estimate value = estimate_at(constant, SAMPLE_POSITIVE);
    const int64_t nearest = value.error < 1 && fabs(value.real) < INT32_MAX ? llround(value.real) : 0;
    return is_zero(ex_add_int(constant, -nearest)) ? ex_int(constant->cx, nearest) : constant;
}

static Expr unmask_sum(Expr sum, Expr x) {
    const Split split = ex_split_sum(sum, x);
    const Expr constant = split.constant->kind == EX_ADD ? unmask_integer(split.constant) : split.constant;
    sum = constant == split.constant ? sum : ex_add(constant, split.dependent);
    return sum->kind == EX_ADD ? expand_if_degree_drops(sum, x) : sum;
}

static Expr unmask_node(Rewriter *self, Expr e) {
    const Expr x = ((const Unmasking *)self)->x;
    if (e->kind == EX_POW && !ex_has(e->args[1], x)) {
        const Expr base = unmask_radicand(e->args[0], x), exponent = unmask_exponent(e->args[1]);
        return base == e->args[0] && exponent == e->args[1] ? e : ex_pow(base, exponent);
    }
    if (e->kind == EX_POW && !ex_has(e->args[0], x))
        return e->args[0]->count > 0 && is_zero(ex_add_int(e->args[0], -1)) ? e->cx->one : e;
    if (e->kind == EX_ADD)
        return unmask_sum(e, x);
    return e->kind == EX_CALL && e->fn != FN_LIST && !ex_has(e, x) && is_zero(e) ? e->cx->zero : e;
}

Expr unmask(Expr f, Expr x) {
    Unmasking unmasking = {{skip_plain, unmask_node}, x};
    return rewrite(f, &unmasking.rewriter);
}
