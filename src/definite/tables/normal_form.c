#include "definite/tables/normal_form.h"

#include "analysis/assume.h"
#include "analysis/complex_values.h"
#include "analysis/conditions.h"
#include "analysis/sign.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "syntax/template.h"

enum { LARGEST_FACTORED = 60, FACTORING_ALLOWANCE = 20000, MOST_WAVES = 16 };

typedef struct {
    Rewriter rewriter;
    Expr x;
} InVariable;

static Expr skip_constant(Rewriter *self, Expr e) {
    return ex_has(e, ((const InVariable *)self)->x) ? NULL : e;
}

static Expr as_sine_over_cosine(Rewriter *self, Expr e) {
    (void)self;
    static const char *const forms[MEMBERS] = {NULL,        NULL,       "sin(#1)/cos(#1)", "cos(#1)/sin(#1)",
                                               "1/cos(#1)", "1/sin(#1)"};
    const char *form = ex_is_one_of(e, HEADS_TRIG) ? forms[record_of(e->fn)->member] : NULL;
    return form ? FORMULA(e->cx, form, e->args[0]) : e;
}

/* The positive factors of a base that hold x, as powers of positive things, and the rest. */
typedef struct {
    ExprList bases, exponents;
    Expr rest;
} PositivePart;

static bool shares_a_factor(Expr sum, Expr factored, Expr x) {
    const Expr dependent = ex_split_product(factored, x).dependent;
    const ExprSpan factors = ex_factors(&dependent);
    for (size_t i = 0; i < factors.count && sum->kind == EX_ADD; i++)
        if (ex_base(factors.at[i])->kind != EX_ADD || ex_exponent(factors.at[i]) != x->cx->one)
            return true;
    return false;
}

/* A sum is factored only where that brings out a power, so 1 - x^2 stays. */
static Expr as_product(Expr base, Expr x) {
    if (base->kind != EX_ADD || base->size > LARGEST_FACTORED)
        return base;
    const Expr factored = transform_or_keep(base, factor, FACTORING_ALLOWANCE);
    if (!shares_a_factor(base, factored, x))
        return base;
    const Expr joined = transform_or_keep(base, together, FACTORING_ALLOWANCE);
    return shares_a_factor(base, joined, x) && joined->size <= factored->size ? joined : factored;
}

/* Reasoning with relations is slow, and the sign of x itself needs none. */
static Sign sign_of(Expr u) {
    return u->kind == EX_SYMBOL && !(range_of_symbol(u) & ~(Range)RANGE_POSITIVE) ? SIGN_POSITIVE : proved_sign(u);
}

static PositivePart positive_part(Expr base, Expr x) {
    Ctx *cx = x->cx;
    const Expr plain =
        base->kind == EX_ADD ? base : rewrite(base, &((InVariable){{skip_constant, as_sine_over_cosine}, x}).rewriter);
    const bool is_series =
        ex_depends_through(base, x, HEAD_SYMBOLIC_POWER) && ex_split_sum(base, x).constant != cx->zero;
    const Expr product = is_series ? plain : as_product(plain, x); /* as 1 - exp(-x) */
    if (product->kind != EX_MUL && product->kind != EX_POW)
        return (PositivePart){.rest = base};
    const ExprSpan factors = ex_factors(&product);
    PositivePart part = {.rest = cx->one};
    for (size_t i = 0; i < factors.count; i++) {
        const Expr u = ex_base(factors.at[i]), k = ex_exponent(factors.at[i]);
        const Sign sign = ex_has(factors.at[i], x) && is_proved_real(k) ? sign_of(u) : SIGN_UNKNOWN;
        if (sign == SIGN_UNKNOWN || (sign == SIGN_NEGATIVE && !ex_is_integer(k))) {
            part.rest = ex_mul(part.rest, factors.at[i]);
            continue;
        }
        part.rest = ex_mul(part.rest, ex_pow(ex_int(cx, sign), sign < 0 ? k : cx->one));
        PUSH(cx, part.bases, sign < 0 ? ex_distribute_number(ex_neg(u)) : u);
        PUSH(cx, part.exponents, k);
    }
    if (part.bases.count == 0 || (part.bases.count == 1 && part.bases.at[0] == product))
        return (PositivePart){.rest = base};
    part.rest = ex_distribute_number(part.rest);
    return part;
}

/* exp(k log(u)) = u^k */
static Expr exponential_of(Expr exponent, Expr x) {
    const Collected *sum = collect(exponent, x);
    Expr product = ex_exp(sum->constant);
    for (const CollectedTerm *term = sum->terms; term < sum->terms + sum->count; term++)
        product = ex_mul(product, term->part->fn == FN_LOG ? ex_pow(term->part->args[0], term->coefficient)
                                                           : ex_exp(ex_mul(term->coefficient, term->part)));
    return product;
}

/* An even polynomial of degree 4 in x that is not multiplied out, as (x^2 - a)^2 + b x^2. */
static bool is_in_squares(Expr sum, Expr x) {
    return polynomial_degree(sum, x) == 4 && substitute(sum, x, ex_neg(x)) == sum && expand_in(sum, x) != sum &&
           expand_in(sum, x)->kind == EX_ADD;
}

static Expr split_power(Expr e, Expr x) {
    const Expr base = e->args[0], exponent = e->args[1];
    if (!ex_has(base, x))
        return exponential_of(expand_in(ex_mul(exponent, ex_call1(FN_LOG, base)), x), x);
    if (base->kind == EX_ADD && base->size <= LARGEST_FACTORED && ex_looks_negative(exponent) && is_in_squares(base, x))
        return ex_pow(expand_in(base, x), exponent);
    if (ex_is_integer(exponent))
        return rat_sign(exponent->value) < 0 ? ex_pow(as_product(base, x), exponent) : e;
    const PositivePart part = positive_part(base, x);
    Expr product = ex_pow(part.rest, exponent);
    for (size_t i = 0; i < part.bases.count; i++)
        product = ex_mul(product, ex_pow(part.bases.at[i], expand(ex_mul(part.exponents.at[i], exponent))));
    return product;
}

static Expr split_logarithm(Expr e, Expr x) {
    const PositivePart part = positive_part(e->args[0], x);
    Expr sum = ex_call1(FN_LOG, part.rest);
    for (size_t i = 0; i < part.bases.count; i++)
        sum = ex_add(sum, ex_mul(part.exponents.at[i], ex_call1(FN_LOG, part.bases.at[i])));
    return sum;
}

/* The rules know secants and cosecants as negative powers. */
static Expr as_reciprocal(Rewriter *self, Expr e) {
    (void)self;
    const char *form = e->fn == FN_SEC    ? "1/cos(#1)"
                       : e->fn == FN_CSC  ? "1/sin(#1)"
                       : e->fn == FN_SECH ? "1/cosh(#1)"
                       : e->fn == FN_CSCH ? "1/sinh(#1)"
                                          : NULL;
    return form ? FORMULA(e->cx, form, e->args[0]) : e->kind == EX_MUL ? NULL : e;
}

/* Of u - v and v - u, an even or odd function takes that whose first term has no minus sign. */
static Expr in_standard_call(Rewriter *self, Expr e) {
    const Parity parity = e->kind == EX_CALL && e->count == 1 ? record_of(e->fn)->parity : PARITY_NONE;
    if (parity == PARITY_NONE || e->args[0]->kind != EX_ADD || !ex_looks_negative(e->args[0]->args[0]))
        return as_reciprocal(self, e);
    const Expr mirrored = as_reciprocal(self, ex_call1(e->fn, ex_distribute_number(ex_neg(e->args[0]))));
    return mirrored && parity == PARITY_ODD ? ex_neg(mirrored) : mirrored ? mirrored : e;
}

static Expr normalise_node(Rewriter *self, Expr e) {
    const Expr x = ((const InVariable *)self)->x;
    if (e->kind == EX_POW && ex_has(e, x))
        return split_power(e, x);
    if (e->kind != EX_CALL || !ex_has(e, x) || record_of(e->fn)->function_class >= CLASS_ROOT_SUM)
        return e;
    if (e->fn == FN_LOG && e->args[0]->fn == FN_GAMMA && proved_sign(e->args[0]->args[0]) == SIGN_POSITIVE)
        return ex_call1(FN_LOG_GAMMA, e->args[0]->args[0]);
    if (e->fn == FN_LOG)
        return split_logarithm(e, x);
    if (e->fn == FN_SINC)
        return FORMULA(x->cx, "sin(#1)/#1", e->args[0]);
    if (record_of(e->fn)->kinks || (e->heads & HEADS_PIECEWISE))
        return refine(e);
    Expr *args = NEW(x->cx, Expr, e->count);
    for (size_t i = 0; i < e->count; i++)
        args[i] = ex_has(e->args[i], x) ? expand_in(e->args[i], x) : e->args[i];
    return rewrite(without_half_turns(without_quarter_turns(ex_rebuild(e, args))), &(Rewriter){in_standard_call, NULL});
}

/* exp(a + u) = exp(a) exp(u) is no canonical form, so the constant is parted from the whole integrand. */
static Expr constant_of_exponential(Expr f, Expr x) {
    const ExprSpan factors = ex_factors(&f);
    for (size_t i = 0; i < factors.count; i++)
        if (ex_base(factors.at[i]) == x->cx->e)
            return ex_exp(ex_split_sum(ex_exponent(factors.at[i]), x).constant);
    return x->cx->one;
}

static void suppose_inside(Expr f, Expr x, Interval interval) {
    Ctx *cx = x->cx;
    suppose(x, RANGE_REAL);
    if (interval.from)
        suppose_positive(ex_sub(x, interval.from));
    if (interval.to)
        suppose_positive(ex_sub(interval.to, x));
    for (int64_t k = 1; k <= 2 && interval.from == cx->zero && interval.to && (f->heads & HEADS_TRIG); k++)
        if (is_within(ex_sub(ex_div(cx->pi, ex_int(cx, k)), interval.to), RANGE_NONNEGATIVE) ||
            ex_div(cx->pi, ex_int(cx, k)) == interval.to)
            suppose_positive(ex_call1(k == 1 ? FN_SIN : FN_COS, x));
}

Split normal_form_on(const Witness *w, Expr f, Expr x, Interval interval) {
    Supposition supposition;
    supposition_begin(w->cx, &supposition);
    suppose_conditions(&w->conditions, NULL);
    suppose_inside(f, x, interval);
    f = rewrite(f, &((InVariable){{skip_constant, normalise_node}, x}).rewriter);
    supposition_end(&supposition);
    const Split split = ex_split_product(f, x);
    const Expr constant = constant_of_exponential(split.dependent, x);
    return (Split){ex_mul(split.constant, constant), ex_div(split.dependent, constant)};
}

/* ---- Waves ---- */

static bool is_wave(Expr e, Expr x) {
    return (e->fn == FN_SIN || e->fn == FN_COS) && ex_has(e, x);
}

static Expr wave_of(FunctionId fn, Expr angle, Expr x) {
    return ex_call1(fn, collected_to_expr(collect(angle, x)));
}

/* One step toward single waves, or NULL. */
static Expr product_as_sum(Expr term, Expr x) {
    Ctx *cx = x->cx;
    const ExprSpan factors = ex_factors(&term);
    Expr first = NULL;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr wave = ex_base(factors.at[i]), k = ex_exponent(factors.at[i]);
        const Parts z = wave == cx->e && occurs_in(k, cx->i) ? parts_of(k) : (Parts){k, cx->zero};
        if (ex_has(z.imaginary, x))
            return FORMULA(cx, "#1*exp(#2)*(cos(#3) + #4*sin(#3))", ex_div(term, factors.at[i]), z.real,
                           collected_to_expr(collect(z.imaginary, x)), cx->i);
        if (!is_wave(wave, x) || !ex_is_small_integer(k) || k->value.num < 1 || k->value.num > MOST_WAVES)
            continue;
        const Split angle = ex_split_sum(wave->args[0], x);
        if (angle.constant != cx->zero)
            return ex_mul(ex_div(term, wave), FORMULA(cx,
                                                      wave->fn == FN_SIN ? "sin(#1)*cos(#2) + cos(#1)*sin(#2)"
                                                                         : "cos(#1)*cos(#2) - sin(#1)*sin(#2)",
                                                      angle.constant, angle.dependent));
        first = first || k == cx->one ? first : wave;
        if (!first) {
            first = wave;
            continue;
        }
        const Expr a = first->fn == FN_SIN ? first : wave, b = a == first ? wave : first;
        const FunctionId fn = a->fn == b->fn ? FN_COS : FN_SIN;
        const Expr sum = wave_of(fn, ex_add(a->args[0], b->args[0]), x),
                   gap = wave_of(fn, ex_sub(a->args[0], b->args[0]), x);
        return EX_PRODUCT(cx, ex_div(term, ex_mul(a, b)), cx->half,
                          b->fn == FN_SIN ? ex_sub(gap, sum) : ex_add(gap, sum));
    }
    return NULL;
}

Expr as_single_waves(Expr f, Expr x) {
    for (bool is_done = false; !is_done;) {
        const Expr sum = expand_in(f, x);
        const ExprSpan terms = ex_terms(&sum);
        ExprList next = {0};
        is_done = true;
        for (size_t i = 0; i < terms.count; i++) {
            const Expr step = product_as_sum(terms.at[i], x);
            PUSH(x->cx, next, step ? step : terms.at[i]);
            is_done = is_done && !step;
        }
        f = ex_sum(x->cx, next.at, next.count);
    }
    return f;
}

static Expr as_exponentials(Rewriter *self, Expr e) {
    (void)self;
    static const char *const forms[MEMBERS] = {"#1/2", "#2/2", "#1/#2", "#2/#1", "2/#2", "2/#1"};
    if (!ex_is_one_of(e, HEADS_HYPERBOLIC))
        return e;
    const Expr up = ex_exp(e->args[0]), down = ex_exp(ex_distribute_number(ex_neg(e->args[0])));
    return FORMULA(e->cx, forms[record_of(e->fn)->member], ex_sub(up, down), ex_add(up, down));
}

Expr by_exponentials(Expr f, Expr x) {
    return rewrite(f, &((InVariable){{skip_constant, as_exponentials}, x}).rewriter);
}

static Expr wave_as_exponentials(Rewriter *self, Expr e) {
    (void)self;
    if (e->fn != FN_SIN && e->fn != FN_COS)
        return e;
    return FORMULA(e->cx, e->fn == FN_SIN ? "#2*(exp(-#2*#1) - exp(#2*#1))/2" : "(exp(#2*#1) + exp(-#2*#1))/2",
                   e->args[0], e->cx->i);
}

Expr by_imaginary_exponentials(Expr f, Expr x) {
    return rewrite(f, &((InVariable){{skip_constant, wave_as_exponentials}, x}).rewriter);
}
