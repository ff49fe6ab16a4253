#include "methods/risch/monomials.h"

#include "methods/risch/check.h"
#include "methods/risch/element.h"
#include "methods/risch/equation.h"
#include "methods/risch/residue.h"
#include "methods/risch/special.h"
#include "methods/risch/structure.h"
#include "methods/risch/write.h"

#include <stdlib.h>

enum { HIGH_POWER = 10 };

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

RischResult integrate_in_tower(Expr f, Expr x, bool allows_special) {
    Tower *tower = build_extension(f, x, allows_special ? FINE_MONOMIALS : MONOMIALS);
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
