#include "methods/risch/risch.h"

#include "analysis/derivative.h"
#include "core/substitute.h"
#include "methods/risch/element.h"
#include "methods/risch/equation.h"
#include "methods/risch/residue.h"
#include "methods/risch/special.h"
#include "methods/risch/structure.h"
#include "methods/risch/write.h"
#include "numeric/estimate.h"
#include "numeric/sample.h"
#include "poly/zero.h"

enum { WORK_ALLOWED = 1500000, WORK_ON_SPECIAL_TERMS = 300000 };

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

/* Whether the derivative of y, less the multiples of the terms' own, is the integrand. */
static bool solves(const Integration *integration, const Row *row) {
    Tower *tower = integration->problem.tower;
    Field *field = tower->field;
    Frac *parts = NEW(field->cx, Frac, row->count + 1);
    for (size_t i = 0; i < row->count; i++)
        parts[i] = times(tower, row->c[i], integration->terms.at[i].slope);
    parts[row->count] = frac_neg(field, derive(tower, row->y));
    return frac_is_zero(frac_sum(field, parts, row->count + 1));
}

/* The equations for a tangent bring in I, which a real integrand does not need. */
static Row real_part(const Integration *integration, Row row) {
    Tower *tower = integration->problem.tower;
    const Level i = (Level)tower_constant(tower, tower->x->cx->i)->powers[0].factor;
    Frac *c = NEW(tower->field->cx, Frac, row.count);
    for (size_t k = 0; k < row.count; k++)
        c[k] = with_value(tower, row.c[k], i, tower->field->zero);
    return (Row){with_value(tower, row.y, i, tower->field->zero), row.rest, c, row.count};
}

/* The tower takes its constants to be independent. Those that are not may make a divisor zero. */
static bool has_unsure_divisor(const Integration *integration, Frac a, Frac f) {
    Tower *tower = integration->problem.tower;
    for (size_t i = 0; i < a->count; i++) {
        const uint32_t p = a->powers[i].factor;
        if (a->powers[i].exponent < 0 && multiplicity(f, p) >= 0 &&
            !is_nonzero(tower_expr(tower, frac_of_factor(tower->field, p, 1))))
            return true;
    }
    return false;
}

static bool is_defined(const Integration *integration, const Row *row, Frac f) {
    if (integration->problem.tower->is_decisive)
        return true;
    for (size_t i = 0; i < row->count; i++)
        if (has_unsure_divisor(integration, row->c[i], f) ||
            (!frac_is_zero(row->c[i]) && has_unsure_divisor(integration, integration->terms.at[i].slope, f)))
            return false;
    return !has_unsure_divisor(integration, row->y, f);
}

/* The check in the tower is the proof. This one guards the way into the tower and the way out. */
static bool is_refuted(Expr antiderivative, Expr f, Expr x) {
    const Expr difference = ex_sub(derivative(antiderivative, x), f);
    return estimate_is_nonzero(estimate_at(difference, SAMPLE_NEGATIVE)) ||
           estimate_is_nonzero(estimate_at(difference, SAMPLE_COMPLEX));
}

static RischResult conclude(const Integration *integration, Expr f, Frac integrand) {
    const Problem *problem = &integration->problem;
    Tower *tower = problem->tower;
    if (is_lost(problem))
        return (RischResult){tower->is_decisive && has_sure_primes(tower) ? RISCH_IMPOSSIBLE : RISCH_GAVE_UP, NULL};
    Row row = problem->rows.at[problem->rows.count - 1];
    if (tower->angles.count > 0 && tower->has_algebraic && !occurs_in(f, f->cx->i)) {
        const Row real = real_part(integration, row);
        row = solves(integration, &real) ? real : row;
    }
    if (!solves(integration, &row) || !is_defined(integration, &row, integrand))
        return (RischResult){RISCH_GAVE_UP, NULL};
    const Expr antiderivative = write_antiderivative(integration, &row);
    return is_refuted(antiderivative, f, tower->x) ? (RischResult){RISCH_GAVE_UP, NULL}
                                                   : (RischResult){RISCH_INTEGRATED, antiderivative};
}

static RischResult integrate_in_tower(Expr f, Expr x, bool allows_special) {
    Tower *tower = build_extension(f, x);
    const Frac integrand = map_find(&tower->elements, f).frac;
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
    for (; problem->level > CONSTANTS && !is_lost(problem); problem->level = level_below(tower, problem->level))
        integrate_monomial(&integration);
    return conclude(&integration, f, integrand);
}

static RischResult try_to_integrate(Expr f, Expr x, bool allows_special) {
    Attempt attempt;
    attempt_begin(x->cx, &attempt, allows_special ? WORK_ON_SPECIAL_TERMS : WORK_ALLOWED);
    if (setjmp(attempt.jump) != 0)
        return (RischResult){RISCH_GAVE_UP, NULL};
    const RischResult result = integrate_in_tower(f, x, allows_special);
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

Expr risch_integrate_special(Expr f, Expr x) {
    return try_to_integrate(f, x, true).antiderivative;
}
