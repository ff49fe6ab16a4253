#include "driver/progress.h"

#include <math.h>

/* None of these bounds decides what is right, only when to give up. A unit of work takes some 30 ns. */

/* A way round a dead end is worth about 20 ms, which nobody notices, and a few more for the last resorts. */
enum { MOST_DEAD_ENDS = 120, WORK_ON_DETOURS = 600000, WORK_IN_RESERVE = 100000 };

/* By parts, exponents of total weight w make about w^2 terms, of a size that grows with w. */
enum { WORK_ON_PRIMITIVES = 400000, WORK_FOR_WEIGHT = 10, HEAVIEST_PROBLEM = 100000 };

/* A cycle of rules is short, so only the nearest ancestors are compared, and a long chain is weighed only now and then.
 * A rule that comes back with new bases again and again is substituting in circles. */
enum { ANCESTORS_CHECKED = 32, USUAL_CHAIN = 48, MOST_RETURNS = 3 };

/* An integrand that has swollen so far beyond the problem leads to no answer that anyone could use. */
enum { SIZE_ALLOWED = 4000, LARGEST_GROWTH = 60 };

/* The sum of the magnitudes of the numbers in exponents and in orders of functions, which bounds every recurrence. */
static double exponent_weight(Expr e, Expr x, bool counts) {
    if (ex_is_number(e))
        return counts ? fabs(rat_to_double(e->value)) + (rat_is_small(e->value) ? (double)e->value.den : 0) : 0;
    if (!counts && !ex_has(e, x))
        return 0;
    ctx_spend(e->cx, 1);
    double weight = e->kind == EX_ADD;
    for (size_t i = 0; i < e->count; i++)
        weight += exponent_weight(e->args[i], x, counts || e->kind == EX_CALL || (e->kind == EX_POW && i == 1));
    return weight;
}

bool is_hopeless(const Solver *solver, Expr integrand) {
    const Ancestry *origin = solver->place.origin;
    if (origin && origin->length > 0 && origin->length % USUAL_CHAIN == 0 &&
        (double)origin->length > 4 * exponent_weight(solver->problem, solver->x, false))
        return true;
    for (size_t i = 0; origin && i < ANCESTORS_CHECKED; i++, origin = origin->parent)
        if (origin->integrand == integrand)
            return true;
    return map_get(&solver->dead_ends, integrand) ||
           integrand->size > SIZE_ALLOWED + (uint64_t)LARGEST_GROWTH * solver->problem->size;
}

/* Whether each sum under a root or in a denominator of `e` stands in `earlier` too, as it does along a recurrence. */
static bool keeps_bases(Expr e, Expr earlier) {
    const ExprSpan now = ex_factors(&e), before = ex_factors(&earlier);
    for (size_t i = 0; i < now.count; i++) {
        const Expr base = ex_base(now.at[i]), exponent = ex_exponent(now.at[i]);
        bool is_known = base->kind != EX_ADD || (ex_is_integer(exponent) && rat_sign(exponent->value) > 0);
        for (size_t j = 0; j < before.count && !is_known; j++)
            is_known = ex_base(before.at[j]) == base;
        if (!is_known)
            return false;
    }
    return true;
}

bool is_circling(const Ancestry *origin) {
    if (origin->length < 2 * MOST_RETURNS)
        return false;
    size_t returns = 0;
    const Ancestry *later = origin, *earlier = origin->parent;
    for (size_t i = 0; earlier && i < ANCESTORS_CHECKED; i++, earlier = earlier->parent)
        if (earlier->rule == origin->rule) {
            if (keeps_bases(later->integrand, earlier->integrand))
                return false;
            later = earlier;
            returns++;
        }
    return returns >= MOST_RETURNS;
}

/* The work at which patience ends even without a dead end. Only logarithms and their kin have one: integration by parts
 * can branch on them for a long time before it meets the integral that has no closed form. */
static uint64_t first_deadline(Expr problem, Expr x) {
    if (!ex_depends_through(problem, x, HEADS_PRIMITIVE))
        return UINT64_MAX;
    const double weight = fmin(exponent_weight(problem, x, false), HEAVIEST_PROBLEM);
    return ctx_work_done(x->cx) + WORK_ON_PRIMITIVES + (uint64_t)(WORK_FOR_WEIGHT * weight * weight * weight);
}

Solver solver_start(Expr problem, Expr x, bool records) {
    return (Solver){
        .cx = x->cx, .x = x, .problem = problem, .work_deadline = first_deadline(problem, x), .records = records};
}

void note_dead_end(Solver *solver, Expr integrand) {
    const uint64_t deadline = 2 * ctx_work_done(solver->cx) + WORK_ON_DETOURS;
    if (solver->dead_ends.count == 0 && deadline < solver->work_deadline)
        solver->work_deadline = deadline;
    map_put(&solver->dead_ends, integrand, integrand);
}

/* The problem itself has a reserve, so that the rules of last resort get their turn. */
static uint64_t present_deadline(const Solver *solver) {
    const Ancestry *origin = solver->place.origin;
    if (origin && !origin->parent && solver->dead_ends.count > 0)
        return solver->work_deadline + WORK_IN_RESERVE;
    return solver->dead_ends.count < MOST_DEAD_ENDS ? solver->work_deadline : 0;
}

bool has_patience(const Solver *solver) {
    return ctx_work_done(solver->cx) < present_deadline(solver);
}

uint64_t patience_left(const Solver *solver) {
    if (solver->work_deadline == UINT64_MAX)
        return 0;
    return has_patience(solver) ? present_deadline(solver) - ctx_work_done(solver->cx) : 1;
}
