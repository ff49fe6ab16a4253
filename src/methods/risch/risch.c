#include "methods/risch/risch.h"

#include "analysis/short_derivative.h"
#include "core/substitute.h"
#include "driver/verify.h"
#include "methods/algebraic/change.h"
#include "methods/algebraic/radicals.h"
#include "methods/risch/check.h"
#include "methods/risch/element.h"
#include "methods/risch/equation.h"
#include "methods/risch/residue.h"
#include "methods/risch/special.h"
#include "methods/risch/structure.h"
#include "methods/risch/write.h"
#include "poly/collect.h"
#include "poly/zero.h"

#include <stdlib.h>

enum { WORK_ALLOWED = 1500000, WORK_ON_SPECIAL_TERMS = 300000, HIGH_POWER = 10 };

/* Leaves rests that are free of the top generator. For f = 0, the equations of polynomial_reduce are those of
 * IntegratePrimitivePolynomial, IntegrateHyperexponentialPolynomial and IntegrateHypertangentReduced. */
static void integrate_monomial(Integration *integration) {
    Problem *problem = &integration->problem;
    if (level_below(problem->tower, problem->level) == CONSTANTS) { /* every rational function will do */
        problem->rows.at += problem->rows.count - 1;
        problem->rows.count = problem->rows.capacity = 1;
    }
    hermite_reduce(problem);
    residue_reduce(integration);
    polynomial_reduce(problem);
    if (!is_lost(problem) && variable_at(problem->tower, problem->level)->kind == HYPERTANGENT)
        integrate_hypertangent_polynomial(integration);
}

/* The derivative of y H, for a product H of high powers, is H (Dy + y DH/H). That equation is small, where the
 * reductions would multiply H out. */
static Expr integrate_high_powers(Integration *integration, Expr f) {
    Tower *tower = integration->problem.tower;
    Field *field = tower->field;
    const Frac integrand = tower_element(tower, f);
    Frac h = field->one;
    for (size_t i = 0; i < integrand->count; i++) {
        const FactorPower power = integrand->powers[i];
        const Level level = factor_level(tower, power.factor);
        if (level > CONSTANTS && power.factor != (uint32_t)level && abs(power.exponent) >= HIGH_POWER)
            h = frac_mul(field, h, frac_of_factor(field, power.factor, power.exponent));
    }
    if (h == field->one)
        return NULL;
    for (size_t i = 0; i < integrand->count && integrand->powers[i].factor < tower->variables.count; i++)
        h = frac_mul(field, h, frac_of_factor(field, integrand->powers[i].factor, integrand->powers[i].exponent));
    const Frac g = over(tower, integrand, h);
    Problem problem = problem_new(tower, tower_top(tower), logarithmic_slope(tower, h), &g, 1);
    problem.wanted = 1;
    problem.is_hasty = true;
    param_risch_de(&problem);
    if (is_lost(&problem))
        return NULL;
    Row row = problem.rows.at[problem.rows.count - 1];
    row.y = times(tower, row.y, h);
    return checked_antiderivative(integration, row, f);
}

static RischResult integrate_in_tower(Expr f, Expr x, bool allows_special) {
    Tower *tower = build_extension(f, x, MONOMIALS);
    const Frac integrand = tower_element(tower, f);
    Integration integration = {.writer = writer_new(tower)};
    if (allows_special && !guess_special_terms(tower, integrand, &integration.terms))
        return (RischResult){RISCH_GAVE_UP, NULL};
    PUSH(x->cx, integration.terms, (Term){.slope = integrand});
    const size_t count = integration.terms.count;
    Frac *g = NEW(x->cx, Frac, count);
    for (size_t i = 0; i < count; i++)
        g[i] = integration.terms.at[i].slope;
    Problem *problem = &integration.problem;
    *problem = problem_new(tower, tower_top(tower), tower->field->zero, g, count);
    problem->wanted = count;
    const Expr multiple = allows_special ? NULL : integrate_high_powers(&integration, f);
    if (multiple)
        return (RischResult){RISCH_INTEGRATED, multiple};
    for (; problem->level > CONSTANTS && !is_lost(problem); problem->level = level_below(tower, problem->level))
        integrate_monomial(&integration);
    if (is_lost(problem))
        return (RischResult){tower->is_decisive && has_sure_primes(tower) ? RISCH_IMPOSSIBLE : RISCH_GAVE_UP, NULL};
    const Expr antiderivative = checked_antiderivative(&integration, problem->rows.at[problem->rows.count - 1], f);
    return (RischResult){antiderivative ? RISCH_INTEGRATED : RISCH_GAVE_UP, antiderivative};
}

/* The root of a quotient of linear functions becomes the variable, where that leaves no other root. */
static RischResult integrate_with_root(Expr f, Expr x, bool allows_special) {
    const Expr t = ex_depends_through(f, x, HEAD_RADICAL) ? inner_root(f, x) : NULL, g = t ? pull_back(f, t, x) : NULL;
    if (!g || radicals_in(g, x).count > 0)
        return integrate_in_tower(f, x, allows_special);
    RischResult result = integrate_in_tower(g, x, allows_special);
    result.antiderivative = result.antiderivative ? substitute(result.antiderivative, x, t) : NULL;
    return result;
}

static RischResult try_to_integrate(Expr f, Expr x, bool allows_special) {
    Attempt attempt;
    attempt_begin(x->cx, &attempt, allows_special ? WORK_ON_SPECIAL_TERMS : WORK_ALLOWED);
    if (setjmp(attempt.jump) != 0)
        return (RischResult){RISCH_GAVE_UP, NULL};
    const RischResult result = integrate_with_root(f, x, allows_special);
    attempt_end(&attempt);
    return result;
}

/* The memo holds list(outcome, antiderivative or f). */
RischResult risch_integrate(Expr f, Expr x) {
    Expr known = map_get(memo_table(x->cx, MEMO_RISCH, x), f);
    if (!known) {
        const RischResult result = try_to_integrate(f, x, false);
        known = ex_call2(FN_LIST, ex_int(x->cx, result.outcome), result.antiderivative ? result.antiderivative : f);
        map_put(memo_table(x->cx, MEMO_RISCH, x), f, known);
    }
    const RischOutcome outcome = (RischOutcome)known->args[0]->value.num;
    return (RischResult){outcome, outcome == RISCH_INTEGRATED ? known->args[1] : NULL};
}

/* A constant factor may be one that the tower cannot decide by, and need only be other than zero. */
bool is_proved_nonelementary(Expr f, Expr x) {
    const RischOutcome outcome = risch_integrate(f, x).outcome;
    const Split split = ex_split_product(f, x);
    if (outcome != RISCH_GAVE_UP || !split.constant->heads)
        return outcome == RISCH_IMPOSSIBLE;
    return is_nonzero(split.constant) && risch_integrate(split.dependent, x).outcome == RISCH_IMPOSSIBLE;
}

/* The tower was told the derivatives of the special terms, so balls have the last word. */
Expr risch_integrate_special(Expr f, Expr x) {
    const Expr antiderivative = try_to_integrate(f, x, true).antiderivative;
    return antiderivative && verify(antiderivative, f, x).verdict != VERDICT_REFUTED ? antiderivative : NULL;
}

/* f = p H, for a polynomial p, has the antiderivative y H where Dy + y DH/H = p. */
Expr hyperexponential_antiderivative(Expr f, Expr x) {
    const ExprSpan factors = ex_factors(&f);
    Expr p = x->cx->one;
    for (size_t i = 0; i < factors.count; i++)
        if (polynomial_degree(factors.at[i], x) > 0)
            p = ex_mul(p, factors.at[i]);
    const Expr h = ex_div(f, p), rate = logarithmic_derivative(h, x);
    if (!is_rational_in(rate, x))
        return NULL;
    Tower *tower = build_extension(ex_call2(FN_LIST, rate, p), x, MONOMIALS);
    const Frac g = tower_element(tower, p);
    Problem problem = problem_new(tower, 0, tower_element(tower, rate), &g, 1);
    problem.wanted = 1;
    param_risch_de(&problem);
    const Frac y = is_lost(&problem) ? NULL : problem.rows.at[problem.rows.count - 1].y;
    if (!y || has_unsure_divisor(tower, y, problem.f))
        return NULL;
    Field *field = tower->field;
    Frac above = y; /* without the poles of the rate, which may cancel against H */
    for (size_t i = 0; i < y->count; i++)
        if (y->powers[i].exponent < 0 || multiplicity(problem.f, y->powers[i].factor) < 0)
            above = frac_mul(field, above, frac_of_factor(field, y->powers[i].factor, -y->powers[i].exponent));
    const Expr rest = frac_to_expr(field, frac_mul(field, y, frac_raise(field, above, -1)));
    return ex_mul(tower_unveil(tower, ex_mul(rest, upoly_to_product(as_polynomial(tower, above, 0), x))), h);
}
