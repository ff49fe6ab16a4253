#include "real/deltas.h"

#include "analysis/assume.h"
#include "analysis/derivative.h"
#include "analysis/impulse.h"
#include "core/substitute.h"
#include "numeric/singularities.h"
#include "poly/collect.h"
#include "poly/simplify.h"
#include "poly/zero.h"

static const Rule sifting = {.id = "real/sifting",
                             .match = "u",
                             .result = "int(u)",
                             .how =
                                 "Dirac's delta makes a step, by the value of its factor at the zero of its argument",
                             .example = "x dirac_delta(x - 1)"};

/* Declines where the factor has a kink there, or may have. */
static Expr value_at_zero(Expr g, Expr x, Expr zero) {
    const Singularities singularities = singularities_in(g, x);
    for (size_t i = 0; i < singularities.count; i++)
        if (singularities.at[i].kind == SINGULAR_KINK && !is_nonzero(substitute(singularities.at[i].expr, x, zero)))
            ctx_decline(g->cx);
    return substitute(g, x, zero);
}

/* By parts, while the order is positive. */
static Expr of_linear(Impulse impulse, Expr slope, Expr zero, Expr x) {
    Ctx *cx = x->cx;
    Expr g = ex_div(impulse.factor, slope), sum = cx->zero;
    for (int64_t order = impulse.order; order > 0 && g != cx->zero; order--) {
        value_at_zero(g, x, zero);
        sum = ex_add(sum, ex_mul(g, ex_call2(FN_DIRAC, impulse.argument, ex_int(cx, order - 1))));
        g = ex_neg(ex_div(derivative(g, x), slope));
    }
    return ex_add(sum, ex_mul(value_at_zero(g, x, zero), ex_call1(FN_HEAVISIDE, impulse.argument)));
}

/* delta(u) is the sum of delta(x - r)/|u'(r)| over the zeros r. */
static Expr of_impulse(Impulse impulse, Expr x) {
    Ctx *cx = x->cx;
    const bool is_linear = polynomial_degree(impulse.argument, x) == 1;
    const Expr product = is_linear ? impulse.argument : ex_split_product(factor(impulse.argument), x).dependent;
    const ExprSpan factors = is_linear ? (ExprSpan){&product, 1} : ex_factors(&product);
    if (!is_within(impulse.argument, RANGE_REAL) || (!is_linear && impulse.order > 0))
        ctx_decline(cx);
    Expr sum = cx->zero;
    for (size_t i = 0; i < factors.count; i++) {
        const Collected *line = collect(factors.at[i], x);
        if (!(range_of(factors.at[i]) & MAY_BE_ZERO))
            continue;
        if (line->count != 1 || line->terms[0].part != x)
            ctx_decline(cx);
        const Expr slope = line->terms[0].coefficient, zero = ex_neg(ex_div(line->constant, slope));
        if (is_linear)
            return of_linear(impulse, slope, zero, x);
        const Expr size = refine(ex_call1(FN_ABS, substitute(derivative(impulse.argument, x), x, zero)));
        sum = ex_add(
            sum, ex_div(ex_mul(value_at_zero(impulse.factor, x, zero), ex_call1(FN_HEAVISIDE, ex_sub(x, zero))), size));
    }
    return sum;
}

static Continuous solved(const RealSolver *solver, Expr f) {
    Ctx *cx = f->cx;
    const Impulses impulses = impulses_in(f, solver->x);
    Expr sum = cx->zero;
    for (size_t i = 0; i < impulses.count; i++)
        sum = ex_add(sum, of_impulse(impulses.at[i], solver->x));
    const size_t first_step = solver->steps ? solver->steps->count : 0;
    const bool has_rest = impulses.rest != cx->zero;
    const Continuous rest = has_rest ? solver->solve(solver, impulses.rest) : (Continuous){cx->zero, true};
    if (!rest.antiderivative)
        ctx_decline(cx);
    if (solver->steps)
        insert_step(
            solver->steps, first_step,
            (Step){&sifting, f, has_rest ? ex_add(sum, ex_call2(FN_INTEGRAL, impulses.rest, solver->x)) : sum, 0});
    return (Continuous){ex_add(sum, rest.antiderivative), rest.is_proved};
}

Continuous across_deltas(const RealSolver *solver, Expr f) {
    Attempt attempt;
    attempt_begin(f->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return (Continuous){0};
    const Continuous result = solved(solver, f);
    attempt_end(&attempt);
    return result;
}
