#include "analysis/short_derivative.h"

#include "analysis/angle.h"
#include "analysis/derivative.h"
#include "core/memo.h"
#include "core/substitute.h"
#include "numeric/estimate.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"

Expr multiply_terms(Expr a, Expr b, Expr x) {
    const ExprSpan left = ex_has(a, x) ? ex_terms(&a) : (ExprSpan){&a, 1};
    const ExprSpan right = ex_has(b, x) ? ex_terms(&b) : (ExprSpan){&b, 1};
    ExprList products = {0};
    for (size_t i = 0; i < left.count; i++)
        for (size_t j = 0; j < right.count; j++)
            PUSH(x->cx, products, ex_mul(left.at[i], right.at[j]));
    return ex_sum(x->cx, products.at, products.count);
}

Expr logarithmic_derivative(Expr e, Expr x) {
    Ctx *cx = x->cx;
    if (!ex_has(e, x))
        return cx->zero;
    if (e->kind == EX_MUL) {
        Expr sum = cx->zero;
        for (size_t i = 0; i < e->count; i++)
            sum = ex_add(sum, logarithmic_derivative(e->args[i], x));
        return sum;
    }
    if (e->kind != EX_POW)
        return ex_div(short_derivative(e, x), e);
    const Expr base = e->args[0], exponent = e->args[1];
    const Expr from_base = multiply_terms(logarithmic_derivative(base, x), exponent, x);
    return ex_has(exponent, x) ? ex_add(from_base, ex_mul(short_derivative(exponent, x), ex_call1(FN_LOG, base)))
                               : from_base;
}

/* The sign s for which the call differs from s times the argument of its argument by a piecewise constant; or 0. */
static int undoing_sign(Expr call) {
    const FunctionId outer = call->fn, inner = call->args[0]->fn;
    if ((outer == FN_ATANH || outer == FN_ACOTH) && (inner == FN_TANH || inner == FN_COTH))
        return 1;
    if ((outer == FN_ATAN || outer == FN_ACOT) && (inner == FN_TAN || inner == FN_COT))
        return (outer == FN_ATAN) == (inner == FN_TAN) ? 1 : -1;
    return 0;
}

static Expr as_one_fraction(Expr e, Expr x) {
    const Expr fraction = together(e), below = denominator(fraction);
    if (e->kind != EX_ADD || !is_rational_in(fraction, x))
        return e->kind == EX_ADD ? fraction : e;
    const Split above = ex_split_product(ex_mul(fraction, below), x);
    return ex_div(ex_mul(above.constant, expand_in(above.dependent, x)),
                  ex_base(below)->kind == EX_MUL ? expand_in(below, x) : below);
}

/* The derivative of a function, with each sum under a root or in a denominator put together. */
static Expr with_bases_together(Expr product, Expr x) {
    const ExprSpan factors = ex_factors(&product);
    Expr *powers = NEW(x->cx, Expr, factors.count);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]);
        powers[i] = ex_has(base, x) ? ex_pow(as_one_fraction(base, x), ex_exponent(factors.at[i])) : factors.at[i];
    }
    return ex_product(x->cx, powers, factors.count);
}

static Expr slope_of_call(Expr call, Expr x) {
    const Expr argument = call->args[call->count - 1];
    const int sign = undoing_sign(call);
    if (sign != 0)
        return ex_scale(short_derivative(argument->args[0], x), rat_int(sign));
    if (call->fn == FN_LOG || (call->fn == FN_POLYLOG && !ex_has(call->args[0], x))) {
        const Expr sum = logarithmic_derivative(argument, x);
        const Expr rate = sum->kind == EX_ADD || !is_rational_in(sum, x) ? together(sum) : sum;
        return call->fn == FN_LOG ? rate : ex_mul(rate, ex_call2(FN_POLYLOG, ex_add_int(call->args[0], -1), argument));
    }
    const Expr plain = derivative(call, x);
    const bool is_inverse = ex_is_one_of(call, HEADS_INVERSE);
    const bool is_simple = polynomial_degree(argument, x) > 0 || power_of(ex_split_product(argument, x).dependent, x);
    return is_inverse && !is_simple ? with_bases_together(plain, x) : plain;
}

static Expr slope_of_compound(Expr e, Expr x) {
    Ctx *cx = x->cx;
    if (e->kind == EX_CALL)
        return slope_of_call(e, x);
    if (e->kind == EX_POW && ex_has(e->args[1], x))
        return ex_mul(e, logarithmic_derivative(e, x));
    if (e->kind == EX_POW)
        return EX_PRODUCT(cx, e->args[1], ex_pow(e->args[0], ex_add_int(e->args[1], -1)),
                          short_derivative(e->args[0], x));
    ExprList terms = {0};
    for (size_t i = 0; i < e->count; i++)
        if (ex_has(e->args[i], x))
            PUSH(cx, terms,
                 ex_mul(e->kind == EX_MUL ? ex_div(e, e->args[i]) : cx->one, short_derivative(e->args[i], x)));
    return ex_sum(cx, terms.at, terms.count);
}

Expr short_derivative(Expr e, Expr x) {
    Ctx *cx = x->cx;
    if (e == x || !ex_has(e, x))
        return e == x ? cx->one : cx->zero;
    const Expr known = map_get(memo_table(cx, MEMO_SHORT_DERIVATIVE, x), e);
    const Expr slope = known ? known : slope_of_compound(e, x);
    return known ? known : map_put(memo_table(cx, MEMO_SHORT_DERIVATIVE, x), e, slope);
}

/* Whether x can cancel from the product: not from a function or an exponential that stands in one factor alone. */
static bool may_be_constant(Expr product, Expr x) {
    const ExprSpan factors = ex_factors(&product);
    size_t dependent = 0;
    Heads once = 0, twice = 0;
    bool has_sum = false;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]);
        if (!ex_has(factors.at[i], x))
            continue;
        dependent++;
        has_sum = has_sum || base->kind == EX_ADD;
        twice |= base->kind == EX_CALL ? once & function_hint(base->fn) : base->heads;
        once |= base->kind == EX_CALL ? function_hint(base->fn) : 0;
    }
    return has_sum && !(once & ~twice) && (dependent > 1 || product->depth > 2);
}

Expr constant_ratio(Expr a, Expr b, Expr x) {
    Expr ratio = ex_div(a, b);
    if (ex_has(ratio, x) && may_be_constant(ratio, x) && !plainly_varies(ratio, x))
        ratio = together(ratio);
    return ex_has(ratio, x) ? NULL : ratio;
}

static Expr keep_descending(Rewriter *self, Expr e) {
    (void)self;
    return e->heads & (HEADS_TRIG | HEADS_HYPERBOLIC) ? NULL : e;
}

static Expr by_sine_and_cosine(Rewriter *self, Expr e) {
    (void)self;
    if (!is_trig(e))
        return e;
    const TrigPowers powers = powers_of(member_of(e));
    return ex_mul(ex_pow_int(angle_call(angle_of(e), SINE), powers.sine),
                  ex_pow_int(angle_call(angle_of(e), COSINE), powers.cosine));
}

Expr by_sines_and_cosines(Expr e) {
    Rewriter rewriter = {keep_descending, by_sine_and_cosine};
    return rewrite(e, &rewriter);
}
