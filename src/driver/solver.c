/* The work is a flat sum: finished terms, and a queue of coefficient * integral in which equal integrals merge. So a
 * recurrence runs in a loop; only a substitution, which needs its integral finished, recurses.
 *
 * A step is final unless it leads to a dead end. The work then starts again, and refuses each step that would lead
 * there. Success, the usual case, pays nothing for this. */
#include "driver/solver.h"

#include "core/substitute.h"
#include "driver/progress.h"
#include "driver/step.h"
#include "match/index.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "shorten/tidy.h"

#include <string.h>

enum { DEEPEST_NESTING = 24, WORK_ON_RIVALS = 15000 };

#define HEADS_UNFINISHED (HEAD_INTEGRAL | HEAD_SUBST)

typedef struct {
    Expr multiplier; /* its derivative is zero, though it may hold x */
    Expr integrand;
    const Ancestry *parent;
} Task;

typedef struct {
    Solver *solver;
    struct {
        Task *at;
        size_t count, capacity;
    } tasks;
    size_t next;    /* the first task not yet begun */
    ExprMap places; /* of integrands in `tasks`, plus one */
    PieceList pieces;
} Worksheet;

static Expr times_simplified(Expr multiplier, Expr factor, Expr x) {
    if (ex_is_number(factor))
        return ex_mul(multiplier, factor);
    if (!ex_has(factor, x))
        return ex_mul(multiplier, simp(factor));
    const Split split = ex_split_product(factor, x);
    return EX_PRODUCT(x->cx, multiplier, simp(split.constant), split.dependent);
}

/* Queues the integral of g; term by term, unless the sum is to be offered to the rules. */
static bool add_task(Worksheet *sheet, Expr multiplier, Expr g, bool termwise) {
    const Solver *solver = sheet->solver;
    const Split split = ex_split_product(g->heads & HEAD_SYMBOLIC_POWER ? tidy_exponents(g, solver->x) : g, solver->x);
    multiplier = times_simplified(multiplier, split.constant, solver->x);
    g = split.dependent;
    if (multiplier == solver->cx->zero)
        return true;
    if (termwise && g->kind == EX_ADD) {
        for (size_t i = 0; i < g->count; i++)
            if (!add_task(sheet, multiplier, g->args[i], true))
                return false;
        return true;
    }
    if (is_hopeless(solver, g))
        return false;
    PUSH(solver->cx, sheet->tasks, (Task){multiplier, g, solver->place.origin});
    return true;
}

static Expr solve_expression(Solver *solver, Expr e, bool termwise);

/* Adds multiplier * e, where e is linear in its integrals and substitutions. */
static bool add_result(Worksheet *sheet, Expr multiplier, Expr e, bool termwise) {
    Solver *solver = sheet->solver;
    Ctx *cx = solver->cx;
    if (!(e->heads & HEADS_UNFINISHED)) {
        if (solver->search && (e->heads & (HEADS_ELLIPTIC | HEADS_HYPERGEOMETRIC)))
            return false;
        PUSH(cx, sheet->pieces, (Piece){multiplier, e});
        return true;
    }
    if (ex_is_call(e, FN_INTEGRAL))
        return !(e->args[0]->heads & HEADS_UNFINISHED) && add_task(sheet, multiplier, e->args[0], termwise);
    if (ex_is_call(e, FN_SUBST)) {
        const Expr inner = solve_expression(solver, e->args[0], true);
        return inner && add_result(sheet, multiplier, substitute(inner, solver->x, e->args[2]), true);
    }
    if (e->kind == EX_ADD) {
        for (size_t i = 0; i < e->count; i++)
            if (!add_result(sheet, multiplier, e->args[i], termwise))
                return false;
        return true;
    }
    Expr *others = NEW(cx, Expr, e->count), unfinished = NULL;
    size_t count = 0;
    for (size_t i = 0; i < e->count; i++)
        if (e->args[i]->heads & HEADS_UNFINISHED)
            unfinished = e->args[i];
        else
            others[count++] = e->args[i];
    return e->kind == EX_MUL && count + 1 == e->count &&
           add_result(sheet, times_simplified(multiplier, ex_product(cx, others, count), solver->x), unfinished,
                      termwise);
}

static bool try_add_result(Worksheet *sheet, Expr multiplier, Expr result) {
    const SolverPlace place = sheet->solver->place;
    Attempt attempt;
    attempt_begin(result->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0) {
        sheet->solver->place = place;
        return false;
    }
    const bool added = add_result(sheet, multiplier, result, true);
    attempt_end(&attempt);
    return added;
}

/* Merges each task from `first` on into an equal one that is still waiting. */
static void merge_new_tasks(Worksheet *sheet, size_t first) {
    Task *tasks = sheet->tasks.at;
    size_t length = first;
    if (sheet->tasks.count <= sheet->next + 1)
        return;
    if (first > sheet->next)
        map_store(&sheet->places, tasks[sheet->next].integrand, (MapValue){.index = sheet->next + 1});
    for (size_t i = first; i < sheet->tasks.count; i++) {
        const size_t place = map_find(&sheet->places, tasks[i].integrand).index;
        const Split a =
            place > sheet->next ? ex_split_product(tasks[place - 1].multiplier, sheet->solver->x) : (Split){0};
        const Split b = a.dependent ? ex_split_product(tasks[i].multiplier, sheet->solver->x) : (Split){0};
        if (a.dependent && a.dependent == b.dependent) {
            tasks[place - 1].multiplier = ex_mul(simp(ex_add(a.constant, b.constant)), a.dependent);
        } else {
            tasks[length++] = tasks[i];
            map_store(&sheet->places, tasks[i].integrand, (MapValue){.index = length});
        }
    }
    sheet->tasks.count = length;
}

/* Takes the step if it leads nowhere hopeless; otherwise leaves everything as it was. */
static bool try_step(Worksheet *sheet, const Task *task, size_t rule, Expr result) {
    Solver *solver = sheet->solver;
    const Ancestry *origin = solver->place.origin;
    const size_t tasks = sheet->tasks.count, pieces = sheet->pieces.count;
    if (result && try_add_result(sheet, task->multiplier, result)) {
        if (solver->records)
            solver->derivation.at[origin->step - 1].step = (Step){rule_at(rule), task->integrand, result, 0};
        merge_new_tasks(sheet, tasks);
        return true;
    }
    sheet->tasks.count = tasks;
    sheet->pieces.count = pieces;
    solver->derivation.count = origin->step;
    return false;
}

/* The best of the rival rules so far. */
typedef struct {
    size_t rule;
    Expr result, solution;
    uint64_t cost, work;
    Derivation steps; /* those below its own */
} Contest;

static Expr try_solve(Solver *solver, Expr result, uint64_t allowance) {
    const SolverPlace place = solver->place;
    Attempt attempt;
    attempt_begin(solver->cx, &attempt, allowance);
    if (setjmp(attempt.jump) != 0) {
        solver->place = place;
        return NULL;
    }
    const Expr solution = solve_expression(solver, result, true);
    attempt_end(&attempt);
    return solution;
}

/* A rival that needs far more work than the leader is unlikely to end shorter, so it is stopped. */
static void enter_contest(Solver *solver, Contest *contest, size_t rule, Expr result) {
    const uint64_t start = ctx_work_done(solver->cx);
    const Expr solution =
        result ? try_solve(solver, result, contest->solution ? 3 * contest->work + WORK_ON_RIVALS : 0) : NULL;
    const StepNumber step = solver->place.origin->step, last = solver->derivation.count;
    solver->derivation.count = step;
    const uint64_t cost = solution ? answer_cost(tidy_answer(solution, solver->x), solver->x) : 0;
    if (!solution || (contest->solution && cost >= contest->cost))
        return;
    *contest = (Contest){rule, result, solution, cost, ctx_work_done(solver->cx) - start, {0}};
    for (size_t i = step; i < last; i++)
        PUSH(solver->cx, contest->steps, solver->derivation.at[i]);
}

/* To record steps costs no work, or it could change which rules the budget reaches, and so the answer. */
static bool award(Worksheet *sheet, const Task *task, const Contest *contest) {
    Solver *solver = sheet->solver;
    if (solver->records)
        solver->derivation.at[solver->place.origin->step - 1].step =
            (Step){rule_at(contest->rule), task->integrand, contest->result, 0};
    for (size_t i = 0; i < contest->steps.count; i++)
        PUSH(solver->cx, solver->derivation, contest->steps.at[i]);
    PUSH(solver->cx, sheet->pieces, (Piece){task->multiplier, contest->solution});
    return true;
}

/* Kept from the first dead end on, since only then does an integrand come up again and again. Otherwise NULL. */
static bool *misfits_of(Solver *solver, Expr integrand, size_t candidates) {
    bool *flags = map_find(&solver->misfits, integrand).flags;
    if (!flags && solver->dead_ends.count > 0) {
        flags = memset(NEW(solver->cx, bool, candidates), false, candidates * sizeof(bool));
        map_store(&solver->misfits, integrand, (MapValue){.flags = flags});
    }
    return flags;
}

static bool take_a_step(Worksheet *sheet, Task task) {
    Solver *solver = sheet->solver;
    Ctx *cx = solver->cx;
    if (solver->records)
        PUSH(cx, solver->derivation, (RecordedStep){.parent = task.parent ? task.parent->step : 0});
    Ancestry *origin = NEW(cx, Ancestry, 1);
    *origin =
        (Ancestry){task.integrand, task.parent, task.parent ? task.parent->length + 1 : 0, 0, solver->derivation.count};
    solver->place.origin = origin;
    const Candidates candidates = index_candidates(task.integrand, solver->x);
    bool *misfits = misfits_of(solver, task.integrand, candidates.count);
    solver->steps_begun++;
    size_t pattern = SIZE_MAX;
    Matches matches = {0};
    Contest contest = {0};
    for (size_t i = 0; i < candidates.count && has_patience(solver); i++) {
        const size_t rule = candidates.at[i];
        if (compiled_rules[rule].is_search ? !solver->search : solver->search == SEARCH_AT_ONCE && !task.parent)
            continue;
        if (contest.solution && !compiled_rules[rule].is_rival)
            break;
        if (misfits && misfits[i])
            continue;
        if (compiled_rules[rule].pattern != pattern) {
            pattern = compiled_rules[rule].pattern;
            matches = match_pattern(&rule_patterns[pattern], task.integrand, solver->x);
        }
        origin->rule = rule;
        const size_t steps_begun = solver->steps_begun;
        size_t refused = 0;
        for (size_t j = 0; j < matches.count && !is_circling(origin); j++) {
            const Expr result = step_with(solver, rule, &matches.at[j]);
            refused += !result;
            if (compiled_rules[rule].is_rival)
                enter_contest(solver, &contest, rule, result);
            else if (try_step(sheet, &task, rule, result))
                return true;
        }
        if (misfits) /* what needed other integrals may fare otherwise in another place */
            misfits[i] = refused == matches.count && steps_begun == solver->steps_begun && has_patience(solver);
    }
    if (contest.solution)
        return award(sheet, &task, &contest);
    note_dead_end(solver, task.integrand);
    return false;
}

static bool finish_tasks(Worksheet *sheet) {
    while (sheet->next < sheet->tasks.count) {
        const Task task = sheet->tasks.at[sheet->next++];
        if (task.multiplier != sheet->solver->cx->zero && !take_a_step(sheet, task))
            return false;
    }
    return true;
}

/* Does the integrals and substitutions in e; NULL when that cannot be done. */
static Expr solve_expression(Solver *solver, Expr e, bool termwise) {
    const Ancestry *origin = solver->place.origin;
    const size_t steps = solver->derivation.count;
    if (solver->place.nesting >= DEEPEST_NESTING)
        return NULL;
    ctx_check_stack(solver->cx);
    solver->place.nesting++;
    Expr solution = NULL;
    for (size_t known = SIZE_MAX; !solution && known != solver->dead_ends.count;) {
        known = solver->dead_ends.count;
        Worksheet sheet = {.solver = solver};
        const bool begun = add_result(&sheet, solver->cx->one, e, termwise);
        if (begun && finish_tasks(&sheet))
            solution = tidy_sum(&sheet.pieces, solver->x);
        else
            solver->derivation.count = steps;
        solver->place.origin = origin;
        if (!begun)
            break;
    }
    solver->place.nesting--;
    return solution;
}

Expr solver_solve(Solver *solver, Expr f) {
    const Expr solution = solve_expression(solver, ex_call2(FN_INTEGRAL, f, solver->x), false);
    return solution && divides_by_suspected_zero(solution) && !divides_by_suspected_zero(f) ? NULL : solution;
}
