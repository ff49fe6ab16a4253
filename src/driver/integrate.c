#include "driver/integrate.h"

#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "driver/diagnose.h"
#include "driver/solver.h"
#include "driver/unmask.h"
#include "shorten/regroup.h"
#include "shorten/tidy.h"

static Expr solve(Expr f, Expr x, StepList *steps) {
    if (ex_depends_through(f, x, HEADS_SIGN | HEADS_PIECEWISE))
        return NULL; /* they have no complex derivative; see definite/signs.h */
    Solver solver = solver_start(f, x, steps != NULL);
    const Expr antiderivative = solver_solve(&solver, f);
    if (!antiderivative || fails_on_a_region(antiderivative, f, x))
        return NULL;
    if (steps)
        derivation_list(x->cx, &solver.derivation, steps);
    const Expr answer = tidy_answer(antiderivative, x);
    const bool has_groups = ex_depends_through(f, x, HEADS_PRIMITIVE | HEAD_LAMBERT_W | HEAD_SYMBOLIC_POWER);
    return absorb_minus_signs(has_groups ? regroup(answer, x) : answer, f, x);
}

/* The terms of a sum that can be integrated, and the integral of the others. */
static Integral solve_some_terms(Expr f, Expr x, StepList *steps) {
    Ctx *cx = x->cx;
    const Split split = ex_split_product(f, x);
    const ExprSpan terms = ex_terms(&split.dependent);
    ExprList solved = {0}, left = {0};
    for (size_t i = 0; terms.count > 1 && i < terms.count; i++) {
        const Expr term = ex_mul(split.constant, terms.at[i]), antiderivative = solve(term, x, steps);
        if (antiderivative)
            PUSH(cx, solved, antiderivative);
        else
            PUSH(cx, left, term);
    }
    if (solved.count == 0) {
        diagnose_unsolved(f, x);
        return (Integral){ex_call2(FN_INTEGRAL, f, x), UNSOLVED};
    }
    if (left.count > 0)
        PUSH(cx, solved, ex_call2(FN_INTEGRAL, ex_sum(cx, left.at, left.count), x));
    return (Integral){ex_sum(cx, solved.at, solved.count), left.count > 0 ? PARTLY_SOLVED : SOLVED};
}

static Integral solve_what_can_be(Expr f, Expr x, StepList *steps) {
    f = unmask(f, x);
    const Expr antiderivative = solve(f, x, steps);
    return antiderivative ? (Integral){antiderivative, SOLVED} : solve_some_terms(f, x, steps);
}

/* The rules use x for each new variable too, so what is assumed about x serves only before and after them. */
Integral integrate(Expr f, Expr x, StepList *steps) {
    if (!x->cx->assumptions)
        return solve_what_can_be(f, x, steps);
    Supposition supposition, for_rules;
    supposition_begin(x->cx, &supposition);
    if (!(range_of(x) & MAY_BE_FRACTION))
        suppose(x, range_of(x) | MAY_BE_FRACTION);
    f = refine(f);
    supposition_begin(x->cx, &for_rules);
    suppose(x, RANGE_ANY);
    Integral integral = solve_what_can_be(f, x, steps);
    supposition_end(&for_rules);
    integral.antiderivative = refine(integral.antiderivative);
    supposition_end(&supposition);
    return integral;
}
