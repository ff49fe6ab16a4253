#include "textbook/odd_roots.h"

#include "analysis/assume.h"
#include "analysis/pieces.h"
#include "core/substitute.h"
#include "poly/expand.h"
#include "real/real_form.h"
#include "syntax/template.h"

static bool is_odd_root(Expr e) {
    return e->kind == EX_POW && ex_is_number(e->args[1]) && e->args[1]->value.den > 1 && e->args[1]->value.den % 2;
}

static Expr skip_without_roots(Rewriter *self, Expr e) {
    (void)self;
    return e->heads & HEAD_RADICAL ? NULL : e;
}

/* Whether the real root and the principal one may differ. */
static bool has_two_readings(Expr e) {
    return is_odd_root(e) && is_within(e->args[0], RANGE_REAL) && !is_within(e->args[0], RANGE_NONNEGATIVE);
}

static Expr take_real_root(Rewriter *self, Expr e) {
    (void)self;
    if (!has_two_readings(e))
        return e;
    const Expr base = e->args[0], size = ex_pow(refine(ex_call1(FN_ABS, base)), e->args[1]);
    const Expr sign = is_within(base, RANGE_NEGATIVE) ? e->cx->minus_one : ex_call1(FN_SIGN, base);
    return e->args[1]->value.num % 2 ? ex_mul(sign, size) : size;
}

static Expr take_principal_root(Rewriter *self, Expr e) {
    (void)self;
    if (!has_two_readings(e))
        return e;
    const Expr base = e->args[0], turn = FORMULA(e->cx, "cos(#1*pi) + I*sin(#1*pi)", e->args[1]);
    const Expr sign = is_within(base, RANGE_NEGATIVE) ? e->cx->minus_one : ex_call1(FN_SIGN, base);
    return ex_mul(ex_pow(refine(ex_call1(FN_ABS, base)), e->args[1]),
                  expand(FORMULA(e->cx, "(1 + #1)/2 + (1 - #1)*#2/2", sign, turn)));
}

static Expr with_odd_roots(Expr e, Expr (*take)(Rewriter *, Expr)) {
    Supposition supposition;
    supposition_begin(e->cx, &supposition);
    suppose_real(e);
    const Expr result = rewrite(e, &(Rewriter){skip_without_roots, take});
    supposition_end(&supposition);
    return result;
}

Expr with_real_roots(Expr e) {
    return with_odd_roots(e, take_real_root);
}

Expr unambiguous(Expr e) {
    return with_odd_roots(e, take_principal_root);
}

/* With an absolute value in play, the check keeps to the points at which f is real. */
Verification verify_as_taught(Expr antiderivative, Expr f, Expr x) {
    const Expr constant = ex_call1(FN_ABS, ex_sub(x->cx->pi, x->cx->e));
    return verify(ex_add(with_real_roots(antiderivative), constant), with_real_roots(f), x);
}

static bool has_root_of_minus_one(Expr e) {
    bool found = is_odd_root(e) && e->args[0] == e->cx->minus_one;
    for (size_t i = 0; i < e->count && (e->heads & HEAD_RADICAL) && !found; i++)
        found = has_root_of_minus_one(e->args[i]);
    return found;
}

/* The derivative of an elementary formula uses only the equation of a root, which the real one meets too; that of any
 * other function may hold a principal root that the function does not show. Test points may still refute it. */
static bool holds_for_any_root(Expr antiderivative, Expr f, Expr x) {
    return ex_function_class(antiderivative, x) <= CLASS_ELEMENTARY && !has_root_of_minus_one(antiderivative) &&
           verify_as_taught(antiderivative, f, x).verdict == VERDICT_CONFIRMED;
}

/* The real f over the principal one, which is piecewise constant. NULL unless the odd roots are factors of f. */
static Expr ratio_of_readings(Expr f) {
    const ExprSpan factors = ex_factors(&f);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr inside = is_odd_root(factors.at[i]) ? ex_base(factors.at[i]) : factors.at[i];
        if (with_real_roots(inside) != inside)
            return NULL;
    }
    return ex_div(with_real_roots(f), f);
}

/* The rules take roots as principal ones, and no derivative shows that the real ones would jump elsewhere. */
static bool serves_real_roots(Expr antiderivative, Expr f, Expr x) {
    const Expr real = with_real_roots(antiderivative);
    if (with_real_roots(f) == f)
        return real == antiderivative || holds_for_any_root(antiderivative, f, x);
    return !ex_depends_through(antiderivative, x, HEADS_SIGN | HEADS_STAIRS) &&
           is_plainly_continuous(real, with_real_roots(f), x) && holds_for_any_root(antiderivative, f, x);
}

/* The rules' formula is turned to real roots before its jumps are mended. Where that cannot be done, the rules are
 * asked again, with the signs written out. */
static NotedIntegral for_real_roots(Expr f, Expr x, Wishes wishes, StepList *steps) {
    const size_t count = steps ? steps->count : 0;
    const Expr real = with_real_roots(f);
    if (!wishes.all_cases && !has_kinks(f, x)) {
        const Integral plain = integrate(f, x, steps);
        const Expr found = plain.antiderivative, ratio = ratio_of_readings(f);
        if (plain.completeness == SOLVED && holds_for_any_root(found, f, x))
            return made_continuous((Integral){with_real_roots(found), SOLVED}, real, x);
        if (plain.completeness == SOLVED && ratio)
            return made_continuous((Integral){distribute(ratio, found), SOLVED}, real, x);
    }
    if (steps)
        steps->count = count;
    const NotedIntegral noted = integrate_as_wished(real, x, wishes, steps);
    if (noted.integral.completeness == SOLVED)
        return noted;
    if (steps)
        steps->count = count;
    return (NotedIntegral){.integral = {ex_call2(FN_INTEGRAL, f, x), UNSOLVED}};
}

NotedIntegral integrate_with_real_roots(Expr f, Expr x, Wishes wishes, StepList *steps) {
    const size_t count = steps ? steps->count : 0;
    NotedIntegral noted = integrate_as_wished(f, x, wishes, steps);
    if (noted.integral.completeness == SOLVED && !serves_real_roots(noted.integral.antiderivative, f, x)) {
        if (with_real_roots(f) != f) {
            if (steps)
                steps->count = count;
            noted = for_real_roots(f, x, wishes, steps);
        }
        if (noted.integral.completeness == SOLVED)
            noted.integral.antiderivative = unambiguous(noted.integral.antiderivative);
    }
    return noted;
}
