#include "definite/continuity.h"

#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "analysis/pieces.h"
#include "core/substitute.h"
#include "numeric/singularities.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "real/continuous.h"
#include "real/real.h"

enum { ALLOWANCE = 4000000, MOST_PLAIN_CASES = 3 };

static const Rule continuous_antiderivative = {.id = "definite/continuous",
                                               .match = "u",
                                               .result = "subst(int(u), x, b) - subst(int(u), x, a)",
                                               .how =
                                                   "Take the values of an antiderivative that is continuous everywhere",
                                               .example = "abs(x)"};

/* Appends that the symbols in the kinks are real. False if there is a pole or a branch point anywhere. */
static bool has_only_kinks(Expr e, Expr x, ExprList *conditions) {
    const Singularities singularities = singularities_in(e, x);
    for (const Singularity *one = singularities.at; one < singularities.at + singularities.count; one++) {
        if (one->kind != SINGULAR_KINK)
            return false;
        const ExprList symbols = ex_symbols(one->expr);
        for (size_t i = 0; i < symbols.count; i++)
            if (symbols.at[i] != x && !is_within(symbols.at[i], RANGE_REAL)) {
                PUSH(x->cx, *conditions, condition_of_being_real(symbols.at[i]));
                suppose_range(symbols.at[i], RANGE_REAL);
            }
    }
    return true;
}

/* A piecewise value hides its divisors, so they are gathered from each case. */
static void gather_divisors(Expr e, Expr x, ExprList *divisors) {
    const ExprList own = generic_conditions(e, x);
    for (size_t i = 0; i < own.count; i++)
        if (range_of(own.at[i]) & MAY_BE_ZERO)
            PUSH(e->cx, *divisors, ex_pow_int(own.at[i], -1));
    for (size_t i = 0; i < e->count && (e->heads & HEADS_PIECEWISE); i++)
        gather_divisors(e->args[i], x, divisors);
}

static bool may_be_taken_real(Expr limit) {
    return is_within(limit, RANGE_REAL) || (limit->symbols && !(limit->heads & HEAD_RADICAL));
}

static Definite by_continuity(DefiniteProblem p, StepList *steps) {
    Ctx *cx = p.x->cx;
    Definite result = {DEFINITE_SOLVED, .value = NULL};
    suppose(p.x, RANGE_REAL);
    if (!may_be_taken_real(p.from) || !may_be_taken_real(p.to) || !has_only_kinks(p.f, p.x, &result.conditions))
        ctx_decline(cx);
    const NotedIntegral noted = integrate_as_wished(p.f, p.x, (Wishes){0}, steps);
    const Expr F = noted.integral.antiderivative;
    if (noted.integral.completeness != SOLVED || !noted.is_continuous || !has_only_kinks(F, p.x, &result.conditions))
        ctx_decline(cx);
    result.value = refine(ex_sub(substitute(F, p.x, p.to), substitute(F, p.x, p.from)));
    result.value = ex_smaller(result.value, transform_or_keep(result.value, expand, ALLOWANCE / 8));
    ExprList divisors = {0};
    PUSH(cx, divisors, cx->one);
    gather_divisors(F, p.x, &divisors);
    result.nonzero = generic_conditions(ex_call(FN_LIST, divisors.at, divisors.count), p.x);
    return result;
}

static Definite tried(DefiniteProblem problem, StepList *steps) {
    Ctx *cx = problem.x->cx;
    Attempt attempt;
    attempt_begin(cx, &attempt, ALLOWANCE);
    if (setjmp(attempt.jump) != 0)
        return (Definite){.kind = DEFINITE_UNSOLVED};
    Supposition supposition;
    supposition_begin(cx, &supposition);
    const Definite result = by_continuity(problem, steps);
    supposition_end(&supposition);
    attempt_end(&attempt);
    return result;
}

static size_t count_of_signs(const Definite *definite) {
    size_t count = 0;
    for (size_t i = 0; i < definite->conditions.count; i++)
        count += !said_to_be_real(definite->conditions.at[i]);
    return count;
}

Definite or_by_continuity(DefiniteProblem problem, Definite by_cases, size_t first_step) {
    const Expr old = by_cases.value, x = problem.x;
    const bool is_whole = old && count_of_signs(&by_cases) == 0;
    if (infinite_sign(problem.from) || infinite_sign(problem.to) || !has_kinks(problem.f, x) ||
        (problem.f->heads & HEAD_DIRAC) || parameters_of(&problem).count == 0 ||
        (is_whole && (old->fn != FN_PIECEWISE || old->count < 2 * MOST_PLAIN_CASES)))
        return by_cases;
    const Definite one = tried(problem, NULL);
    if (!one.value || (is_whole && (one.value->size >= old->size || one.nonzero.count > by_cases.nonzero.count)) ||
        (old && one.nonzero.count > by_cases.nonzero.count + count_of_signs(&by_cases)))
        return by_cases;
    if (problem.steps) {
        const Expr range = ex_call(FN_LIST, (Expr[]){x, problem.from, problem.to}, 3);
        problem.steps->count = first_step;
        tried(problem, problem.steps);
        insert_step(problem.steps, first_step,
                    (Step){&continuous_antiderivative, ex_call2(FN_INTEGRAL, problem.f, range), one.value, 0});
    }
    return one;
}
