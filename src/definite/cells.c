#include "definite/cells.h"

#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "analysis/derivative.h"
#include "analysis/interval_sign.h"
#include "analysis/lattice.h"
#include "analysis/partition.h"
#include "analysis/rectangular.h"
#include "analysis/summation.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "definite/confirm.h"
#include "definite/far_cells.h"
#include "definite/tables/tables.h"
#include "poly/expand.h"
#include "poly/simplify.h"

enum { FEWEST_CELLS = 6, FEWEST_PERIODS = 2, MOST_CHECKED_CELLS = 24, MOST_MONOTONIC_PIECES = 8, FAR_CELL = 1000 };

static const Rule sum_over_cells = {.id = "definite/cells",
                                    .match = "u",
                                    .result = "int(u)",
                                    .how = "Integrate between two break points, and sum over all such cells",
                                    .example = "floor(x) exp(-x)"};

/* The integrand in the variable in which the cells are even. Cell k starts at origin + k period. */
typedef struct {
    Task *task;
    Expr f, original; /* the task's variable, in the new one */
    Interval range;   /* only its upper end may be infinite */
    End far_end;      /* of the task's piece, where that lies */
    Interval piece;
    Expr origin, period;
    Expr first, last; /* the cells from `first` to before `last` are whole; `last` may be NULL */
} Lattice;

static Interval whole_cell(const Lattice *lattice) {
    return (Interval){lattice->origin, expand(ex_add(lattice->origin, lattice->period))};
}

static bool is_periodic(const Lattice *lattice) {
    return in_cell(lattice->f, lattice->task->x, lattice->period, lattice->f->cx->one) == lattice->f;
}

static Expr exact_part(const Lattice *lattice, Expr k, Interval within_cell) {
    Task *task = lattice->task;
    Witness *w = task->w;
    if (witness_sign(w, expand(ex_sub(within_cell.to, within_cell.from))) == 0)
        return w->cx->zero;
    Task part = task_within(task, in_cell(lattice->f, task->x, lattice->period, k), within_cell);
    const Expr value = task_solve(&part);
    if (value)
        return without_half_turns(value);
    const Expr place = ex_add(part.divergence.point, ex_mul(k, lattice->period));
    const bool is_typical = lattice->original == task->x && is_periodic(lattice) &&
                            within_cell.from == lattice->origin && within_cell.to == whole_cell(lattice).to;
    task_diverges(task, (Divergence){.point = substitute(lattice->original, task->x, place),
                                     .sign = is_typical ? part.divergence.sign : 0});
}

/* What was asked about k must follow from its range. */
static void discharge(Witness *w, ExprList *asked, size_t first, Expr k, Range range) {
    size_t kept = first;
    for (size_t i = first; i < asked->count; i++)
        if (!ex_has(asked->at[i], k))
            asked->at[kept++] = asked->at[i];
        else if (!is_within(asked->at[i], range))
            ctx_fail(w->cx, FAULT_MATH, "the cells between the break points are not all alike");
    asked->count = kept;
}

typedef struct {
    Cleanup cleanup;
    Witness *w;
} Borrowed;

static void return_parameter(Cleanup *cleanup) {
    ((Borrowed *)cleanup)->w->parameters.count--;
}

typedef struct {
    Antidifference sum; /* the exact one is NULL if a cell diverges */
    CellBounds bounds;
} Findings;

typedef Findings CellQuestion(const Lattice *lattice, Task *cell, Expr k);

static Findings find_lower_bounds(const Lattice *lattice, Task *cell, Expr k) {
    (void)lattice;
    return (Findings){.bounds = lower_bounds(cell, k)};
}

static Findings find_sum(const Lattice *lattice, Task *cell, Expr k) {
    const WitnessMark mark = witness_mark(cell->w);
    const Expr value = task_solve(cell);
    if (!value) {
        witness_rewind(cell->w, mark);
        return (Findings){0};
    }
    try_to_refute(cell, value);
    const Antidifference sum = antidifference(cell->w, without_half_turns(value), k);
    return (Findings){sum, lattice->last ? (CellBounds){0} : upper_bounds(cell, k)};
}

/* With k as one more parameter, for all the cells from `first` on. */
static Findings ask_of_cells(CellQuestion *question, const Lattice *lattice, Expr first, Expr k) {
    Task *task = lattice->task;
    Witness *w = task->w;
    const WitnessMark mark = witness_mark(w);
    Supposition supposition;
    supposition_begin(w->cx, &supposition);
    suppose_conditions(&w->conditions, NULL);
    suppose_range(k, RANGE_REAL);
    suppose_range(ex_sub(k, first), RANGE_NONNEGATIVE);
    if (lattice->last)
        suppose_range(ex_add_int(ex_sub(lattice->last, k), -1), RANGE_NONNEGATIVE);
    const acb_srcptr generic = witness_value(w, ex_add(first, ex_ratio(w->cx, 5987, 8192)));
    acb_set(evaluator_bind(&w->ev, k), generic);
    Borrowed borrowed = {.w = w};
    PUSH(w->cx, w->parameters, k);
    ctx_defer(w->cx, &borrowed.cleanup, return_parameter);
    Task cell = task_within(task, in_cell(lattice->f, task->x, lattice->period, k), whole_cell(lattice));
    cell.antiderivatives = &(ExprMap){0};
    const Findings findings = question(lattice, &cell, k);
    for (size_t i = mark.conditions; i < w->conditions.count; i++)
        if (!ex_has(w->conditions.at[i], k))
            suppose_condition(w->conditions.at[i]);
    discharge(w, &w->conditions, mark.conditions, k, RANGE_POSITIVE);
    discharge(w, &w->divisors, mark.divisors, k, RANGE_NONZERO);
    ctx_finish(w->cx, &borrowed.cleanup);
    supposition_end(&supposition);
    return findings;
}

/* The sign counts only if nothing else in the interval can diverge. */
static _Noreturn void diverge_far_out(const Lattice *lattice, int sign) {
    Task *task = lattice->task;
    const bool is_alone = lattice->piece.from == task->interval.from && lattice->piece.to == task->interval.to;
    task_diverges(task, (Divergence){.point = end_point(lattice->piece, lattice->far_end),
                                     .end = lattice->far_end,
                                     .sign = is_alone ? sign : 0});
}

/* Partial sums that grow without bound prove divergence. Those that converge prove nothing until a cell is small. */
static Expr sum_to_infinity(const Lattice *lattice, const Findings *cells, Expr k) {
    Witness *w = lattice->task->w;
    if (!cells->sum.asymptotic)
        ctx_decline(w->cx);
    const Limit limit = limit_at_end(w, cells->sum.asymptotic, k, (Interval){0}, END_UPPER);
    if (limit.kind == LIMIT_INFINITE)
        diverge_far_out(lattice, has_parameter(w, limit.value) ? 0 : sign_of_infinity(w, limit));
    if (limit.kind != LIMIT_FINITE || !cells_die_out(w, cells->bounds, k))
        ctx_fail(w->cx, FAULT_MATH, "the sum over the cells between the break points is not proved to converge");
    return limit.value;
}

static Expr number_of_cell(const Lattice *lattice) {
    const Task *task = lattice->task;
    return unused_letter(task_integral(task, ex_call2(FN_LIST, lattice->f, task->f), task->interval));
}

static Expr whole_cells(const Lattice *lattice) {
    Witness *w = lattice->task->w;
    const Expr k = number_of_cell(lattice);
    const Findings cells = ask_of_cells(find_sum, lattice, lattice->first, k);
    if (!cells.sum.exact) {
        exact_part(lattice, lattice->first, whole_cell(lattice));
        ctx_decline(w->cx);
    }
    const Expr upper =
        lattice->last ? antidifference_at(w, cells.sum.exact, k, lattice->last) : sum_to_infinity(lattice, &cells, k);
    return ex_sub(upper, antidifference_at(w, cells.sum.exact, k, lattice->first));
}

/* This needs no closed form. The near cells are not looked at, so they might diverge the other way. */
static void compare_far_cells(const Lattice *lattice) {
    Task *task = lattice->task;
    const TaskMark mark = task_mark(task);
    Attempt attempt;
    attempt_begin(task->w->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0) {
        task_rewind(task, mark);
        return;
    }
    const Expr k = number_of_cell(lattice);
    const CellBounds lower = ask_of_cells(find_lower_bounds, lattice, ex_add_int(lattice->first, FAR_CELL), k).bounds;
    if (!cells_are_too_large(task->w, lower, k))
        ctx_decline(k->cx);
    attempt_end(&attempt);
    diverge_far_out(lattice, 0);
}

/* The first cell may be unlike the others, as where it starts at a branch point. */
static Expr whole_cells_or_all_but_one(const Lattice *lattice) {
    Task *task = lattice->task;
    const TaskMark mark = task_mark(task);
    Attempt attempt;
    attempt_begin(task->w->cx, &attempt, 0);
    if (setjmp(attempt.jump) == 0) {
        const Expr value = whole_cells(lattice);
        attempt_end(&attempt);
        return value;
    }
    if (task->divergence.is_proved)
        task_diverges(task, task->divergence);
    task_rewind(task, mark);
    Lattice rest = *lattice;
    rest.first = ex_add_int(lattice->first, 1);
    if (rest.last && witness_sign(task->w, ex_sub(rest.last, rest.first)) < 0)
        ctx_decline(task->w->cx);
    const Expr first = exact_part(lattice, lattice->first, whole_cell(lattice));
    return ex_add(first, whole_cells(&rest));
}

/* The number of the nearest boundary of a cell, on the side of `rounding`. */
static Expr boundary_near(Witness *w, const Lattice *lattice, Expr end, arf_rnd_t rounding) {
    const Expr place = together(ex_div(ex_sub(end, lattice->origin), lattice->period));
    if (is_within(place, RANGE_SIGNS))
        return place;
    if (has_parameter(w, place))
        ctx_decline(w->cx);
    return witness_rounded(w, place, rounding);
}

/* False when the cells are so few that they are better taken one by one. */
static bool number_cells(Lattice *lattice) {
    Witness *w = lattice->task->w;
    const Expr x = lattice->task->x;
    lattice->period = lattice_period(w, lattice->f, x);
    lattice->origin = interval_has_parameter(w, lattice->range) ? w->cx->zero : lattice_origin(w, lattice->f, x);
    lattice->first = boundary_near(w, lattice, lattice->range.from, ARF_RND_CEIL);
    lattice->last = lattice->range.to ? boundary_near(w, lattice, lattice->range.to, ARF_RND_FLOOR) : NULL;
    const Expr count = lattice->last ? ex_sub(lattice->last, lattice->first) : NULL;
    if (!count || !ex_is_number(count) || rat_compare(count->value, rat_int(MOST_CHECKED_CELLS)) > 0)
        lattice->task->is_checked = true;
    if (count && !ex_is_number(count))
        return is_periodic(lattice) || is_within(count, RANGE_NONNEGATIVE) || witness_sign(w, count) > 0;
    return !count || rat_compare(count->value, rat_int(is_periodic(lattice) ? FEWEST_PERIODS + 1 : FEWEST_CELLS)) >= 0;
}

static Expr place_in_cell(const Lattice *lattice, Expr point, Expr k) {
    return expand(ex_sub(point, ex_mul(k, lattice->period)));
}

static Expr over_lattice(const Lattice *lattice) {
    const Interval whole = whole_cell(lattice), range = lattice->range;
    const Expr before = ex_add_int(lattice->first, -1), last = lattice->last;
    const Expr head = exact_part(lattice, before, (Interval){place_in_cell(lattice, range.from, before), whole.to});
    const Expr sum = ex_add(head, whole_cells_or_all_but_one(lattice));
    return last ? ex_add(sum, exact_part(lattice, last, (Interval){whole.from, place_in_cell(lattice, range.to, last)}))
                : sum;
}

static Expr over_lattice_or_divergent(const Lattice *lattice) {
    Task *task = lattice->task;
    const TaskMark mark = task_mark(task);
    Attempt attempt;
    attempt_begin(task->w->cx, &attempt, 0);
    if (setjmp(attempt.jump) == 0) {
        const Expr value = over_lattice(lattice);
        attempt_end(&attempt);
        return value;
    }
    if (!task->divergence.is_proved && !lattice->last) {
        task_rewind(task, mark);
        compare_far_cells(lattice);
    }
    ctx_decline(task->w->cx);
}

/* The variable is u or -u, so that an infinite end is the upper one. */
static Lattice lattice_on(Task *task, Expr u, Interval piece) {
    Witness *w = task->w;
    const Expr x = task->x;
    const int slope = u == x ? 1 : sign_between_zeros(w, derivative(u, x), x, piece);
    Expr ends[2];
    for (End end = END_LOWER; end <= END_UPPER; end++) {
        const Limit limit = limit_at_end(w, u, x, piece, end);
        ends[(end == END_UPPER) == (slope > 0)] = limit.kind == LIMIT_FINITE ? limit.value : NULL;
    }
    const Expr inverse = inverse_on(w, u, x, piece);
    const Expr f =
        ex_mul(in_lattice_variable(task->f, x, u, inverse), ex_scale(derivative(inverse, x), rat_int(slope)));
    if (ends[0])
        return (Lattice){task, f, inverse, {ends[0], ends[1]}, slope > 0 ? END_UPPER : END_LOWER, .piece = piece};
    return (Lattice){task,
                     substitute(f, x, ex_neg(x)),
                     substitute(inverse, x, ex_neg(x)),
                     {ends[1] ? ex_neg(ends[1]) : NULL, NULL},
                     slope > 0 ? END_LOWER : END_UPPER,
                     .piece = piece};
}

typedef struct {
    Lattice *at;
    size_t count, capacity;
} Lattices;

static void add_lattices(Task *task, Expr u, Interval piece, Lattices *lattices) {
    Ctx *cx = u->cx;
    const Lattice lattice = lattice_on(task, u, piece);
    if (lattice.range.from) {
        PUSH(cx, *lattices, lattice);
        return;
    }
    const Expr middle = inner_point(cx, piece);
    add_lattices(task, u, (Interval){piece.from, middle}, lattices);
    add_lattices(task, u, (Interval){middle, piece.to}, lattices);
}

/* One for each piece on which u is monotonic. */
static Lattices lattices_in(Task *task, Expr u) {
    Witness *w = task->w;
    const Expr x = task->x;
    if (has_kinks(u, x))
        ctx_decline(w->cx);
    Lattices lattices = {0};
    const Partition smooth = partition(w, u, x, task->interval);
    for (size_t i = 0; i < smooth.count; i++) {
        const Partition pieces = partition_at_zeros(w, derivative(u, x), x, smooth.at[i]);
        for (size_t j = 0; j < pieces.count; j++) {
            if (lattices.count > MOST_MONOTONIC_PIECES ||
                rectangular_on(w, u, x, pieces.at[j]).imaginary != w->cx->zero)
                ctx_decline(w->cx);
            add_lattices(task, u, pieces.at[j], &lattices);
        }
    }
    return lattices;
}

static Expr over_cells_in(Task *task, Expr u) {
    Ctx *cx = u->cx;
    const Lattices lattices = lattices_in(task, u);
    bool *has_many = NEW(cx, bool, lattices.count), is_worth_it = false;
    for (size_t i = 0; i < lattices.count; i++) {
        has_many[i] = number_cells(&lattices.at[i]);
        is_worth_it = is_worth_it || has_many[i];
    }
    if (!is_worth_it)
        ctx_decline(cx);
    const size_t own_step = task->steps ? task->steps->count : 0;
    task_step(task, &sum_over_cells, cx->zero);
    const bool has_step = task->steps && task->steps->count > own_step;
    Expr value = cx->zero;
    for (size_t i = 0; i < lattices.count; i++)
        value = ex_add(value, has_many[i] ? over_lattice_or_divergent(&lattices.at[i])
                                          : task_part(task, task->f, lattices.at[i].piece));
    if (has_step)
        task->steps->at[own_step].result = value;
    return value;
}

static Expr try_variable(Task *task, Expr u) {
    const TaskMark mark = task_mark(task);
    Attempt attempt;
    attempt_begin(u->cx, &attempt, 0);
    if (setjmp(attempt.jump) == 0) {
        const Expr value = over_cells_in(task, u);
        attempt_end(&attempt);
        return value;
    }
    if (task->divergence.is_proved)
        task_diverges(task, task->divergence);
    task_rewind(task, mark);
    task->is_checked = false;
    return NULL;
}

Expr by_cells(Task *task) {
    const ExprList variables = task->is_principal ? (ExprList){0} : lattice_variables(task->f, task->x);
    Expr value = NULL;
    for (size_t i = 0; i < variables.count && !value; i++)
        value = try_variable(task, variables.at[i]);
    if (!value || !occurs_in(value, value->cx->i) || occurs_in(task->f, value->cx->i))
        return value;
    return as_in_a_table(task, value);
}
