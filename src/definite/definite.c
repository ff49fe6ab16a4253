#include "definite/definite.h"

#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "definite/antiderivative.h"
#include "definite/cases.h"
#include "definite/cells.h"
#include "definite/continuity.h"
#include "definite/impulses.h"
#include "definite/tables/tables.h"
#include "numeric/singularities.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "shorten/common_factors.h"
#include "shorten/tidy.h"
#include "syntax/print.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* In the order in which they are tried. */
static Method *const methods[] = {
    by_impulses, by_cells,  by_terms, by_short_table_entry, by_comparison, by_antiderivative_or_tables,
    by_pieces,   by_tables, NULL,
};

/* The other side of a condition mostly diverges, which is sooner seen than that no table has it. */
static Method *const methods_for_side_cases[] = {
    by_impulses, by_cells,  by_terms, by_comparison, by_short_table_entry, by_antiderivative_or_tables,
    by_pieces,   by_tables, NULL,
};

enum { FAR = 9, LONG_VALUE = 40, GROUPING_ALLOWANCE = 200000, LONGEST_POINT = 60, LONGEST_CONDITIONS = 400 };
enum { WORK_ON_WITNESSES = 12000000, WORK_ON_BETTER_WITNESS = 3000000 };

/* What earlier witnesses were asked. */
typedef struct {
    ExprList *at;
    size_t count, capacity;
    bool was_real; /* the value at the last one */
} History;

/* One problem, worked at one witness. */
typedef struct {
    DefiniteProblem problem;
    ExprMap *antiderivatives;
    NumericValue *numeric; /* NULL when the exact value is wanted */
    Witness w;
    int orientation;
    size_t conditions_of_order; /* how many the order of the limits took */
    bool needs_real_integrand;  /* at the witness, as far as a few points show */
    History *history;           /* or NULL */
} Job;

static const char *keep_reason(Ctx *cx) {
    const char *reason = cx->fault.kind == FAULT_MATH ? cx->fault.message : "the computation grows too large";
    return memcpy(NEW(cx, char, strlen(reason) + 1), reason, strlen(reason) + 1);
}

static bool has_integer_parameter(Expr e) {
    const ExprList symbols = ex_symbols(e);
    for (size_t i = 0; i < symbols.count; i++)
        if (is_within(symbols.at[i], RANGE_SIGNS))
            return true;
    return false;
}

/* With a point, whatever the locale. */
static void put_digits(char *text, size_t size, double value) {
    char own[32];
    (void)snprintf(own, sizeof own, "%#.10g", value);
    const size_t whole = strspn(own, "-0123456789");
    (void)snprintf(text, size, "%.*s.%s...", (int)whole, own, own + whole + strcspn(own + whole, "0123456789e"));
}

/* Nobody could use such conditions, and to reason with them is slow. */
static void require_short_conditions(const Witness *w) {
    size_t size = 0;
    for (size_t i = 0; i < w->conditions.count; i++)
        size += w->conditions.at[i]->size;
    if (size > LONGEST_CONDITIONS)
        ctx_fail(w->cx, FAULT_MATH, "the value needs too many conditions");
}

/* A claim of divergence is for generic parameters, and no integer is generic. */
static Definite divergent(Job *job, Divergence divergence) {
    Witness *w = &job->w;
    Ctx *cx = w->cx;
    require_short_conditions(w);
    Definite result = {DEFINITE_DIVERGENT, .conditions = witness_conditions(w), .nonzero = witness_divisors(w, cx->one),
                       .place = divergence.point, .infinity = divergence.sign * job->orientation};
    for (size_t i = 0; i < result.nonzero.count; i++)
        if (has_integer_parameter(result.nonzero.at[i]))
            ctx_fail(cx, FAULT_MATH, "it diverges for some values of the parameters");
    if (!divergence.point)
        result.place = ex_scale(ex_constant(cx, CONSTANT_INFINITY), rat_int(divergence.end == END_LOWER ? -1 : 1));
    char digits[32], *reason = NEW(cx, char, sizeof cx->fault.message);
    const bool needs_digits = has_local(w, result.place) || result.place->size > LONGEST_POINT;
    if (needs_digits)
        put_digits(digits, sizeof digits, ball_real(witness_value(w, result.place)));
    (void)snprintf(reason, sizeof cx->fault.message, "the integral diverges at %.40s = %.160s%s", job->problem.x->name,
                   needs_digits ? digits : print(result.place, SYNTAX_PLAIN),
                   result.infinity > 0   ? ", toward inf"
                   : result.infinity < 0 ? ", toward -inf"
                                         : "");
    result.place = has_local(w, result.place) ? NULL : result.place;
    result.reason = reason;
    return result;
}

static Task ordered_task(Job *job) {
    Witness *w = &job->w;
    const DefiniteProblem *p = &job->problem;
    const int from_sign = infinite_sign(p->from), to_sign = infinite_sign(p->to);
    if ((!from_sign && !witness_is_real(w, p->from)) || (!to_sign && !witness_is_real(w, p->to)))
        ctx_fail(w->cx, FAULT_MATH, "the limits of integration are not real");
    const int rise = from_sign || to_sign ? to_sign - from_sign : witness_sign(w, ex_sub(p->to, p->from));
    job->orientation = (rise > 0) - (rise < 0);
    job->conditions_of_order = w->conditions.count;
    const Expr from = from_sign ? NULL : p->from, to = to_sign ? NULL : p->to;
    return (Task){.w = w,
                  .f = p->f,
                  .x = p->x,
                  .interval = rise > 0 ? (Interval){from, to} : (Interval){to, from},
                  .is_principal = p->is_principal,
                  .is_side_case = p->is_side_case,
                  .steps = p->steps,
                  .methods = p->is_side_case ? methods_for_side_cases : methods,
                  .antiderivatives = job->antiderivatives};
}

/* A long value may gain more from its common factors than from identities, which write out a sum of few terms. */
static Expr short_value(Witness *w, Expr value) {
    Expr best = shortest_form(w, value);
    const Expr starts[] = {best, value};
    for (size_t i = 0; i < COUNT_OF(starts) && best->size > LONG_VALUE; i++) {
        const Expr expanded = transform_or_keep(starts[i], expand, GROUPING_ALLOWANCE);
        const Expr grouped = transform_or_keep(expanded, with_common_factors_out, GROUPING_ALLOWANCE);
        if (value_cost(grouped) + 2 * (i + 1) < value_cost(best) && !has_local(w, grouped))
            best = grouped;
    }
    return best;
}

static Definite exact_value(Job *job, Task *task) {
    Witness *w = &job->w;
    const Expr sum = job->orientation ? task_solve(task) : w->cx->zero;
    if (!sum)
        return divergent(job, task->divergence);
    require_short_conditions(w);
    if (task->serves_any_path && w->conditions.count == job->conditions_of_order)
        w->conditions.count = 0;
    const Expr value = short_value(w, ex_scale(sum, rat_int(job->orientation)));
    if (has_local(w, value))
        ctx_fail(w->cx, FAULT_MATH, "a singular point has no closed form");
    if (job->orientation)
        try_to_refute(task, ex_scale(value, rat_int(job->orientation)));
    if (job->history)
        job->history->was_real = arb_contains_zero(acb_imagref(witness_glance(w, value)));
    const Expr refined = witness_refine(w, value);
    const Expr shortest = absorb_minus_signs(refined == value ? value : short_value(w, refined), task->f, NULL);
    return (Definite){DEFINITE_SOLVED, shortest, witness_conditions(w), .nonzero = witness_divisors(w, shortest)};
}

static Expr by_quadrature(Task *task) {
    task_pieces(task);
    return task->w->cx->zero;
}

static Definite numeric_value(Job *job, Task *task) {
    task->methods = (Method *const[]){by_comparison, by_quadrature, NULL};
    if (job->orientation && !task_solve(task))
        return divergent(job, task->divergence);
    find_numeric_value(task, job->orientation, job->numeric);
    return (Definite){.kind = DEFINITE_SOLVED};
}

static Definite work(Job *job) {
    Ctx *cx = job->w.cx;
    Attempt attempt;
    attempt_begin(cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return (Definite){.kind = DEFINITE_UNSOLVED, .reason = keep_reason(cx)};
    Task task = ordered_task(job);
    const Definite outcome = (job->numeric ? numeric_value : exact_value)(job, &task);
    attempt_end(&attempt);
    return outcome;
}

/* What holds for an integer need not show in a sign. */
static bool is_like_an_earlier_one(Job *job) {
    for (size_t i = 0; job->history && i < job->history->count; i++)
        if (witness_answers_alike(&job->w, &job->history->at[i]))
            return job->history->count > 1 || !has_integer_parameter(whole_problem(&job->problem));
    return false;
}

static bool looks_real(Job *job) {
    static const double fractions[] = {0.03, 0.47, 0.98};
    Witness *w = &job->w;
    const DefiniteProblem *p = &job->problem;
    const double from = infinite_sign(p->from) ? NAN : ball_real(witness_glance(w, p->from));
    const double to = infinite_sign(p->to) ? NAN : ball_real(witness_glance(w, p->to));
    const double start = !isnan(from) ? from : (isnan(to) ? 0 : to) + FAR * infinite_sign(p->from);
    const double end = !isnan(to) ? to : (isnan(from) ? 0 : from) + FAR * infinite_sign(p->to);
    for (size_t i = 0; i < COUNT_OF(fractions); i++) {
        acb_set_d(evaluator_bind(&w->ev, p->x), start + fractions[i] * (end - start));
        if (!arb_contains_zero(acb_imagref(witness_glance(w, p->f))))
            return false;
    }
    return true;
}

static Definite work_at_witness(Job job, unsigned draw) {
    Ctx *cx = job.problem.x->cx;
    Attempt attempt;
    attempt_begin(cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return (Definite){.kind = DEFINITE_UNSOLVED, .reason = keep_reason(cx)};
    Supposition supposition;
    supposition_begin(cx, &supposition);
    if (cx->assumptions)
        suppose(job.problem.x, RANGE_ANY);
    witness_begin(&job.w, whole_problem(&job.problem), parameters_of(&job.problem), draw);
    const bool is_new = !is_like_an_earlier_one(&job) && (!job.needs_real_integrand || looks_real(&job));
    const Definite outcome = is_new ? work(&job) : (Definite){.kind = DEFINITE_UNSOLVED};
    if (is_new && job.history)
        PUSH(cx, *job.history, job.w.asked);
    witness_end(&job.w);
    supposition_end(&supposition);
    attempt_end(&attempt);
    return outcome;
}

/* A real value is worth most, then one for positive parameters and ascending limits, then one without I. */
static size_t blemishes(const DefiniteProblem *p, const Definite *outcome, bool is_real) {
    const Expr i = p->x->cx->i;
    size_t count = occurs_in(p->f, i) ? 0 : !is_real ? 16 : 2 * (size_t)occurs_in(outcome->value, i);
    for (size_t k = 0; k < outcome->conditions.count; k++) {
        const Expr condition = outcome->conditions.at[k];
        count += ex_looks_negative(condition) ? 4 : 0;
        count += condition == ex_sub(p->from, p->to) ? 4 : 0;
        count += (condition->heads & (HEADS_FUNCTIONS | HEAD_RADICAL)) && !said_to_be_real(condition);
    }
    return count;
}

typedef struct {
    Definite outcome;
    unsigned draw;
    size_t blemishes;
} Best;

static void try_witnesses(Job job, unsigned draws, Best *best) {
    Ctx *cx = job.problem.x->cx;
    const uint64_t start = ctx_work_done(cx);
    for (unsigned draw = 0; draw < draws && best->blemishes > 0; draw++) {
        if (ctx_work_done(cx) - start > (best->outcome.value ? WORK_ON_BETTER_WITNESS : WORK_ON_WITNESSES))
            return;
        const Definite outcome = work_at_witness(job, draw);
        const bool settles = outcome.kind == DEFINITE_DIVERGENT && outcome.conditions.count == 0;
        const size_t count = outcome.value ? blemishes(&job.problem, &outcome, job.history->was_real)
                             : settles     ? 0
                                           : SIZE_MAX;
        if (count < best->blemishes ||
            (!best->outcome.value && !best->outcome.reason && outcome.kind == DEFINITE_UNSOLVED))
            *best = (Best){outcome, draw, count};
    }
}

/* Witnesses at which the integrand is real go first. The steps come from a second run at the best one, so that asking
 * for them cannot change the value. */
static Definite best_case(DefiniteProblem problem, unsigned draws) {
    ExprMap antiderivatives = {0};
    Job job = {.problem = problem, .antiderivatives = &antiderivatives, .history = &(History){0}};
    job.problem.steps = NULL;
    const bool has_parameters = parameters_of(&problem).count > 0;
    Best best = {{.kind = DEFINITE_UNSOLVED}, 0, SIZE_MAX};
    job.needs_real_integrand = has_parameters && (problem.f->heads & (HEAD_RADICAL | HEAD_LOG | HEADS_INVERSE)) &&
                               !occurs_in(problem.f, problem.x->cx->i);
    try_witnesses(job, has_parameters ? draws : 1, &best);
    if (job.needs_real_integrand && !problem.needs_real_f && best.blemishes == SIZE_MAX) {
        job.needs_real_integrand = false;
        try_witnesses(job, draws, &best);
    }
    if (best.outcome.value && problem.steps)
        work_at_witness((Job){.problem = problem, .antiderivatives = &antiderivatives}, best.draw);
    if (!best.outcome.value && !best.outcome.reason)
        best.outcome.reason = "it diverges for some values of the parameters";
    return best.outcome;
}

/* Whether parameters, which no relation bounds, decide how many evenly spaced kinks the interval holds. */
static bool has_endless_cases(const DefiniteProblem *p) {
    if (!has_kinks(p->f, p->x) || has_relations(p->x->cx) || has_integer_parameter(whole_problem(p)))
        return false;
    const Singularities singularities = singularities_in(p->f, p->x);
    for (size_t i = 0; i < singularities.count; i++) {
        const Expr g = singularities.at[i].expr;
        if (ex_is_one_of(g, HEADS_TRIG) && ex_symbols(ex_call(FN_LIST, (Expr[]){g, p->from, p->to}, 3)).count > 1)
            return true;
    }
    return false;
}

Definite integrate_definite(DefiniteProblem problem) {
    const size_t first_step = problem.steps ? problem.steps->count : 0;
    const Definite none = {.kind = DEFINITE_UNSOLVED};
    const Definite at_once = has_endless_cases(&problem) ? or_by_continuity(problem, none, first_step) : none;
    if (at_once.value)
        return at_once;
    const Definite by_cases = join_cases(problem, best_case);
    return by_cases.kind == DEFINITE_DIVERGENT ? by_cases : or_by_continuity(problem, by_cases, first_step);
}

Definite with_hidden_divisors_as_signs(Definite definite) {
    for (size_t i = 0; definite.value && i < definite.nonzero.count; i++)
        if (!shows_divisor(definite.value, definite.nonzero.at[i]))
            PUSH(definite.value->cx, definite.conditions, ex_call1(FN_ABS, definite.nonzero.at[i]));
    return definite;
}

Definite integrate_numerically(DefiniteProblem problem, NumericValue *value) {
    const ExprList parameters = parameters_of(&problem);
    if (parameters.count)
        ctx_fail(problem.x->cx, FAULT_ARGUMENT, "quadrature needs a number for %.60s", parameters.at[0]->name);
    if (problem.is_principal)
        return (Definite){DEFINITE_UNSOLVED, .reason = "quadrature takes no principal value"};
    return work_at_witness((Job){.problem = problem, .numeric = value}, 0);
}
