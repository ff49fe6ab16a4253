#include "methods/risch/check.h"

#include "analysis/derivative.h"
#include "core/substitute.h"
#include "methods/risch/element.h"
#include "methods/risch/write.h"
#include "numeric/estimate.h"
#include "numeric/sample.h"
#include "poly/zero.h"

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

bool has_unsure_divisor(const Tower *tower, Frac a, Frac given) {
    for (size_t i = 0; i < a->count && !tower->is_decisive; i++) {
        const uint32_t p = a->powers[i].factor;
        if (a->powers[i].exponent < 0 && multiplicity(given, p) >= 0 &&
            !is_nonzero(tower_expr(tower, frac_of_factor(tower->field, p, 1))))
            return true;
    }
    return false;
}

static bool is_defined(const Integration *integration, const Row *row, Frac f) {
    const Tower *tower = integration->problem.tower;
    for (size_t i = 0; i < row->count; i++)
        if (has_unsure_divisor(tower, row->c[i], f) ||
            (!frac_is_zero(row->c[i]) && has_unsure_divisor(tower, integration->terms.at[i].slope, f)))
            return false;
    return !has_unsure_divisor(tower, row->y, f);
}

/* The check in the tower is the proof. This one guards the way into the tower and the way out. */
static bool is_refuted(Expr antiderivative, Expr f, Expr x) {
    const Expr difference = ex_sub(derivative(antiderivative, x), f);
    return estimate_is_nonzero(estimate_at(difference, SAMPLE_NEGATIVE)) ||
           estimate_is_nonzero(estimate_at(difference, SAMPLE_COMPLEX));
}

Expr checked_antiderivative(const Integration *integration, Row row, Expr f) {
    const Tower *tower = integration->problem.tower;
    if (tower->angles.count > 0 && variable_for(tower, f->cx->i) && !occurs_in(f, f->cx->i)) {
        const Row real = real_part(integration, row);
        row = solves(integration, &real) ? real : row;
    }
    if (!solves(integration, &row) || !is_defined(integration, &row, tower_element(tower, f)))
        return NULL;
    const Expr antiderivative = write_antiderivative(integration, &row);
    return is_refuted(antiderivative, f, tower->x) ? NULL : antiderivative;
}
