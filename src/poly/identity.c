/* Each function is first written by exp, log and roots, with its argument in one normal form. What then remains to be
 * zero is a polynomial in these. It is, if the coefficient of each monomial is a zero made of radicals, or if what is
 * left are sums of logarithms of a product that is 1. Every identity used holds on principal branches. */
#include "poly/identity.h"

#include "core/substitute.h"
#include "core/surd.h"
#include "numeric/evaluator.h"
#include "numeric/separation.h"
#include "poly/field.h"
#include "poly/simplify.h"
#include "syntax/template.h"

#include <stdlib.h>

enum { WORK_ON_A_PROOF = 300000, LARGEST_SHIFT = 32, MOST_PASSES = 3 };

static bool vanishes(Expr e);

/* The numerator, multiplied out. */
static Expr expanded_numerator(Expr e) {
    Field *field = field_new(e->cx);
    const Frac a = frac_from_expr(field, e);
    return frac_is_zero(a) ? e->cx->zero : mpoly_to_expr(field, frac_to_mpoly(field, frac_numerator(field, a)));
}

/* A sum of terms over one denominator. */
static Expr in_terms(Expr e) {
    Field *field = field_new(e->cx);
    const Frac a = frac_from_expr(field, e);
    if (frac_is_zero(a))
        return e->cx->zero;
    const Frac top = frac_numerator(field, a);
    const Expr scale = frac_to_expr(field, frac_mul(field, a, frac_raise(field, top, -1)));
    const Expr sum = mpoly_to_expr(field, frac_to_mpoly(field, top));
    const ExprSpan terms = ex_terms(&sum);
    Expr result = e->cx->zero;
    for (size_t i = 0; i < terms.count; i++)
        result = ex_add(result, ex_mul(scale, terms.at[i]));
    return result;
}

/* Of the modulus, as far as they are found quickly. */
static SurdList prime_factors(Expr number) {
    SurdList primes = {0};
    surds_multiply(number->cx, &primes, rat_abs(number->cx, number->value), rat_int(1));
    return primes;
}

/* log(c u) = log(c) + log(u), and log(c^r) = r log(c), for a positive c and a real r. */
static Expr logarithm(Expr u) {
    Ctx *cx = u->cx;
    const ExprSpan factors = ex_factors(&u);
    Expr sum = cx->zero, rest = cx->one;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]), r = ex_exponent(factors.at[i]);
        if (!ex_is_number(r) || base == cx->minus_one || base == cx->zero || base->kind > EX_CONSTANT) {
            rest = ex_mul(rest, factors.at[i]);
        } else if (base->kind == EX_CONSTANT) {
            sum = ex_add(sum, ex_mul(r, ex_call1(FN_LOG, base)));
        } else {
            const SurdList primes = prime_factors(base);
            for (size_t j = 0; j < primes.count; j++)
                sum = ex_add(sum, ex_mul(ex_scale(r, primes.at[j].exponent),
                                         ex_call1(FN_LOG, ex_number(cx, primes.at[j].base))));
            rest = rat_sign(base->value) < 0 ? ex_neg(rest) : rest;
        }
    }
    return ex_add(sum, ex_call1(FN_LOG, rest));
}

static Expr exponential(Expr u) {
    const Expr sum = in_terms(u);
    const ExprSpan terms = ex_terms(&sum);
    Expr product = u->cx->one;
    for (size_t i = 0; i < terms.count; i++)
        product = ex_mul(product, ex_exp(terms.at[i]));
    return product;
}

/* Gamma(z + 1) = z Gamma(z), and Euler's reflection, until the number in the argument is between 0 and 1. */
static Expr shifted_gamma(Expr call) {
    Ctx *cx = call->cx;
    const Expr z = in_terms(call->args[0]), first = ex_terms(&z).at[0];
    const Rat shift = ex_is_number(first) ? rat_floor(cx, first->value) : rat_int(0);
    if (z == cx->one || z == cx->half)
        return z == cx->one ? z : ex_sqrt(cx->pi);
    if (rat_bits(shift) > 8 || llabs(shift.num) > LARGEST_SHIFT || (ex_is_integer(z) && shift.num <= 0))
        return NULL;
    if (shift.num != 0)
        return FORMULA(cx, shift.num > 0 ? "(#1 - 1)*gamma(#1 - 1)" : "gamma(#1 + 1)/#1", z);
    const bool reflects = ex_is_number(z) ? rat_compare(z->value, cx->half->value) > 0 : ex_looks_negative(z);
    return reflects ? FORMULA(cx, "pi/(sin(pi*#1)*gamma(1 - #1))", z) : NULL;
}

static Expr keep_atoms(Rewriter *self, Expr e) {
    (void)self;
    return e->heads && e->count > 0 && !ex_is_one_of(e, HEAD_INTEGRAL | HEAD_SUBST | HEAD_ROOTSUM) ? NULL : e;
}

/* The u for which `base` is a positive number times 1 - u^2, or NULL. The arguments of 1 - u and 1 + u have opposite
 * signs, so a power of their product comes apart. */
static Expr root_of_second_term(Expr base) {
    if (base->kind != EX_ADD || base->count != 2 || !ex_is_number(base->args[0]) || ex_looks_negative(base->args[0]))
        return NULL;
    const Expr square = ex_neg(ex_div(base->args[1], base->args[0]));
    const ExprSpan factors = ex_factors(&square);
    Expr u = base->cx->one;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr half = ex_mul(base->cx->half, ex_exponent(factors.at[i]));
        if (factors.at[i]->symbols && !ex_is_integer(half))
            return NULL;
        u = ex_mul(u, ex_pow(ex_base(factors.at[i]), half));
    }
    return u->symbols ? u : NULL;
}

static Expr normal_call(Rewriter *self, Expr e) {
    Ctx *cx = e->cx;
    const char *definition = record_of(e->fn)->definition;
    const Expr other = definition ? fill_record_formula(e, definition) : e->fn == FN_GAMMA ? shifted_gamma(e) : NULL;
    ctx_check_stack(cx);
    if (other)
        return rewrite(other, self);
    if (e->fn == FN_LIST)
        return e;
    Expr *args = NEW(cx, Expr, e->count);
    for (size_t i = 0; i < e->count; i++)
        args[i] = factor(e->args[i]);
    return e->fn == FN_LOG ? logarithm(args[0]) : ex_rebuild(e, args);
}

static Expr normal_node(Rewriter *self, Expr e) {
    if (e->kind == EX_CALL)
        return normal_call(self, e);
    if (e->kind != EX_POW || ex_is_integer(e->args[1]))
        return e;
    const Expr u = root_of_second_term(e->args[0]);
    if (u)
        return rewrite(FORMULA(e->cx, "#1^#3*(1 - #2)^#3*(1 + #2)^#3", e->args[0]->args[0], u, e->args[1]), self);
    const Expr base = factor(e->args[0]), exponent = together(e->args[1]);
    if (ex_is_number(exponent) || base == e->cx->zero)
        return ex_pow(base, exponent);
    return exponential(ex_mul(exponent, logarithm(base)));
}

/* Terms with one `part`, in the order of their first appearance. */
typedef struct {
    ExprList parts;
    ExprMap sums;
} Groups;

static void add_to_group(Groups *groups, Expr part, Expr term) {
    const Expr sum = map_get(&groups->sums, part);
    if (!sum)
        PUSH(part->cx, groups->parts, part);
    map_put(&groups->sums, part, sum ? ex_add(sum, term) : term);
}

/* The sum without the monomials whose coefficients are radicals that cancel. */
static Expr without_radical_zeros(Expr sum) {
    Ctx *cx = sum->cx;
    if (sum->kind != EX_ADD)
        return sum;
    Groups groups = {0};
    const ExprSpan terms = ex_terms(&sum);
    for (size_t i = 0; i < terms.count; i++) {
        const ExprSpan factors = ex_factors(&terms.at[i]);
        Expr number = cx->one;
        for (size_t j = 0; j < factors.count; j++)
            number = is_radical_number(factors.at[j]) ? ex_mul(number, factors.at[j]) : number;
        add_to_group(&groups, ex_div(terms.at[i], number), number);
    }
    ExprList left = {0};
    for (size_t i = 0; i < groups.parts.count; i++) {
        const Expr number = map_get(&groups.sums, groups.parts.at[i]);
        const ExprSpan numbers = ex_terms(&number);
        for (size_t j = numbers.count > 1 && radical_number_is_zero(number) ? numbers.count : 0; j < numbers.count; j++)
            PUSH(cx, left, ex_mul(numbers.at[j], groups.parts.at[i]));
    }
    return ex_sum(cx, left.at, left.count);
}

static bool is_below_one(Expr constant) {
    Evaluator ev;
    evaluator_begin(&ev, constant->cx, (Precision){256, false});
    const bool is_below = ball_is_below(evaluator_value(&ev, constant), 0);
    evaluator_end(&ev);
    return is_below;
}

/* A sum of rational multiples of logarithms of constants and of pi I. If its exponential is 1, it is a multiple of
 * 2 pi I, and a ball shows which. */
static bool logarithms_cancel(Expr sum) {
    Ctx *cx = sum->cx;
    const ExprSpan terms = ex_terms(&sum);
    Rat unit = rat_int(0);
    for (size_t i = 0; i < terms.count; i++)
        unit = rat_gcd(cx, unit, ex_coefficient(terms.at[i]));
    if (terms.count < 2 || !is_below_one(ex_scale(sum, rat_inverse(cx, unit))))
        return sum == cx->zero;
    Expr product = cx->one;
    for (size_t i = 0; i < terms.count; i++)
        product = ex_mul(product, ex_exp(ex_scale(terms.at[i], rat_inverse(cx, unit))));
    return vanishes(ex_add_int(product, -1));
}

static bool is_sum_of_cancelling_logarithms(Expr sum) {
    Ctx *cx = sum->cx;
    Groups groups = {0};
    const ExprSpan terms = ex_terms(&sum);
    for (size_t i = 0; i < terms.count; i++) {
        const ExprSpan factors = ex_factors(&terms.at[i]);
        Expr log = NULL;
        for (size_t j = 0; j < factors.count; j++)
            if (!factors.at[j]->symbols && (ex_is_call(factors.at[j], FN_LOG) || ex_base(factors.at[j]) == cx->pi))
                log = ex_base(factors.at[j]) == cx->pi ? ex_mul(cx->pi, cx->i) : factors.at[j];
        if (!log)
            return false;
        const Expr rest = ex_div(terms.at[i], log);
        add_to_group(&groups, ex_without_coefficient(rest), ex_scale(log, ex_coefficient(rest)));
    }
    for (size_t i = 0; i < groups.parts.count; i++)
        if (!logarithms_cancel(map_get(&groups.sums, groups.parts.at[i])))
            return false;
    return true;
}

/* Multiplying out joins powers of one base, after which more may cancel. */
static bool vanishes(Expr e) {
    ctx_check_stack(e->cx);
    if (is_radical_number(e) && radical_number_is_zero(e))
        return true;
    Expr before = NULL;
    for (int pass = 0; pass < MOST_PASSES && e != before && e != e->cx->zero; pass++) {
        before = e;
        e = without_radical_zeros(expanded_numerator(e));
    }
    return e == e->cx->zero || ((e->heads & HEAD_LOG) && is_sum_of_cancelling_logarithms(e));
}

static bool try_proof(Expr e, bool by_definitions) {
    Attempt attempt;
    attempt_begin(e->cx, &attempt, WORK_ON_A_PROOF);
    if (setjmp(attempt.jump) != 0)
        return false;
    const bool is_proved = vanishes(by_definitions ? rewrite(e, &(Rewriter){keep_atoms, normal_node}) : e);
    attempt_end(&attempt);
    return is_proved;
}

bool is_identically_zero(Expr e) {
    return try_proof(e, false) || try_proof(e, true);
}
